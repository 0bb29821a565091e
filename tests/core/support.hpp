// Seeded instances, and slow but obvious answers that share no code with the core.
#pragma once

#include <doctest/doctest.h>

#include "algorithms/setup.hpp"
#include "classmatch/classmatch.hpp"
#include "random.hpp"

namespace classmatch::testing {

inline doctest::Approx near(double value, double tolerance = 1e-9) {
  return doctest::Approx(value).epsilon(tolerance).scale(1);
}

/// Up to 4 classes of up to 3 agents, and up to 8 items, some of them repeated.
Instance small_instance(std::uint32_t seed);

/// The same with capacities up to 3, scores, and counts up to 4. Half of the items are distinct if
/// `distinct` is set.
Instance instance_with_capacities(std::uint32_t seed, bool distinct);

/// The algorithms that know nothing of the items to come.
const std::vector<AlgorithmRow>& online_algorithms();

/// A γ that is often one of the end points.
double some_gamma(std::uint32_t seed);

/// The first `arrivals` arrivals, or all of them, with every repeat as an item of its own.
Instance written_out(const Instance& instance, std::uint32_t arrivals = limits::arrivals);

/// shares[arrival][agent], from a live matcher.
std::vector<std::vector<double>> matching_of(const Instance& instance, const Options& options);

/// The least cut between items with these supplies and the agents in [first, end), by trying every
/// set of agents.
double brute_force_cut(const Instance& instance, const std::vector<double>& supplies, Agent first,
                       Agent end);

}  // namespace classmatch::testing
