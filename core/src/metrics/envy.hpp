// The exact fairness of one run: in the end, and at its worst moment.
#pragma once

#include "classmatch/report.hpp"
#include "flow/flow.hpp"
#include "metrics/outcome.hpp"

namespace classmatch {

/// Fills in the report's `optimistic` matrix, apart from its diagonal, and `cef` and `worst_cef`
/// with their pairs and arrivals. It also fills in `cef1` if that field is set. Of equally bad
/// moments it names the earliest, and of equally bad pairs the first.
void measure_envy(const Arrivals& arrivals, const Outcome& outcome, Flow& flow, Report& report);

}  // namespace classmatch
