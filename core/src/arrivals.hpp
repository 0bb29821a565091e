// The one source of arrivals: every run, replay, guide and certificate takes them from here.
#pragma once

#include <algorithm>

#include "algorithms/setup.hpp"

namespace classmatch {

/// What arrives in one trial. It depends on (instance, order, seed, trial), and never on the
/// algorithm or γ. The instance must outlive it.
class Arrivals {
 public:
  Arrivals(const Instance& instance, const Setup& setup, std::uint32_t trial = 0);

  /// Moves on to another trial.
  void draw(std::uint32_t trial);

  const Instance& instance() const { return instance_; }
  std::uint32_t count() const { return count_; }
  bool in_given_order() const { return order_ == Order::given; }
  /// Whether every trial brings the same items, in whatever order.
  bool same_items() const {
    return in_given_order() || (order_ == Order::shuffled && count_ == instance_.arrivals());
  }
  /// How often each stored item arrives.
  std::vector<std::uint32_t> copies() const;

  /// Calls visit(index of the stored item, item) for each run of identical arrivals, in order.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::uint32_t arrived = 0, next = 0; arrived < count_;) {
      const std::uint32_t index = in_given_order() ? next++ : drawn_[arrived];
      const Item item = instance_.item(index);
      std::uint32_t copies = in_given_order() ? std::min(item.count, count_ - arrived) : 1;
      while (!in_given_order() && arrived + copies < count_ && drawn_[arrived + copies] == index) {
        ++copies;
      }
      visit(index, item.times(copies));
      arrived += copies;
    }
  }

 private:
  const Instance& instance_;
  Order order_;
  std::uint32_t seed_;
  std::uint32_t count_;
  // For a random order, these hold the stored item of each arrival, first as the instance lists
  // them and then as this trial drew them.
  std::vector<std::uint32_t> listed_;
  std::vector<std::uint32_t> drawn_;
};

}  // namespace classmatch
