// LEMON's Preflow and SuiteSparse's btf_maxtrans. Building their graphs is not timed.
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
};

/// The sum of the networks' maximum flows. Unit supplies get integer capacities.
std::function<double()> lemon_preflow(const std::vector<Network>& networks, bool unit);

std::function<double()> btf_matching(const Network& network);

}  // namespace classmatch::bench
