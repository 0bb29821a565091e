#include "algorithms/forecast_costs.hpp"

#include <algorithm>

namespace classmatch {

namespace {

constexpr double theta = 0.4253;
constexpr double u = 1 / theta;
constexpr double v = 1.5539071134684412;  // 1 − ln(1 − θ)

/// e^−x for x from 0 to u. The last bit of std::exp differs between platforms, and here it could
/// decide who gets an item, so this sums the series instead.
double exp_minus(double x) {
  double sum = 1;
  for (int n = 10; n > 0; --n) sum = 1 + sum * x / (8 * n);
  for (int squarings = 0; squarings < 3; ++squarings) sum *= sum;
  return 1 / sum;
}

}  // namespace

ForecastCosts::ForecastCosts(const Classes& classes, std::shared_ptr<const ForecastPlan> plan)
    : plan_(std::move(plan)),
      demands_(classes.agents()),
      largest_shares_(plan_->counts.size()),
      at_start_{largest_shares_, demands_} {
  for (const auto& [item, agent, share] : plan_->by_item.entries) {
    demands_[agent] += share;
    largest_shares_[item] = std::max(largest_shares_[item], share);
    at_start_.remaining[item] += share * classes.capacity(agent);
  }
  for (const auto& entry : plan_->by_item.entries) {
    at_start_.scarcities[entry.agent] += scarcity(entry, at_start_.remaining[entry.item]);
  }
}

/// p(r) − p(r − x) with p(z) = min(z/θ, 1), summed over the item's copies.
double ForecastCosts::scarcity(const ForecastPlan::Entry& entry, double remaining) const {
  const double enough = theta * plan_->counts[entry.item];
  return std::clamp(enough - (remaining - entry.share), 0.0, entry.share) / theta;
}

bool ForecastCosts::prepare(const Item& /*item*/, std::uint64_t arrived) {
  if (arrived + 1 >= plan_->arrivals) return false;
  const double s = 1 - static_cast<double>(arrived + 1) / plan_->arrivals;
  const double slow = exp_minus(v * s);
  const double fast = exp_minus(u * s);
  demand_weight_ = 1 - (u * slow - v * fast) / (u - v);
  scarcity_weight_ = (slow - fast) / (u - v);
  return true;
}

void ForecastCosts::record(Agent taker) {
  for (const auto& [item, agent, share] : plan_->by_agent[taker]) {
    const double before = now_.remaining[item];
    const double after = now_.remaining[item] = before - share;
    // p is linear below θ and flat above it, so the terms change only while r passes that bend.
    const double enough = theta * plan_->counts[item];
    if (before <= enough || after >= enough + largest_shares_[item]) continue;
    for (const auto& entry : plan_->by_item[item]) {
      now_.scarcities[entry.agent] += scarcity(entry, after) - scarcity(entry, before);
    }
  }
}

}  // namespace classmatch
