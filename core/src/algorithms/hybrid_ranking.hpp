// Hybrid Ranking (paper §5.1).
//
// Every agent draws a rank μ in (0, 1); those with μ ≤ γ have priority (the paper's N'). An item
// goes to a uniform class among those with a free liker of priority, and there to the first such
// liker in agent order. Failing that, it goes to the free liker of lowest rank.
#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/contenders.hpp"
#include "random.hpp"

namespace classmatch {

/// The ranks of one trial. They do not depend on γ, so a dragged slider moves results smoothly.
class Ranks {
 public:
  Ranks(std::uint32_t seed, std::uint32_t trial) : stream_(seed, trial, Purpose::ranks) {}

  /// μ as a whole number below 2^31.
  std::int32_t ticket(Agent agent) const {
    return static_cast<std::int32_t>(stream_.at(agent) >> 33U);
  }
  double rank(Agent agent) const { return (ticket(agent) + 0.5) * 0x1p-31; }

 private:
  Random stream_;
};

class HybridRanking final : public Algorithm {
 public:
  HybridRanking(const Classes& classes, double threshold);

  void start(std::uint32_t seed, std::uint32_t trial) override;
  std::span<const Share> arrive(const Item& item) override;
  double load(Agent agent) const override { return keys_[agent] == matched ? 1 : 0; }

 private:
  // An agent's key is its ticket while it is free and has no priority. With priority it lies above
  // `matched`, and rises with the class.
  static constexpr std::uint32_t matched = 1U << 31U;

  void give(Agent agent);
  void give_one(Likers likers);
  void give_to_drawn_classes(const Item& item);
  void give_to_lowest_ranks(Likers likers, std::size_t copies);

  const Classes& classes_;
  double threshold_;
  std::vector<std::uint32_t> keys_;
  Random coins_{0, 0, Purpose::arrivals};
  std::uint64_t arrived_ = 0;
  Contenders contenders_;
  std::vector<std::uint64_t> ranked_;
  std::vector<Share> shares_;
};

}  // namespace classmatch
