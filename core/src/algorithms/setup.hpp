// Options, checked and resolved once. Everything below the public calls takes this in their place.
#pragma once

#include "algorithms/forecast_plan.hpp"
#include "algorithms/table.hpp"

namespace classmatch {

/// Costly work on one instance and its forecast, which other trials and values of γ can use again.
struct InstanceCache {
  struct Hindsight {
    std::uint32_t seed;
    std::vector<std::uint32_t> copies;
    std::vector<Placement> placements;
  };

  std::shared_ptr<const ForecastPlan> forecast_plan;
  std::optional<Hindsight> hindsight;
};

struct Setup {
  const AlgorithmRow* row = nullptr;  ///< Null for a user's rule.
  Rule rule;
  /// Rules cannot be compared. A caller may number them from 1, so that work on one can be kept.
  std::uint32_t rule_number = 0;
  double threshold = 0;
  /// A user's rule counts as whole and not randomized until the traits of a run show otherwise.
  bool whole = true;
  bool randomized = false;
  Guarantee guarantee{};  ///< What is proved if there are no distinct copies.
  Proof proof = Proof::none;

  double gamma = 0;
  std::uint32_t seed = 0;
  std::uint32_t trials = 0;
  Order order = Order::given;
  /// Every run stops after so many arrivals.
  std::uint32_t until = limits::arrivals;

  const Instance* forecast = nullptr;
  Progress progress;
  /// It may be set by a caller who uses this setup with one instance only.
  std::shared_ptr<InstanceCache> cache;

  /// The algorithm for an instance, which must outlive it. It is not yet started.
  std::unique_ptr<Algorithm> make(const Instance& instance) const;

  /// The same for items that are not known yet, as in a live matcher.
  std::unique_ptr<Algorithm> make_live(const Instance& no_items) const;

  std::unique_ptr<Algorithm> started(const Instance& instance, std::uint32_t trial) const {
    auto algorithm = make(instance);
    algorithm->start(seed, trial);
    return algorithm;
  }

  /// What is proved on this instance, which is less if its distinct copies can matter.
  Guarantee guarantee_on(const Instance& instance) const;

  bool is_online() const { return row == nullptr || row->knows != Knows::everything; }
  bool is_randomized(const RunTraits& traits) const { return randomized || traits.randomized; }

  /// Whether another trial could give another result than a run with these traits did.
  bool needs_trials(const RunTraits& traits = {}) const {
    return is_randomized(traits) || order != Order::given;
  }
};

/// Throws Error if any of the options is bad.
Setup resolve(const Options& options);

/// Throws Error if the algorithm needs to know of items in advance. `who` makes the items up as it
/// goes, and is a phrase such as "the stress test".
void require_online(const Setup& setup, std::string_view who);

}  // namespace classmatch
