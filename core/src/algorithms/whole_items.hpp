#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/contenders.hpp"
#include "random.hpp"

namespace classmatch {

/// The bookkeeping that the whole-item algorithms share.
class WholeItems : public Algorithm {
 public:
  explicit WholeItems(const Classes& classes) : Algorithm(classes), matched_(classes.agents()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    std::fill(matched_.begin(), matched_.end(), 0);
    coins_ = Random(seed, trial, Purpose::arrivals);
    arrived_ = 0;
  }
  std::span<const Share> arrive(const Item& item) final {
    shares_.clear();
    explain(Branch::unassigned);
    assign(item);
    arrived_ += item.count;
    return shares_;
  }
  void trace(const Item& item, std::vector<Gain>& gains) final {
    std::uint32_t copy = 0;
    for (const Share& share : arrive(item)) {
      gains.push_back({classes().of(share.agent), copy, copy + 1, 1});
      ++copy;
    }
  }
  double load(Agent agent) const final { return matched_[agent]; }

 protected:
  /// Calls give() for one copy after another, for as long as a liker is free.
  virtual void assign(const Item& item) = 0;

  auto is_free() const {
    return [matched = matched_.data()](Agent agent) { return matched[agent] == 0; };
  }
  void give(Agent agent, Branch branch, std::size_t contenders = 0) {
    matched_[agent] = 1;
    shares_.push_back({agent, 1});
    explain(branch, contenders);
  }
  /// The coins of one copy of the arriving item.
  Random coins(std::uint32_t copy) const { return coins_.fork(arrived_ + copy); }

 private:
  std::vector<std::uint8_t> matched_;
  std::vector<Share> shares_;
  Random coins_{0, 0, Purpose::arrivals};
  std::uint64_t arrived_ = 0;
};

}  // namespace classmatch
