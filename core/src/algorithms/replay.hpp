// Plays back an assignment that is known in advance, so that it can be measured and stepped through
// like the run of an online algorithm. This serves `hindsight` and audits.
#pragma once

#include <functional>

#include "algorithms/whole_items.hpp"

namespace classmatch {

class Replay final : public WholeItems {
 public:
  /// Gives the valid assignment of a trial, in any order.
  using Source = std::function<std::vector<Placement>(std::uint32_t seed, std::uint32_t trial)>;

  Replay(const Instance& instance, Source source)
      : WholeItems(instance.classes()), source_(std::move(source)), next_(instance.items()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    placements_ = source_(seed, trial);
    std::stable_sort(placements_.begin(), placements_.end(),
                     [](const Placement& a, const Placement& b) { return a.item < b.item; });
    std::fill(next_.begin(), next_.end(), placements_.size());
    for (std::size_t at = placements_.size(); at-- > 0;) next_[placements_[at].item] = at;
  }

 private:
  void assign(const Item& item) override {
    std::size_t& at = next_[item.index];
    for (std::uint32_t copy = 0; copy < item.count; ++copy) {
      if (at == placements_.size() || placements_[at].item != item.index) return;
      give(placements_[at].agent, Branch::planned);
      if (--placements_[at].copies == 0) ++at;
    }
  }

  Source source_;
  std::vector<Placement> placements_;  // By item, with the copies that are still to be given.
  std::vector<std::size_t> next_;      // By item: its first placement that has copies left.
};

}  // namespace classmatch
