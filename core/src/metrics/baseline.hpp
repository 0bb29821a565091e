// The yardsticks that depend on the instance alone, not on the algorithm or γ.
#pragma once

#include "flow/flow.hpp"
#include "metrics/checkpoints.hpp"

namespace classmatch {

struct Baseline {
  double opt;
  std::vector<double> prop_shares;
};

/// The size of a maximum matching of what has arrived by each checkpoint. `flow` is working space,
/// here and below.
std::vector<double> optima(const Instance& instance, const Checkpoints& checkpoints, Flow& flow);

/// prop_i = min(V*_i(1/k of every item), the size of the smallest class).
///
/// The paper's max-min over all matchings comes to this: V*_i is concave, so no split does better
/// than the equal one, and no class can be given more than it has agents.
std::vector<double> proportional_shares(const Instance& instance, Flow& flow);

}  // namespace classmatch
