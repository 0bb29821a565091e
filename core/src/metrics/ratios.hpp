// What exact runs and means over trials compute alike.
#pragma once

#include "classmatch/report.hpp"
#include "metrics/baseline.hpp"

namespace classmatch {

/// The one tolerance: ratios that differ by less are told apart by rounding alone. It decides
/// only whether a ratio reads as exactly 1, and which of equally bad moments is named.
inline constexpr double rounding_noise = 1e-12;

/// min(1, value / yardstick), and 1 where there is nothing to be had.
inline double capped_ratio(double value, double yardstick) {
  return value >= yardstick * (1 - rounding_noise) ? 1 : value / yardstick;
}

/// From the class values, fills in all that needs no pair of classes, and the diagonal.
void complete_totals(Report& report, const Baseline& baseline, const Options& options);

}  // namespace classmatch
