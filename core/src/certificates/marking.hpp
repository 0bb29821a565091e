// The marking scheme that proves Hybrid Ranking γ/2-CEF (paper §5.1), applied to real runs.
//
// For classes i and j it marks agents of i and items so that every edge between class i and j's
// bundle has a marked end. So V*_i(Y_j) ≤ marks in every trial, and γ/2 E[marks] ≤ E[V_i].
#pragma once

#include "algorithms/setup.hpp"

namespace classmatch {

struct Marking {
  double marks = 0;  ///< The mean number of marked agents and items.
  double value = 0;  ///< The mean of V_i.
  /// The edges with no marked end in all trials. The proof says that there are none.
  std::uint64_t uncovered = 0;
  double slack = 0;     ///< min(1, value / marks) − γ/2
  Interval interval{};  ///< The 95% interval of the slack.
};

/// Throws Error unless the algorithm is Hybrid Ranking or Ranking.
Marking mark(const Instance& instance, const Setup& setup, ClassId envious, ClassId envied);

}  // namespace classmatch
