// The one interface that batch runs, the step-through, live matchers and adversaries all drive.
#pragma once

#include "classmatch/instance.hpp"
#include "classmatch/matcher.hpp"

namespace classmatch {

/// The branch of an algorithm that placed an item.
enum class Rule : std::uint8_t {
  unassigned,
  equal_filling,
  water_filling,
  drawn_class,
  lowest_rank,
  selected,
  first_in_queue,
  first_free,
};

struct Reason {
  Rule rule = Rule::unassigned;
  std::uint32_t contenders = 0;  ///< The classes that the rule chose among or split between.
};

/// Sees the classes, which must outlive it, and then one item at a time.
class Algorithm {
 public:
  virtual ~Algorithm() = default;

  /// Begins a run with nothing assigned, and with the coins of (seed, trial).
  virtual void start(std::uint32_t seed, std::uint32_t trial) = 0;

  /// Assigns the item's arrivals for good, exactly as if they came one by one. Whole items are
  /// listed in arrival order, divisible ones summed by agent. Valid until the next call.
  virtual std::span<const Share> arrive(const Item& item) = 0;

  /// The agent's value so far: its fractional degree.
  virtual double load(Agent agent) const = 0;

  /// Promises that every run will bring the same items, so that work without coins can be kept.
  virtual void expect_repeated_runs() {}

  /// Why the latest item went where it did, if it was a single arrival.
  Reason reason() const { return reason_; }

 protected:
  void explain(Rule rule, std::size_t contenders = 0) {
    reason_ = {rule, static_cast<std::uint32_t>(contenders)};
  }

 private:
  Reason reason_;
};

}  // namespace classmatch
