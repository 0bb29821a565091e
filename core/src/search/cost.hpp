// Estimates how much work a candidate instance takes. Effort is counted in this work and never in
// time, so the same effort gives the same search on every machine. One unit is about the work of
// showing one like to a rule that is written in JavaScript.
#pragma once

#include "search/proportions.hpp"

namespace classmatch {

/// The work of one run, including that of measuring it.
double run_cost(const Gauntlet& gauntlet, Denominator denominator);

/// The limits that decide how large a candidate may be.
struct Budget {
  Denominator denominator;
  double run_cost;  ///< For one run, plus one probe if the instance is adaptive.
  bool randomized;  ///< Whether a report on the instance will need many trials.
};

/// The dimensions in which an instance is scaled.
enum class Growth : std::uint8_t { none, members, classes, both };

/// Scales the proportions to the largest instance within the budget; with Growth::none it only
/// scales down. The instance always stays small enough for the page to open.
Proportions fit(Proportions proportions, const Budget& budget, Growth growth);

}  // namespace classmatch
