// The marking scheme that proves Hybrid Ranking γ/2-CEF (paper §5.1), laid over real runs.
//
// For classes i and j it marks agents of i and items so that every edge between class i and j's
// bundle has a marked end. So V*_i(Y_j) ≤ marks in every trial, and γ/2 E[marks] ≤ E[V_i].
#pragma once

#include "algorithms/setup.hpp"

namespace classmatch {

struct Marking {
  double marks = 0;             ///< The mean number of marked agents and items.
  double value = 0;             ///< The mean of V_i.
  std::uint64_t uncovered = 0;  ///< Edges with no marked end, in all trials: none, by the proof.
  double slack = 0;             ///< min(1, value / marks) − γ/2
  Interval interval{};          ///< 95%, of the slack.
};

/// Throws Error unless the algorithm is Hybrid Ranking, or a named case of it.
Marking mark(const Instance& instance, const Setup& setup, ClassId envious, ClassId envied);

}  // namespace classmatch
