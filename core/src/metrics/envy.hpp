// The exact fairness of one run: in the end, and at its worst moment.
#pragma once

#include "classmatch/report.hpp"
#include "flow/flow.hpp"
#include "metrics/outcome.hpp"

namespace classmatch {

/// Fills in `optimistic` off its diagonal, `cef` and `worst_cef` with their places, and `cef1` if
/// the report has one. Of equally bad moments it names the earliest, and there the first pair.
void measure_envy(const Arrivals& arrivals, const Outcome& outcome, Flow& flow, Report& report);

}  // namespace classmatch
