// An algorithm of your own. The core drives it, checks every share and does the measuring.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "classmatch/instance.hpp"

namespace classmatch {

/// What a rule knows in advance, and what it has assigned so far. It lasts for the whole run, and
/// so do its spans, which stay up to date. Every call is O(1). An agent of capacity c appears to a
/// rule as c agents of capacity 1, side by side.
class RuleSetting {
 public:
  virtual double gamma() const = 0;
  virtual const Classes& classes() const = 0;
  /// By agent, each from 0 to 1.
  virtual std::span<const double> loads() const = 0;
  /// By class: the sum of its agents' loads.
  virtual std::span<const double> values() const = 0;
  /// Which scores are the better ones, if the instance has any.
  virtual Prefer prefer() const { return Prefer::none; }

  /// Uniform in [0, 1), from (seed, trial). A rule that calls it is measured over many trials.
  virtual double random() = 0;

 protected:
  ~RuleSetting() = default;
};

/// One arrival, valid until the function that was given it returns. A call that would give to an
/// agent who does not like the item, or more than is left or fits, throws Error and gives nothing.
class RuleItem {
 public:
  /// In agent order, full ones too, but not those who already hold a copy of a distinct item. O(1).
  virtual Likers likers() const = 0;
  /// The likers, as one list for each class that has any. O(1).
  virtual std::span<const Likers> groups() const = 0;
  /// How much of the item is still unassigned. O(1).
  virtual double left() const = 0;

  /// The score of this liker's like, or nothing if the item has no scores. O(log d).
  virtual std::optional<double> score(Agent /*agent*/) const { return std::nullopt; }

  /// Gives the agent as much of the item as is left and fits. O(1).
  virtual void give(Agent agent) = 0;
  /// Gives the agent this amount, which must not be negative. O(1).
  virtual void give(Agent agent, double amount) = 0;
  /// Gives equal shares of what is left to these lists, which must have no agent in common. Each
  /// list is water-filled up to `level`, and what one cannot take goes to the others. It takes a
  /// few passes over the lists.
  virtual void split(std::span<const Likers> groups, double level) = 0;
  void split(std::span<const Likers> groups) { split(groups, 1); }
  /// Water-fills what is left among these likers, up to `level`. A few passes over them.
  void pour(Likers agents, double level = 1) { split({&agents, 1}, level); }
  /// Sets the reason that the page shows for this decision.
  virtual void say(std::string_view text) = 0;

 protected:
  ~RuleItem() = default;
};

/// Called once a run, and returns what places each item. What either throws passes through to the
/// caller unchanged. Keep a run's state in the returned function, so that runs are independent.
using Rule = std::function<std::function<void(RuleItem& item)>(RuleSetting& setting)>;

}  // namespace classmatch
