// Shrinks a bad instance while it stays as bad, as property-based testing shrinks a counterexample.
#pragma once

#include "search/measurement.hpp"
#include "search/proportions.hpp"
#include "search/small_instance.hpp"

namespace classmatch {

/// Drops agents, items and likes until dropping any one more would raise the metric. An estimate
/// counts as raised only if it rises by more than half the width of its 95% interval.
SmallInstance shrink(SmallInstance small, const MetricRow& metric, const Setup& setup,
                     Trials trials);

/// The proportions with fewer classes, with fewer members, with a smaller large class and with
/// fewer decoys. `factor` is the share that is kept.
std::vector<Proportions> scaled_down(const Proportions& proportions, double factor);

}  // namespace classmatch
