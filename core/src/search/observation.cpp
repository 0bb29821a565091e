#include "search/observation.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "arrivals.hpp"
#include "flow/flow.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

/// Adds up amounts by item and agent, or by phase and class.
class Table {
 public:
  Table(const Instance& instance, Detail detail) : classes_(instance.classes()), detail_(detail) {
    const auto& phases = instance.phases();
    std::uint32_t phase = 0;
    for (std::uint32_t index = 0, arrived = 0; index < instance.items(); ++index) {
      if (phase < phases.size() && arrived >= phases[phase].end) ++phase;
      part_of_.push_back(detail == Detail::items ? index : phase);
      arrived += instance.item(index).count;
    }
    const std::vector<double> zeros(detail == Detail::items ? classes_.agents() : classes_.count());
    parts.assign(part_of_.empty() ? 0 : part_of_.back() + 1,
                 {0, zeros, zeros, zeros, zeros, zeros});
  }

  std::uint32_t row(std::uint32_t item) const { return part_of_[item]; }
  std::uint32_t column(Agent agent) const {
    return detail_ == Detail::items ? agent : classes_.of(agent);
  }

  std::vector<ObservedPart> parts;

 private:
  const Classes& classes_;
  Detail detail_;
  std::vector<std::uint32_t> part_of_;
};

struct Runs {
  std::vector<double> arrived;  ///< The mean number of arrivals in each row.
  bool randomized = false;
};

/// Adds the mean of what the algorithm gives to this column of the table.
Runs record_runs(const Instance& instance, const Setup& setup, Table& table,
                 std::vector<double> ObservedPart::*column) {
  std::vector<double> arrived(table.parts.size());
  bool randomized = false;
  const auto algorithm = setup.make(instance);
  Arrivals arrivals(instance, setup);
  for (std::uint32_t trial = 0; trial < setup.trials; ++trial) {
    arrivals.draw(trial);
    algorithm->start(setup.seed, trial);
    arrivals.for_each([&](std::uint32_t index, const Item& item) {
      arrived[table.row(index)] += item.count;
      for (const auto [agent, amount] : algorithm->arrive(item)) {
        (table.parts[table.row(index)].*column)[table.column(agent)] += amount;
      }
    });
    randomized = randomized || setup.is_randomized(algorithm->traits());
  }
  for (std::size_t row = 0; row < arrived.size(); ++row) {
    arrived[row] /= setup.trials;
    for (double& amount : table.parts[row].*column) amount /= setup.trials;
  }
  return {std::move(arrived), randomized};
}

void record_likers(const Instance& instance, const Setup& setup, Table& table) {
  // In a random order, any item can be among the first arrivals.
  Setup as_listed;
  if (setup.order == Order::given) as_listed.until = setup.until;
  std::vector<std::uint32_t> counted_in(instance.classes().agents(), UINT32_MAX);
  Arrivals(instance, as_listed).for_each([&](std::uint32_t index, const Item& item) {
    const std::uint32_t row = table.row(index);
    ObservedPart& part = table.parts[row];
    std::fill(part.last_likers.begin(), part.last_likers.end(), 0);
    for (const Agent agent : item.likers) {
      ++part.last_likers[table.column(agent)];
      if (std::exchange(counted_in[agent], row) != row) ++part.likers[table.column(agent)];
    }
    if (index == 0 || table.row(index - 1) != row) part.first_likers = part.last_likers;
  });
}

/// What an agent already holds enters the flow as an item that only this agent likes.
std::vector<double> reachable_totals(const Instance& instance,
                                     std::span<const ObservedPart> items) {
  std::vector<Agent> agents(instance.classes().agents());
  std::iota(agents.begin(), agents.end(), 0);
  std::vector<double> loads(agents.size());
  std::vector<double> totals;
  Flow flow(instance.classes().agents());
  for (std::uint32_t decided = 0; decided <= items.size(); ++decided) {
    flow.clear();
    for (const Agent agent : agents) {
      if (decided > 0) loads[agent] += items[decided - 1].given[agent];
      if (loads[agent] > 0) flow.add(Likers(agents).subspan(agent, 1), loads[agent]);
    }
    for (std::uint32_t index = decided; index < items.size(); ++index) {
      flow.add(instance.item(index).likers, 1);
    }
    totals.push_back(flow.settle());
  }
  return totals;
}

void record_lowest_ratio(const Report& report, const MetricRow& metric, const Measurement& measured,
                         Observation& seen) {
  if (metric.denominator == Denominator::optimum) {
    seen.value = report.usw;
    seen.denominator = report.opt;
  } else if (metric.denominator == Denominator::envy) {
    const auto& values = metric.every_moment ? report.worst_cef_values : report.cef_values;
    if (!values || !measured.envy) return;
    seen.worst_class = measured.envy->envious;
    seen.value = values->value;
    seen.denominator = values->optimistic;
  } else {
    for (ClassId i = 0; i < report.class_values.size(); ++i) {
      const double share = metric.share(report.prop_shares[i]);
      const double ratio = capped_ratio(report.class_values[i], share);
      if (ratio >= capped_ratio(seen.value, seen.denominator)) continue;
      seen.worst_class = i;
      seen.value = report.class_values[i];
      seen.denominator = share;
      seen.proportional_share = report.prop_shares[i];
    }
  }
}

}  // namespace

Observation observe(const Instance& instance, const MetricRow& metric, Setup setup,
                    const Report& report, Detail detail) {
  const Measurement measured = measurement_of(instance, metric, report);
  setup.trials = measured.trials;
  if (detail == Detail::phases) {
    // Rough amounts are enough to explain a large witness, and they take only some of the trials.
    setup.trials = std::min(setup.trials, std::max(100U, setup.trials / 20));
    if (measured.envy) setup.until = measured.envy->arrival;
  }
  Table table(instance, detail);
  const auto [arrived, randomized] = record_runs(instance, setup, table, &ObservedPart::given);
  for (std::size_t row = 0; row < arrived.size(); ++row) table.parts[row].arrivals = arrived[row];
  record_likers(instance, setup, table);
  if (detail == Detail::items || metric.denominator == Denominator::optimum) {
    const Setup hindsight = resolve({.algorithm = "hindsight", .seed = setup.seed, .trials = 1});
    record_runs(instance, hindsight, table, &ObservedPart::hindsight);
  }

  Observation seen{{}, std::move(table.parts), setup.trials, randomized};
  const Classes& classes = instance.classes();
  for (ClassId i = 0; i < classes.count(); ++i) seen.class_sizes.push_back(classes.size(i));
  if (detail == Detail::items && setup.order == Order::given) {
    seen.reachable = reachable_totals(instance, seen.parts);
  }
  record_lowest_ratio(report, metric, measured, seen);
  return seen;
}

}  // namespace classmatch
