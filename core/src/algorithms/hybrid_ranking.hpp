// Hybrid Ranking (paper §5.1).
//
// Every agent draws a rank μ in (0, 1); those with μ ≤ γ have priority (the paper's N'). An item
// goes to a uniform class among those with a free liker of priority, and there to the first such
// liker in agent order. Failing that, it goes to the free liker of lowest rank.
#pragma once

#include <limits>

#include "algorithms/lowest.hpp"
#include "algorithms/whole_items.hpp"

namespace classmatch {

/// The ranks of one trial. They do not depend on γ, so a dragged slider moves results smoothly.
class Ranks {
 public:
  Ranks(std::uint32_t seed, std::uint32_t trial) : stream_(seed, trial, Purpose::ranks) {}

  double rank(Agent agent) const {
    return (static_cast<std::int32_t>(stream_.at(agent) >> 33U) + 0.5) * 0x1p-31;
  }

 private:
  Random stream_;
};

class HybridRanking final : public WholeItems {
 public:
  HybridRanking(const Classes& classes, double threshold)
      : WholeItems(classes), threshold_(threshold), ranks_(classes.agents()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    const Ranks drawn(seed, trial);
    for (Agent agent = 0; agent < ranks_.size(); ++agent) ranks_[agent] = drawn.rank(agent);
  }

 private:
  /// The rank of an agent that is no longer free.
  static constexpr double taken = std::numeric_limits<double>::infinity();

  void assign(const Item& item) override {
    const auto has_priority = [this](Agent agent) { return ranks_[agent] <= threshold_; };
    std::uint32_t copy = 0;
    for (contenders_.collect(item, has_priority); !contenders_.empty();) {
      const std::uint32_t drawn = coins(copy).below(contenders_.size());
      match(*contenders_[drawn].first, Branch::drawn_class, contenders_.size());
      if (++copy == item.count) return;
      contenders_.refresh(drawn, has_priority);
    }
    for (const Agent agent : lowest_.of(item.likers, ranks_, item.count - copy)) {
      match(agent, Branch::lowest_rank, 0);
    }
  }

  void match(Agent agent, Branch branch, std::size_t contenders) {
    ranks_[agent] = taken;
    give(agent, branch, contenders);
  }

  double threshold_;
  std::vector<double> ranks_;
  Contenders contenders_;
  Lowest lowest_;
};

}  // namespace classmatch
