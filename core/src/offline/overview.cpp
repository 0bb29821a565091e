#include "offline/overview.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>

#include "evaluator.hpp"
#include "offline/instance_network.hpp"
#include "offline/progress.hpp"
#include "rounding.hpp"
#include "snapshot.hpp"

namespace classmatch {
namespace {

struct Holding {
  Agent agent;
  std::uint32_t item;
  double amount;
};

double score_of(const Item& item, Agent agent) {
  if (item.scores.empty()) return std::numeric_limits<double>::quiet_NaN();
  const auto liker = std::lower_bound(item.likers.begin(), item.likers.end(), agent);
  return item.scores[liker - item.likers.begin()];
}

void add_holdings(Overview& overview, const Instance& instance, std::vector<Holding> holdings) {
  std::sort(holdings.begin(), holdings.end(), [](const Holding& a, const Holding& b) {
    return std::tie(a.agent, a.item, a.amount) < std::tie(b.agent, b.item, b.amount);
  });
  for (const auto& [agent, item, amount] : holdings) {
    if (amount == 0) continue;
    if (amount != std::floor(amount)) overview.whole = false;
    if (overview.agents.empty() || overview.agents.back() != agent ||
        overview.items.back() != item) {
      overview.agents.push_back(agent);
      overview.items.push_back(item);
      overview.amounts.push_back(0);
      overview.scores.push_back(score_of(instance.item(item), agent));
    }
    overview.amounts.back() += amount;
  }
}

void add_unfilled(Overview& overview, const std::vector<std::uint32_t>& copies) {
  overview.unfilled.assign(copies.begin(), copies.end());
  for (std::size_t at = 0; at < overview.items.size(); ++at) {
    overview.unfilled[overview.items[at]] -= overview.amounts[at];
  }
  for (std::size_t item = 0; item < copies.size(); ++item) {
    if (overview.unfilled[item] <= negligible_mass * copies[item]) overview.unfilled[item] = 0;
  }
}

void add_loads(Overview& overview, const Classes& classes) {
  for (Agent agent = 0; agent < classes.agents(); ++agent) {
    const double load = overview.report.loads[agent];
    if (load > 0) ++overview.classes[classes.of(agent)].placed;
    if (load == 0) overview.unplaced.push_back(agent);
    overview.largest_load = std::max(overview.largest_load, load);
    overview.squared_loads += load * load;
  }
}

void add_mean_scores(Overview& overview, const Classes& classes) {
  std::vector<double> scored(classes.count());
  for (std::size_t at = 0; at < overview.agents.size(); ++at) {
    if (!std::isnan(overview.scores[at]))
      scored[classes.of(overview.agents[at])] += overview.amounts[at];
  }
  // Each score is weighted before it is added, because the sum of huge scores could overflow.
  for (std::size_t at = 0; at < overview.agents.size(); ++at) {
    if (std::isnan(overview.scores[at])) continue;
    const ClassId i = classes.of(overview.agents[at]);
    std::optional<double>& mean = overview.classes[i].mean_score;
    mean = mean.value_or(0) + overview.scores[at] * (overview.amounts[at] / scored[i]);
  }
}

void add_envy(Overview& overview) {
  for (ClassId i = 0; i < overview.classes.size(); ++i) {
    const std::vector<double>& values = overview.report.optimistic[i];
    const auto most = std::max_element(values.begin(), values.end());
    if (*most - values[i] <= negligible_mass * *most) continue;
    overview.classes[i].envied = static_cast<ClassId>(most - values.begin());
    overview.classes[i].envied_value = *most;
  }
}

void add_most_alone(Overview& overview, const Instance& instance,
                    const std::vector<std::uint32_t>& copies) {
  std::vector<std::vector<std::pair<std::uint32_t, Group>>> liked_by(overview.classes.size());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    if (copies[index] == 0) continue;
    for (const Group& group : instance.item(index).groups) {
      liked_by[group.class_id].emplace_back(index, group);
    }
  }
  Flow flow(instance.classes());
  for (ClassId i = 0; i < liked_by.size(); ++i) {
    flow.clear();
    for (const auto& [index, group] : liked_by[i]) {
      const Item item = instance.item(index);
      flow.add(item, item.likers_in(group), copies[index]);
    }
    overview.classes[i].most_alone = flow.settle();
  }
}

void add_worst_class(Overview& overview) {
  ClassId worst = 0;
  double lowest = 1;
  double highest = 0;
  for (ClassId i = 0; i < overview.classes.size(); ++i) {
    if (overview.classes[i].most_alone == 0) continue;
    const double part = overview.report.class_values[i] / overview.classes[i].most_alone;
    highest = std::max(highest, part);
    if (part < lowest - negligible_mass) std::tie(worst, lowest) = std::pair(i, part);
  }
  if (highest - lowest > negligible_mass) overview.worst_class = worst;
}

void add_bottlenecks(Overview& overview, const Instance& instance,
                     const std::vector<std::uint32_t>& copies) {
  // Every maximum flow has the same two extreme cuts, so any seed will do.
  const offline::InstanceNetwork flow(instance, copies, Random(0, 0, Purpose::ranks));
  auto [items, agents] = flow.bottlenecks();
  overview.more_copies_of = std::move(items);
  overview.more_capacity_for = std::move(agents);
}

/// Fills in the rest of an overview that has its holdings and its report.
void add_figures(Overview& overview, const Instance& instance,
                 const std::vector<std::uint32_t>& copies) {
  overview.prefer = instance.prefer();
  overview.classes.resize(instance.classes().count());
  add_unfilled(overview, copies);
  add_loads(overview, instance.classes());
  add_mean_scores(overview, instance.classes());
  add_envy(overview);
  add_most_alone(overview, instance, copies);
  add_worst_class(overview);
  add_bottlenecks(overview, instance, copies);
}

}  // namespace

