// Looks for a bad small instance by threshold accepting, a simple form of simulated annealing.
//
// From a random instance, each step changes a like, the order of the items or the class sizes. A
// change is kept if it lowers the score, or raises it by less than an allowance that falls to 0.
#pragma once

#include "search/measurement.hpp"
#include "search/small_instance.hpp"

namespace classmatch {

/// One local search, from its start or from where it was paused.
struct LocalSearch {
  Size size{};               ///< Items that nobody likes are left out, so there may be fewer.
  std::uint32_t stream = 0;  ///< Searches with different streams try different instances.
  std::uint32_t steps = 0;
  std::uint32_t trials = 0;  ///< For each instance that needs any.
  std::uint32_t done = 0;    ///< The number of steps taken so far.
  SmallInstance current{};
};

/// Takes the remaining steps, and returns the worst instance that these steps saw. It pauses after
/// 20,000 runs of the algorithm, so that no task keeps a worker for long.
SmallInstance advance_local_search(LocalSearch& search, const MetricRow& metric,
                                   const Setup& setup);

}  // namespace classmatch
