// The one interface that batch runs, the step-through, live matchers and adversaries all drive.
#pragma once

#include <memory>

#include "classmatch/share.hpp"

namespace classmatch {

/// Which case of an algorithm placed an item. The page turns this into a reason.
enum class Branch : std::uint8_t {
  unassigned,
  equal_filling,
  water_filling,
  drawn_class,
  lowest_rank,
  selected,
  first_in_queue,
  first_free,
  own,             ///< A user's rule.
  preferred,       ///< The guard allowed the most preferred liker.
  falling_behind,  ///< The guard passed over that liker for one in a safe class.
  poorest,         ///< No class was safe, so a poorest one was drawn.
  planned,         ///< The whole assignment was fixed in advance.
};

struct Reason {
  Branch branch = Branch::unassigned;
  /// The number of classes that the algorithm chose among or split between.
  std::uint32_t contenders = 0;
  ClassId behind = 0;  ///< The class that the guard protected, if it stepped in.
};

/// What a user's rule has done in a run so far. For the other algorithms, their table says this.
struct RunTraits {
  bool randomized = false;  ///< It has drawn a random number.
  bool divisible = false;   ///< It has split an item.
  double wasted = 0;        ///< The mass that it left unassigned while a liker had room.
};

/// How much more of the arriving distinct item each agent may get. Empty if there is no limit.
struct ShareLimits {
  std::span<double> by_agent;
  std::span<const Agent> owners;  ///< The agent that each seat belongs to.

  bool empty() const { return by_agent.empty(); }
  double& of_seat(Agent seat) const { return by_agent[owners[seat]]; }
};

/// A class gained `mass` evenly from the copies after `start`, up to and including copy `end`.
struct Gain {
  ClassId class_id;
  std::uint32_t start;
  std::uint32_t end;
  double mass;
};

/// An online algorithm. It sees the classes, which must outlive it, and then one item at a time.
class Algorithm {
 public:
  explicit Algorithm(const Classes& classes) : classes_(classes) {}
  virtual ~Algorithm() = default;

  /// Begins a run with nothing assigned, and with the random numbers of (seed, trial).
  virtual void start(std::uint32_t seed, std::uint32_t trial) = 0;

  /// Assigns the item's arrivals for good, exactly as if they came one by one. Whole items are
  /// listed in arrival order, divisible ones summed by agent. Valid until the next call.
  virtual std::span<const Share> arrive(const Item& item) = 0;

  /// Assigns the item as arrive() does, and appends what each class gained and when. The gains are
  /// in order of time. Any two of them span either the same copies or no copy in common.
  virtual void trace(const Item& item, std::vector<Gain>& gains) = 0;

  /// How much the agent holds so far, which the paper calls its fractional degree.
  virtual double load(Agent agent) const = 0;
  /// Writes every agent's load. An algorithm may have a quicker way than one call for each.
  virtual void write_loads(std::span<double> loads) const {
    for (Agent agent = 0; agent < loads.size(); ++agent) loads[agent] = load(agent);
  }

  /// Promises that every run will bring the same items, so that deterministic work can be kept.
  virtual void expect_repeated_runs() {}

  /// Sets the limits for the next arrivals, which are single ones. Whole-item algorithms need none,
  /// since they are not shown an agent who already holds a copy.
  virtual void limit_shares(ShareLimits /*limits*/) {}

  virtual RunTraits traits() const { return {}; }
  /// Why the latest item went where it did, if it was a single arrival.
  virtual Reason reason() const { return reason_; }
  virtual std::string said() const { return {}; }

 protected:
  const Classes& classes() const { return classes_; }
  void explain(Branch branch, std::size_t contenders = 0, ClassId behind = 0) {
    reason_ = {branch, static_cast<std::uint32_t>(contenders), behind};
  }
  /// Appends the gains from one copy. Consecutive shares of the same class become one gain.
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

/// An algorithm that changes what another one is shown. By default it passes every call on.
class WrappedAlgorithm : public Algorithm {
 public:
  using Algorithm::Algorithm;

  void start(std::uint32_t seed, std::uint32_t trial) override { inner_->start(seed, trial); }
  double load(Agent agent) const override { return inner_->load(agent); }
  void expect_repeated_runs() override { inner_->expect_repeated_runs(); }
  RunTraits traits() const override { return inner_->traits(); }
  Reason reason() const override { return inner_->reason(); }
  std::string said() const override { return inner_->said(); }

 protected:
  std::unique_ptr<Algorithm> inner_;
};

}  // namespace classmatch