Overview overview_of_run(const Instance& instance, const Setup& setup) {
  // On a large instance, measuring the assignment takes a good part of the time.
  constexpr double assigned = 0.6;
  constexpr double measured = 0.85;
  const offline::StageProgress progress(setup.progress, 0, 1);
  Setup first_stage = setup;
  first_stage.progress = offline::StageProgress(setup.progress, 0, assigned);

  Overview overview;
  const Assignment run = assignment(instance, first_stage);
  progress(assigned);
  std::vector<Holding> holdings;
  for (std::uint32_t item = 0; item < instance.items(); ++item) {
    for (std::uint32_t at = run.offsets[item]; at < run.offsets[item + 1]; ++at) {
      holdings.push_back({run.shares[at].agent, item, run.shares[at].amount});
    }
  }
  overview.whole = setup.whole;
  add_holdings(overview, instance, std::move(holdings));
  overview.report = Evaluator(instance).measure(setup, 0);
  progress(measured);
  add_figures(overview, instance, Arrivals(instance, setup).copies());
  progress(1);
  return overview;
}

Overview overview_of_whole_run(const Instance& instance, const Setup& setup) {
  if (setup.whole) {
    Overview overview = overview_of_run(instance, setup);
    if (overview.whole) return overview;
  }
  // Whether a rule splits items shows only when it has run.
  const bool is_rule = setup.row == nullptr;
  throw Error(std::string(is_rule ? "the rule" : setup.row->id) +
              " splits items into shares, but an assignment needs whole items; " +
              (is_rule
                   ? "return one agent for each item, or use hindsight"
                   : "use hindsight, or an online algorithm such as guarded or hybrid-ranking"));
}

Overview overview_of_placements(const Instance& instance, std::span<const Placement> placements) {
  Overview overview;
  std::vector<Holding> holdings;
  for (const auto& [item, agent, copies] : placements) {
    holdings.push_back({agent, item, static_cast<double>(copies)});
  }
  add_holdings(overview, instance, std::move(holdings));
  overview.report = Evaluator(instance).measure(placements);
  add_figures(overview, instance, Arrivals(instance, {}).copies());
  return overview;
}

}  // namespace classmatch
