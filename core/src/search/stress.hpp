// The stress test: a search for the lowest welfare and the lowest fairness of any algorithm, which
// it knows only by running it. What it finds is an upper limit on what the algorithm can promise.
//
// The search is a function of the findings so far. So its tasks can be done anywhere and in any
// order, and the same seed and effort give the same answer.
#pragma once

#include "search/campaign.hpp"

namespace classmatch {

struct StressPlan {
  std::vector<Task> tasks;  ///< The next batch. Empty when the search is over.
  double progress;
  double instances;  ///< Tried so far.
  /// The first two are empty only before the first batch.
  std::optional<Witness> welfare;
  std::optional<Witness> fairness;
  std::optional<Witness> waste;
};

/// `findings` are those of all earlier batches, in the order of their tasks. The work grows in
/// proportion to `effort`. A witness gets at least `trials` fresh trials, if it needs any.
/// Throws Error on a bad effort, or if the findings end within a batch.
StressPlan plan_stress(double effort, std::uint32_t seed, std::uint32_t trials,
                       std::span<const Finding> findings);

}  // namespace classmatch
