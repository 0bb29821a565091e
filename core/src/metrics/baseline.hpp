// The optimum and the fair shares. They depend only on which items arrive, and not on the algorithm
// or γ.
#pragma once

#include "flow/flow.hpp"
#include "metrics/checkpoints.hpp"

namespace classmatch {

struct Baseline {
  /// The size of a maximum matching.
  double opt = 0;
  /// prop_i = min(V*_i(1/k of every item), the size of the smallest class).
  ///
  /// The paper's max-min over all matchings comes to this: V*_i is concave, so no split does better
  /// than the equal one, and no class can be given more than it has agents.
  std::vector<double> prop_shares;
};

/// Both functions use `flow` only as working memory.
Baseline baseline_of(const Arrivals& arrivals, Flow& flow);

/// The size of a maximum matching of what has arrived by each checkpoint.
std::vector<double> optima(const Arrivals& arrivals, const Checkpoints& checkpoints, Flow& flow);

}  // namespace classmatch
