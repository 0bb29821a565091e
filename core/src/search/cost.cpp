#include "search/cost.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

/// Comparing every class with every other, at a few moments.
double envy_cost(const Gauntlet& gauntlet, const Extent& extent) {
  return extent.rival_likes + 8 * gauntlet.k * gauntlet.k;
}

bool fits(const Attack& attack, const Room& room) {
  const Gauntlet gauntlet = gauntlet_of(attack, 1);
  const Extent extent = extent_of(gauntlet);
  return run_cost(gauntlet, room.goal) * (1 + gauntlet.probes) <= room.cost &&
         envy_cost(gauntlet, extent) <= (room.random ? 1e6 : 4e7) && gauntlet.k <= 100 &&
         extent.agents <= 20'000 && extent.likes <= 1e6;
}

Attack scaled(Attack attack, Growth growth, double factor) {
  if (growth != Growth::classes) attack.members = std::max(1.0, attack.members * factor);
  if (growth != Growth::members) attack.classes = std::max(1.0, attack.classes * factor);
  return attack;
}

}  // namespace

double run_cost(const Gauntlet& gauntlet, Goal goal) {
  const Extent extent = extent_of(gauntlet);
  return 200 + 4 * extent.agents + 30 * extent.arrivals + 4 * extent.groups + extent.edges +
         (goal == Goal::fairness ? envy_cost(gauntlet, extent) : 0);
}

Attack fit(Attack attack, const Room& room, Growth growth) {
  constexpr double most = 256;
  double low = 1;
  double high = most;
  if (!fits(attack, room)) {
    if (growth == Growth::none || !fits(scaled(attack, growth, 1 / most), room)) {
      growth = Growth::both;
    }
    low = 1 / most;
    high = 1;
    // A lone agent's crowd is all that is left to shrink.
    while (attack.room > 1 && !fits(scaled(attack, growth, low), room)) attack.room /= 2;
  } else if (growth == Growth::none) {
    return attack;
  }
  for (int step = 0; step < 9; ++step) {
    const double middle = std::sqrt(low * high);
    (fits(scaled(attack, growth, middle), room) ? low : high) = middle;
  }
  return scaled(attack, growth, low);
}

}  // namespace classmatch
