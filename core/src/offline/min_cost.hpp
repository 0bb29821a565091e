// Two minimum-cost problems, both solved exactly by cost scaling. Each moves flow around cycles
// only, so every node keeps its balance. Each then narrows the network, so that the flows which
// remain possible are exactly the optimal ones.
#pragma once

#include "offline/network.hpp"
#include "offline/progress.hpp"

namespace classmatch::offline {

/// Minimizes the sum of the squared flows on the edges into the nodes from `first` on.
/// No path may have `longest_path` arcs or more.
void minimize_squared_flows(Network& network, Node first, std::uint32_t longest_path,
                            const StageProgress& progress);

/// Minimizes the total cost, where cost(tail, head) is the cost of a unit on an edge. Costs may be
/// any finite numbers, and are never rounded. The time grows with the number of binary digits from
/// the highest digit of any cost to the lowest.
void minimize_cost(Network& network, const std::function<double(Node, Node)>& cost,
                   std::uint32_t longest_path, const StageProgress& progress);

}  // namespace classmatch::offline
