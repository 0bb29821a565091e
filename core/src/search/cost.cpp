#include "search/cost.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

/// The work of comparing every class with every other at a few moments.
double envy_cost(const Gauntlet& gauntlet, const Extent& extent) {
  return extent.rival_likes + 8 * gauntlet.k * gauntlet.k;
}

bool fits(const Proportions& p, const Budget& budget) {
  const Gauntlet gauntlet = gauntlet_of(p, 1);
  const Extent extent = extent_of(gauntlet);
  return run_cost(gauntlet, budget.denominator) * (1 + gauntlet.probes) <= budget.run_cost &&
         envy_cost(gauntlet, extent) <= (budget.randomized ? 1e6 : 4e7) && gauntlet.k <= 100 &&
         extent.agents <= 20'000 && extent.likes <= 1e6;
}

Proportions scaled(Proportions p, Growth growth, double factor) {
  if (growth != Growth::classes) p.members = std::max(1.0, p.members * factor);
  if (growth != Growth::members) p.classes = std::max(1.0, p.classes * factor);
  return p;
}

}  // namespace

double run_cost(const Gauntlet& gauntlet, Denominator denominator) {
  const Extent extent = extent_of(gauntlet);
  return 200 + 4 * extent.agents + 30 * extent.arrivals + 4 * extent.groups + extent.edges +
         (denominator == Denominator::envy ? envy_cost(gauntlet, extent) : 0);
}

Proportions fit(Proportions p, const Budget& budget, Growth growth) {
  constexpr double most = 256;
  double low = 1;
  double high = most;
  if (!fits(p, budget)) {
    if (growth == Growth::none || !fits(scaled(p, growth, 1 / most), budget)) {
      growth = Growth::both;
    }
    low = 1 / most;
    high = 1;
    // If even the fewest small classes and members cost too much, the large class must shrink.
    while (p.large > 1 && !fits(scaled(p, growth, low), budget)) p.large /= 2;
  } else if (growth == Growth::none) {
    return p;
  }
  for (int step = 0; step < 9; ++step) {
    const double middle = std::sqrt(low * high);
    (fits(scaled(p, growth, middle), budget) ? low : high) = middle;
  }
  return scaled(p, growth, low);
}

}  // namespace classmatch
