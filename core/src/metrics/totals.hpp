// The figures that follow from the class values, whether those are of one run or means over trials.
#pragma once

#include "classmatch/report.hpp"
#include "metrics/baseline.hpp"

namespace classmatch {

/// Fills in the welfare, the fair shares, their ratios, and the diagonal of `optimistic`.
void complete_totals(Report& report, const Baseline& baseline);

}  // namespace classmatch
