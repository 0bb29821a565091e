// The strongly connected components of a residual graph.
#pragma once

#include "offline/network.hpp"

namespace classmatch::offline {

/// Labels each node with its strongly connected component in the residual graph. An arc between two
/// components lies on no cycle, so its flow cannot change while the excesses stay. O(V + E).
std::vector<std::uint32_t> strong_components(const Network& network);

}  // namespace classmatch::offline
