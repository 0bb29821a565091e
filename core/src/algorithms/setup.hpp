// Options, checked and resolved once. All that lies below the public calls takes this.
#pragma once

#include "algorithms/table.hpp"

namespace classmatch {

struct Setup {
  /// Makes the algorithm, not yet started.
  std::function<std::unique_ptr<Algorithm>(const Classes&)> make;
  /// Null for a user's rule. With the threshold, it tells whether two setups make the same thing.
  const AlgorithmRow* row = nullptr;
  double threshold = 0;
  /// Of a user's rule, these two stand until its Conduct says otherwise.
  bool whole = true;
  bool coins = false;
  Guarantee guarantee{};
  Proof proof = Proof::none;

  double gamma = 0;
  std::uint32_t seed = 0;
  std::uint32_t trials = 0;
  Order order = Order::given;
  /// Every run stops after so many arrivals.
  std::uint32_t until = limits::arrivals;

  std::unique_ptr<Algorithm> started(const Classes& classes, std::uint32_t trial) const {
    auto algorithm = make(classes);
    algorithm->start(seed, trial);
    return algorithm;
  }
  bool tosses(const Conduct& conduct) const { return coins || conduct.tossed; }
  /// Whether another trial could go otherwise than a run of this conduct.
  bool needs_trials(const Conduct& conduct = {}) const {
    return tosses(conduct) || order != Order::given;
  }
};

/// Throws Error if any of the options is bad.
Setup resolve(const Options& options);

}  // namespace classmatch
