// The libraries that the core is measured against: LEMON's Preflow and NetworkSimplex, and
// SuiteSparse's btf_maxtrans. Building their graphs is not timed.
#pragma once

#include <functional>
#include <vector>

namespace classmatch::bench {

/// Items with supplies, and the agents from 0 that like them.
struct Network {
  int agents = 0;
  std::vector<double> supplies;
  std::vector<int> offsets{0};
  std::vector<int> likers;
  std::vector<int> costs;  ///< One for each liker, for the minimum-cost flow only.
};

/// The sum of the networks' maximum flows. Unit supplies get integer capacities.
std::function<double()> lemon_preflow(const std::vector<Network>& networks, bool unit);

/// The least total cost of a maximum flow, whose value is found beforehand and is not timed either.
std::function<double()> lemon_network_simplex(const Network& network);

std::function<double()> btf_matching(const Network& network);

}  // namespace classmatch::bench
