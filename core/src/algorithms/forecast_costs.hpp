// The preference of `forecast`: Regularized Greedy (Huang, Lee, Lu and Shu, arXiv 2410.06868).
//
// Let x[o][a] be the plan's share of item o for agent a, and r[o] its sum over the free agents. A
// liker a costs A(s) Σ x[o][a] + B(s) Σ (p(r[o]) − p(r[o] − x[o][a])), where s is the part of the
// forecast that is still to come. So an agent is spared if later items need it, and above all if
// they have few others. An item of count c counts as c items that each have 1/c of its shares.
#pragma once

#include <memory>

#include "algorithms/forecast_plan.hpp"

namespace classmatch {

/// It has the calls of ScoreCosts, where they are described.
class ForecastCosts {
 public:
  static constexpr bool change_within_item = true;

  ForecastCosts(const Classes& classes, std::shared_ptr<const ForecastPlan> plan);

  void start() { now_ = at_start_; }
  bool prepare(const Item& item, std::uint64_t arrived);
  double of(const Item& item, std::uint32_t at) const {
    const Agent agent = item.likers[at];
    return demand_weight_ * demands_[agent] + scarcity_weight_ * now_.scarcities[agent];
  }
  void record(Agent taker);

 private:
  struct State {
    std::vector<double> remaining;   // By item: r[o].
    std::vector<double> scarcities;  // By agent: the second sum.
  };

  double scarcity(const ForecastPlan::Entry& entry, double remaining) const;

  std::shared_ptr<const ForecastPlan> plan_;
  std::vector<double> demands_;         // By agent: the first sum.
  std::vector<double> largest_shares_;  // By item.
  State at_start_;
  State now_;
  double demand_weight_ = 0;
  double scarcity_weight_ = 0;
};

}  // namespace classmatch
