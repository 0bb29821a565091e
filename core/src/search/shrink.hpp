// Shrinks a bad instance while it stays as bad, as property-based testing shrinks a counterexample.
#pragma once

#include "search/measurement.hpp"
#include "search/proportions.hpp"
#include "search/small_instance.hpp"

namespace classmatch {

/// Drops agents, items and likes, and merges classes, until any one more such change would raise
/// the metric. An estimate counts as raised only if it rises by more than half the width of its 95%
/// interval.
SmallInstance shrink(SmallInstance small, const MetricRow& metric, const Setup& setup,
                     Trials trials);

/// The proportions with one part reduced, for each part that a metric of this kind may not need.
/// `factor` is the share of that part that is kept.
std::vector<Proportions> scaled_down(const Proportions& proportions, Denominator denominator,
                                     double factor);

}  // namespace classmatch
