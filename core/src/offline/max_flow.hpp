// Dinic's algorithm, with many sources and many sinks.
#pragma once

#include "offline/network.hpp"

namespace classmatch::offline {

/// Sends as much as possible from the nodes with an excess to the nodes with a deficit. Returns a
/// minimum cut: 1 for each node that can still reach a deficit, and 0 for the others.
/// O(V²E) at worst, and O(E√V) for a matching.
std::vector<std::uint32_t> send_excess(Network& network);

}  // namespace classmatch::offline
