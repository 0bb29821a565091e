// Tarjan's algorithm, with a stack of its own in place of recursion.
#include "offline/components.hpp"

#include <algorithm>

namespace classmatch::offline {

std::vector<std::uint32_t> strong_components(const Network& network) {
  constexpr std::uint32_t unvisited = 0;
  constexpr std::uint32_t finished = UINT32_MAX;
  struct Visit {
    Node node;
    ArcId next;
    std::uint32_t number;
  };
  std::vector<std::uint32_t> component(network.nodes());
  std::vector<std::uint32_t> lowlink(network.nodes(), unvisited);
  std::vector<Visit> visits;
  std::vector<Node> open;
  std::uint32_t count = 0;
  const auto enter = [&](Node node) {
    lowlink[node] = ++count;
    visits.push_back({node, network.begin(node), count});
    open.push_back(node);
  };
  for (Node root = 0; root < network.nodes(); ++root) {
    if (lowlink[root] == unvisited) enter(root);
    while (!visits.empty()) {
      auto& [node, next, number] = visits.back();
      for (; next < network.end(node); ++next) {
        const Arc& arc = network.arc(next);
        if (arc.residual == 0) continue;
        // The arc is looked at again after its head has been visited.
        if (lowlink[arc.head] == unvisited) break;
        lowlink[node] = std::min(lowlink[node], lowlink[arc.head]);
      }
      if (next < network.end(node)) {
        enter(network.arc(next).head);
        continue;
      }
      for (; lowlink[node] == number; open.pop_back()) {
        component[open.back()] = node;
        lowlink[open.back()] = finished;
      }
      visits.pop_back();
    }
  }
  return component;
}

}  // namespace classmatch::offline
