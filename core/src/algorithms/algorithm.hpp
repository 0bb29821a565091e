// The one interface that batch runs, the step-through, live matchers and adversaries all drive.
#pragma once

#include "classmatch/share.hpp"

namespace classmatch {

/// The branch of an algorithm that placed an item.
enum class Branch : std::uint8_t {
  unassigned,
  equal_filling,
  water_filling,
  drawn_class,
  lowest_rank,
  selected,
  first_in_queue,
  first_free,
  own,  ///< A user's rule.
};

struct Reason {
  Branch branch = Branch::unassigned;
  std::uint32_t contenders = 0;  ///< The classes that the branch chose among or split between.
};

/// What only a run can tell of a user's rule. Of the other algorithms, the table tells it.
struct Conduct {
  bool tossed = false;   ///< It has used a coin.
  bool divided = false;  ///< It has treated an item as divisible.
  double wasted = 0;     ///< The mass that it left while a liker had room.
};

/// A class gained `mass` evenly from the copies after `start`, up to and including copy `end`.
struct Gain {
  ClassId class_id;
  std::uint32_t start;
  std::uint32_t end;
  double mass;
};

/// Sees the classes, which must outlive it, and then one item at a time.
class Algorithm {
 public:
  explicit Algorithm(const Classes& classes) : classes_(classes) {}
  virtual ~Algorithm() = default;

  /// Begins a run with nothing assigned, and with the coins of (seed, trial).
  virtual void start(std::uint32_t seed, std::uint32_t trial) = 0;

  /// Assigns the item's arrivals for good, exactly as if they came one by one. Whole items are
  /// listed in arrival order, divisible ones summed by agent. Valid until the next call.
  virtual std::span<const Share> arrive(const Item& item) = 0;

  /// Assigns as arrive() does, and appends when each class gained what. Gains come in order of
  /// time, and any two span the same copies or have none in common.
  virtual void trace(const Item& item, std::vector<Gain>& gains) = 0;

  /// The agent's value so far: its fractional degree.
  virtual double load(Agent agent) const = 0;

  /// Promises that every run will bring the same items, so that work without coins can be kept.
  virtual void expect_repeated_runs() {}

  virtual Conduct conduct() const { return {}; }
  /// Why the latest item went where it did, if it was a single arrival.
  Reason reason() const { return reason_; }
  virtual std::string said() const { return {}; }

 protected:
  const Classes& classes() const { return classes_; }
  void explain(Branch branch, std::size_t contenders = 0) {
    reason_ = {branch, static_cast<std::uint32_t>(contenders)};
  }
  /// Appends the shares of one copy, summed over neighbours of one class.
  void add_gains(std::span<const Share> shares, std::uint32_t copy,
                 std::vector<Gain>& gains) const {
    for (std::size_t at = 0; at < shares.size();) {
      const ClassId id = classes_.of(shares[at].agent);
      const Agent first = classes_.first(id);
      const std::uint32_t size = classes_.size(id);
      double mass = 0;
      for (; at < shares.size() && shares[at].agent - first < size; ++at) mass += shares[at].amount;
      gains.push_back({id, copy, copy + 1, mass});
    }
  }

 private:
  const Classes& classes_;
  Reason reason_;
};

}  // namespace classmatch
