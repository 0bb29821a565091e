// What exact runs and means over trials compute alike.
#pragma once

#include "classmatch/report.hpp"
#include "metrics/baseline.hpp"

namespace classmatch {

/// From the class values, fills in all that needs no pair of classes, and the diagonal.
void complete_totals(Report& report, const Baseline& baseline);

}  // namespace classmatch
