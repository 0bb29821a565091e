// Hybrid Ranking (paper §5.1).
//
// Every agent draws a rank μ in (0, 1); those with μ ≤ γ have priority (the paper's N'). An item
// goes to a uniform class among those with a free liker of priority, and there to the first such
// liker in agent order. Failing that, it goes to the free liker of lowest rank.
#pragma once

#include <array>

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
  static constexpr std::size_t few = 16;

  bool has_priority(Agent agent) const { return value_of(ranks_[agent]) <= threshold_; }

  void assign(const Item& item) override {
    if (item.count == 1) {  // Two short cuts to what the lines below would do.
      if (item.likers.size() <= few && draw_among_few(item.likers)) return;
      const auto lowest = lowest_of(item.likers, ranks_);
      if (!lowest) return;
      if (!has_priority(*lowest)) return match(*lowest, Branch::lowest_rank, 0);
    }
    const auto eligible = [this](Agent agent) { return has_priority(agent); };
    std::uint32_t copy = 0;
    for (contenders_.collect(item, eligible); !contenders_.empty();) {
      const std::uint32_t drawn = coins(copy).below(contenders_.size());
      match(*contenders_[drawn].first, Branch::drawn_class, contenders_.size());
      if (++copy == item.count) return;
      contenders_.refresh(drawn, eligible);
    }
    for (const Agent agent : by_rank_.of(item.likers, ranks_)) {
      match(agent, Branch::lowest_rank, 0);
      if (++copy == item.count) return;
    }
  }

  /// False if no liker has priority. It has no branch on that, which would be a coin toss.
  bool draw_among_few(Likers likers) {
    std::array<Agent, few> firsts{};  // Each class's first liker of priority.
    std::size_t found = 0;
    ClassId next_class = 0;
    for (const Agent agent : likers) {
      const ClassId beyond = (classes().of(agent) + 1) * static_cast<ClassId>(has_priority(agent));
      firsts[found] = agent;
      found += beyond > next_class;
      next_class = std::max(next_class, beyond);
    }
    if (found > 0) match(firsts[coins(0).below(found)], Branch::drawn_class, found);
    return found > 0;
  }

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
