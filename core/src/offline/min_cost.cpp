#include "offline/min_cost.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "offline/components.hpp"
#include "offline/push_relabel.hpp"

namespace classmatch::offline {
namespace {

/// Each step of scaling gains this many binary digits of precision.
constexpr int digit_bits = 4;

int bit_width(std::uint64_t value) { return 64 - std::countl_zero(value); }

std::vector<bool> keep_arcs_on_cycles(Network& network) {
  return network.keep_arcs_within(strong_components(network));
}

/// The binary places that some numbers use: each is below 2^high, and is a multiple of 2^low.
struct Places {
  int high = INT32_MIN;
  int low = INT32_MAX;
};

Places places_of(const std::vector<double>& values) {
  Places places;
  for (const double value : values) {
    if (value <= 0) continue;  // Each negative cost is that of the reverse of another arc.
    int exponent = 0;
    const auto digits = static_cast<std::uint64_t>(std::frexp(value, &exponent) * 0x1p53);
    places.high = std::max(places.high, exponent);
    places.low = std::min(places.low, exponent - 53 + std::countr_zero(digits));
  }
  return places;
}

/// Removes the digits from the place 2^place upwards from a number, and returns them.
Cost take_digits(double& value, int place) {
  if (value == 0) return 0;
  const double digits = std::trunc(std::ldexp(value, -place));
  value -= std::ldexp(digits, place);
  return static_cast<Cost>(digits);
}

/// Whole costs are multiplied by this, so that ε can fall until an ε-optimal flow is optimal.
Cost unit_for(std::uint32_t longest_path) { return Cost{1} << bit_width(longest_path); }

/// Lowers ε from 2^bits until rounded prices prove the flow optimal, which is at ε = 1 at the
/// latest.
void refine_until_optimal(PushRelabel& solver, int bits, Cost unit, const StageProgress& progress) {
  for (int left = bits;; left = std::max(0, left - digit_bits)) {
    const Cost epsilon = Cost{1} << left;
    solver.refine(epsilon);
    if (epsilon < unit && solver.round_prices(unit)) return;
    progress(1 - (left + 1.0) / (bits + digit_bits));
  }
}

/// By complementary slackness, an optimal flow may differ from the solver's in exactly the units
/// whose reduced cost is zero. On an edge whose costs rise, that is one unit at most.
void keep_optimal_flows(Network& network, const PushRelabel& solver) {
  std::vector<bool> keep(network.arcs());
  network.for_each_arc([&](Node tail, ArcId id, const Arc& arc) {
    if (arc.residual == 0 || solver.reduced_cost(tail, id) != 0) return;
    keep[id] = keep[arc.reverse] = true;
    if (solver.step(tail, arc.head) > 0) network.set_residuals(id, 1, 0);
  });
  network.keep_arcs(keep);
}

}  // namespace

// The k-th unit on an edge costs k - 1. With the total flow fixed, that ranks flows as squares do.
void minimize_squared_flows(Network& network, Node first, std::uint32_t longest_path,
                            const StageProgress& progress) {
  keep_arcs_on_cycles(network);
  const Cost unit = unit_for(longest_path);
  std::vector<Cost> costs(network.arcs());
  Cost highest = 0;
  network.for_each_arc([&](Node, ArcId id, const Arc& arc) {
    if (arc.head < first) return;
    costs[id] = unit * arc.reverse_residual;
    costs[arc.reverse] = unit - costs[id];
    highest = std::max(highest, costs[id]);
  });
  PushRelabel solver(network, costs, {first, unit});
  // A price can fall by ε for each arc of a path, so a first ε above 2^38 could overflow.
  refine_until_optimal(solver, std::clamp(bit_width(highest) - digit_bits, 0, 38), unit, progress);
  keep_optimal_flows(network, solver);
}

// The costs are read one digit at a time, from the highest (Gabow and Tarjan 1989), and each step
// starts from the reduced costs of the step before. These stay small however many digits follow.
void minimize_cost(Network& network, const std::function<double(Node, Node)>& cost,
                   std::uint32_t longest_path, const StageProgress& progress) {
  keep_arcs_on_cycles(network);
  std::vector<double> unread(network.arcs());
  network.for_each_arc([&](Node tail, ArcId id, const Arc& arc) {
    if (tail > arc.head) return;
    unread[id] = cost(tail, arc.head);
    unread[arc.reverse] = -unread[id];
  });
  const Places places = places_of(unread);
  if (places.high < places.low) return;
  const int steps = (places.high - places.low) / digit_bits;
  const double digits_done = steps / (steps + 3.0);
  // The digits read so far are 1-optimal, and those unread add less than 1 to each arc. So no cycle
  // that is worth using has an arc whose reduced cost is beyond this.
  const Cost decisive = 2 * Cost{longest_path};

  std::vector<Cost> costs(network.arcs());
  int place = places.high;
  const auto read_down_to = [&](int next) {
    for (ArcId id = 0; id < network.arcs(); ++id) {
      costs[id] = costs[id] * (1 << (place - next)) + take_digits(unread[id], next);
    }
    place = next;
  };
  for (int step = 1; step <= steps && network.arcs() > 0; ++step) {
    read_down_to(place - digit_bits);
    PushRelabel solver(network, costs);
    solver.refine(1);
    std::vector<bool> keep(network.arcs());
    network.for_each_arc([&](Node tail, ArcId id, const Arc&) {
      costs[id] = solver.reduced_cost(tail, id);
      keep[id] = std::abs(costs[id]) <= decisive;
    });
    network.keep_arcs(keep);
    keep_marked(costs, keep);
    keep_marked(unread, keep);
    progress(digits_done * step / steps);
  }

  const int last_bits = place - places.low;
  if (network.arcs() == 0) return;
  read_down_to(places.low);
  const Cost unit = unit_for(longest_path);
  for (Cost& whole : costs) whole *= unit;
  PushRelabel solver(network, costs);
  const int bits = std::max(0, bit_width(longest_path) + last_bits - digit_bits);
  refine_until_optimal(solver, bits, unit, progress.rest_from(digits_done));
  keep_optimal_flows(network, solver);
}

}  // namespace classmatch::offline
