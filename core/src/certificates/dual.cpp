#include "certificates/dual.hpp"

#include <algorithm>

#include "algorithms/eftt.hpp"
#include "algorithms/hybrid_ranking.hpp"
#include "curves.hpp"
#include "metrics/ratios.hpp"
#include "statistics/lowest_ratio.hpp"

namespace classmatch {
namespace {

Dual empty_dual(const Instance& instance, double gamma) {
  return {usw_guarantee(gamma), std::vector<double>(instance.classes().agents()),
          std::vector<double>(instance.items())};
}

template <class Visit>
void for_each_edge(const Instance& instance, const Dual& dual, Visit visit) {
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    for (const Agent agent : instance.item(index).likers) {
      visit(index, agent, dual.items[index] + dual.agents[agent] - dual.delta);
    }
  }
}

std::optional<Dual::Tightest> tightest_edge(const Instance& instance, const Dual& dual) {
  std::optional<Dual::Tightest> tightest;
  for_each_edge(instance, dual, [&](std::uint32_t item, Agent agent, double slack) {
    if (!tightest || slack < tightest->slack) tightest = {item, agent, slack};
  });
  return tightest;
}

void add_scaled(Dual& sum, const Dual& term, double scale) {
  for (std::size_t a = 0; a < sum.agents.size(); ++a) sum.agents[a] += scale * term.agents[a];
  for (std::size_t o = 0; o < sum.items.size(); ++o) sum.items[o] += scale * term.items[o];
  sum.total += scale * term.total;
}

/// The paper's y′: a matched agent takes g(μ), and its item the rest.
Dual one_trial(const Instance& instance, double gamma, std::uint32_t seed, std::uint32_t trial) {
  Dual dual = empty_dual(instance, gamma);
  HybridRanking algorithm(instance.classes(), gamma);
  algorithm.start(seed, trial);
  const Ranks ranks(seed, trial);
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    const auto shares = algorithm.arrive(item);
    for (const Share& share : shares) {
      dual.agents[share.agent] = potential(gamma, ranks.rank(share.agent));
      const double rest = 1 - dual.agents[share.agent];
      dual.total += dual.agents[share.agent] + rest;
      if (shares.size() == item.count) dual.items[index] = rest;
    }
  }
  return dual;
}

}  // namespace

Dual eftt_dual(const Instance& instance, double gamma) {
  Dual dual = empty_dual(instance, gamma);
  Eftt algorithm(instance.classes(), gamma);
  Sum total;
  const auto assign = [&](const Item& item) {
    Sum kept;
    for (const auto [agent, amount] : algorithm.arrive(item)) {
      const double before = dual.agents[agent];
      dual.agents[agent] = potential_integral(gamma, algorithm.load(agent));
      kept.add(amount - (dual.agents[agent] - before));
    }
    total.add(kept.value());
    return kept.value();
  };
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    if (item.count > 1) assign(item.times(item.count - 1));
    dual.items[index] = assign(item.times(1));
  }
  for (const double value : dual.agents) total.add(value);
  dual.total = total.value();
  dual.tightest = tightest_edge(instance, dual);
  if (dual.tightest && std::abs(dual.tightest->slack) < rounding_noise) dual.tightest->slack = 0;
  return dual;
}

Dual hybrid_ranking_dual(const Instance& instance, double gamma, const Options& options) {
  Dual mean = empty_dual(instance, gamma);
  Moments cover{.fixed_yardstick = true};
  const std::uint32_t picking = (options.trials + 1) / 2;
  for (std::uint32_t trial = 0; trial < options.trials; ++trial) {
    const Dual dual = one_trial(instance, gamma, options.seed, trial);
    add_scaled(mean, dual, 1.0 / options.trials);
    // Scaling every dual alike does not change which edge is tightest.
    if (trial + 1 == picking) mean.tightest = tightest_edge(instance, mean);
    if (!mean.tightest || (trial < picking && options.trials > 1)) continue;
    const double covered = dual.items[mean.tightest->item] + dual.agents[mean.tightest->agent];
    cover = cover + Moments::against(2, 1, covered, covered * covered);
  }
  if (mean.tightest) {
    // y_o + y_a is at most 2, so its half is a ratio like any other.
    const Estimate half = estimate_ratio(cover, mean.delta / 2);
    mean.tightest->slack = 2 * half.value - mean.delta;
    mean.tightest->interval = {2 * half.interval.low - mean.delta,
                               2 * half.interval.high - mean.delta};
  }
  return mean;
}

std::vector<double> edge_slacks(const Instance& instance, const Dual& dual) {
  std::vector<double> slacks;
  for_each_edge(instance, dual, [&](std::uint32_t /*item*/, Agent /*agent*/, double slack) {
    slacks.push_back(slack);
  });
  return slacks;
}

std::vector<double> slack_histogram(const Instance& instance, const Dual& dual, std::size_t bins) {
  std::vector<double> counts(bins);
  const auto scale = static_cast<double>(bins);
  for_each_edge(instance, dual, [&](std::uint32_t /*item*/, Agent /*agent*/, double slack) {
    ++counts[static_cast<std::size_t>(std::clamp(slack * scale, 0.0, scale - 1))];
  });
  return counts;
}

}  // namespace classmatch
