#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/contenders.hpp"
#include "random.hpp"

namespace classmatch {

/// The bookkeeping that the whole-item algorithms share.
class WholeItems : public Algorithm {
 public:
  explicit WholeItems(const Classes& classes)
      : Algorithm(classes),
        full_(classes.agents()),
        loads_(classes.has_capacities() ? classes.agents() : 0) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    std::fill(full_.begin(), full_.end(), 0);
    std::fill(loads_.begin(), loads_.end(), 0);
    random_ = Random(seed, trial, Purpose::arrivals);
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
  double load(Agent agent) const final { return held_by(agent); }
  void write_loads(std::span<double> loads) const final {
    if (loads_.empty()) {
      std::copy(full_.begin(), full_.end(), loads.begin());
    } else {
      std::copy(loads_.begin(), loads_.end(), loads.begin());
    }
  }

 protected:
  /// Calls give() for one copy after another, for as long as a liker is free.
  virtual void assign(const Item& item) = 0;

  auto is_free() const {
    return [full = full_.data()](Agent agent) { return full[agent] == 0; };
  }
  void give(Agent agent, Branch branch, std::size_t contenders = 0, ClassId behind = 0) {
    full_[agent] = loads_.empty() || ++loads_[agent] == classes().capacity(agent);
    shares_.push_back({agent, 1});
    explain(branch, contenders, behind);
  }
  std::uint32_t held_by(Agent agent) const { return loads_.empty() ? full_[agent] : loads_[agent]; }

  /// How many copies arrived before the present item.
  std::uint64_t arrived() const { return arrived_; }

  /// The random numbers for one copy of the arriving item.
  Random random_for(std::uint32_t copy) const { return random_.fork(arrived_ + copy); }

 private:
  std::vector<std::uint8_t> full_;
  std::vector<std::uint32_t> loads_;  // Empty if every capacity is 1.
  std::vector<Share> shares_;
  Random random_{0, 0, Purpose::arrivals};
  std::uint64_t arrived_ = 0;
};

}  // namespace classmatch
