// One run, stopped after some of its arrivals and laid open.
#pragma once

#include <optional>

#include "algorithms/algorithm.hpp"
#include "classmatch/options.hpp"
#include "flow/flow.hpp"
#include "metrics/checkpoints.hpp"

namespace classmatch {

struct Snapshot {
  std::vector<double> loads;
  /// Of EFTT and Hybrid Ranking: γ, and the part of each load that their first rule gave.
  std::optional<double> threshold;
  std::vector<double> fair;
  std::vector<double> ranks;  ///< Of the algorithms that draw them.
  std::uint32_t item = 0;     ///< The stored item of the latest arrival,
  std::vector<Share> shares;  ///< where that arrival went,
  Reason reason;              ///< and why.
};

/// The first trial after `arrivals` arrivals.
Snapshot snapshot(const Instance& instance, const Options& options, std::uint32_t arrivals);

struct Rematching {
  std::vector<double> bundle;                 ///< y_j, by stored item.
  std::vector<Flow::Assignment> assignments;  ///< Of stored items, to the agents of class i.
  double value = 0;                           ///< V*_i(y_j)
};

/// The best that class i could make of class j's bundle, in the first trial.
Rematching rematching(const Instance& instance, const Options& options, ClassId i, ClassId j);

/// What each agent gets of each stored item, item by item; the mean, if the algorithm is
/// randomized. It is dense, and so for small instances.
std::vector<double> expected_shares(const Instance& instance, const Options& options);

/// The first `arrivals` arrivals, as an instance of their own.
Instance prefix(const Instance& instance, std::uint32_t arrivals);

}  // namespace classmatch
