// What a gauntlet costs to try. Effort is counted in this work and never in time, so that it buys
// the same search on every machine. A unit is about one like that a rule in JavaScript is shown.
#pragma once

#include "search/attack.hpp"

namespace classmatch {

/// The work of one run, and of measuring it.
double run_cost(const Gauntlet& gauntlet, Goal goal);

/// How large an instance may be.
struct Room {
  Goal goal;
  double cost;  ///< Of one run, and of one probe if it has any.
  bool random;  ///< Whether its report will need many trials.
};

enum class Growth : std::uint8_t { none, members, classes, both };

/// The attack, shrunk until it fits or else grown while it does. It stays small enough for the
/// page to open as a witness.
Attack fit(Attack attack, const Room& room, Growth growth);

}  // namespace classmatch
