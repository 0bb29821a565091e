// Hybrid Ranking (paper §5.1).
//
// Every agent draws a rank μ in (0, 1), and those with μ ≤ γ have priority (the paper's N'). For
// each item, one class is drawn uniformly from those that have a free liker with priority, and its
// first such liker in agent order gets the item. If there is no such class, the free liker of
// lowest rank gets it.
#pragma once

#include "algorithms/ranks.hpp"
#include "algorithms/whole_items.hpp"

namespace classmatch {

class HybridRanking final : public WholeItems {
 public:
  HybridRanking(const Classes& classes, double threshold)
      : WholeItems(classes), threshold_(threshold), ranks_(classes.agents()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    const Ranks drawn(seed, trial);
    for (Agent agent = 0; agent < ranks_.size(); ++agent) ranks_[agent] = drawn.of(agent);
  }

 private:
  bool has_priority(Agent agent) const { return value_of(ranks_[agent]) <= threshold_; }

  void assign(const Item& item) override {
    if (item.count == 1 && assign_single(item.likers)) return;

    const auto eligible = [this](Agent agent) { return has_priority(agent); };
    std::uint32_t copy = 0;
    for (contenders_.collect(item, eligible); !contenders_.empty();) {
      const std::uint32_t drawn = random_for(copy).below(contenders_.size());
      match(*contenders_[drawn].first, Branch::drawn_class, contenders_.size());
      if (++copy == item.count) return;
      contenders_.refresh(drawn, eligible);
    }
    for (const Agent agent : by_rank_.of(item.likers, ranks_)) {
      match(agent, Branch::lowest_rank, 0);
      if (++copy == item.count) return;
    }
  }

  /// Does what assign() would do with a single arrival, only faster, or returns false.
  bool assign_single(Likers likers);

  void match(Agent agent, Branch branch, std::size_t contenders) {
    ranks_[agent] = Rank::taken;
    give(agent, branch, contenders);
  }

  double threshold_;
  std::vector<Rank> ranks_;
  Contenders contenders_;
  RankOrder by_rank_;
};

}  // namespace classmatch
