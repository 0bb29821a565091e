// Turns a tally of trials into a report.
#pragma once

#include "metrics/evaluator.hpp"

namespace classmatch {

/// The tally must hold at least one trial.
Report summarize(const Tally& tally, const Baseline& baseline, const Options& options,
                 History* history = nullptr);

}  // namespace classmatch
