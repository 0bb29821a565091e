#include "peers.hpp"

#include <lemon/network_simplex.h>
#include <lemon/preflow.h>
#include <lemon/static_graph.h>
#include <suitesparse/btf.h>

#include <memory>

namespace classmatch::bench {
namespace {

template <class Capacity>
class Problem {
 public:
  /// Node 0 is the source; the items follow, then the agents, and last the sink.
  explicit Problem(const Network& network) : capacities_(graph_), costs_(graph_) {
    const int items = static_cast<int>(network.supplies.size());
    const int sink = 1 + items + network.agents;
    std::vector<std::pair<int, int>> arcs;
    arcs.reserve(sink + network.likers.size());
    for (int item = 0; item < items; ++item) arcs.emplace_back(0, 1 + item);
    for (int item = 0; item < items; ++item) {
      for (int at = network.offsets[item]; at < network.offsets[item + 1]; ++at) {
        arcs.emplace_back(1 + item, 1 + items + network.likers[at]);
      }
    }
    for (int agent = 1 + items; agent < sink; ++agent) arcs.emplace_back(agent, sink);
    graph_.build(sink + 1, arcs.begin(), arcs.end());
    const int likes_end = items + static_cast<int>(network.likers.size());
    for (int arc = 0; arc < graph_.arcNum(); ++arc) {
      const bool like = arc >= items && arc < likes_end;
      capacities_[Graph::arc(arc)] = arc < items ? static_cast<Capacity>(network.supplies[arc]) : 1;
      costs_[Graph::arc(arc)] = like && !network.costs.empty() ? network.costs[arc - items] : 0;
    }
  }

  /// Only the first phase, which is all that the value needs.
  double solve() const {
    lemon::Preflow<Graph, Graph::ArcMap<Capacity>> preflow(graph_, capacities_, Graph::node(0),
                                                           Graph::node(graph_.nodeNum() - 1));
    preflow.runMinCut();
    return preflow.flowValue();
  }

  double least_cost(int flow) const {
    lemon::NetworkSimplex<Graph, int, long long> simplex(graph_);
    simplex.upperMap(capacities_).costMap(costs_);
    simplex.stSupply(Graph::node(0), Graph::node(graph_.nodeNum() - 1), flow).run();
    return simplex.totalCost<double>();
  }

 private:
  using Graph = lemon::StaticDigraph;
  Graph graph_;
  Graph::ArcMap<Capacity> capacities_;
  Graph::ArcMap<int> costs_;
};

template <class Capacity>
std::function<double()> solver_of(const std::vector<Network>& networks) {
  std::vector<std::shared_ptr<Problem<Capacity>>> problems;
  problems.reserve(networks.size());
  for (const Network& network : networks)
    problems.push_back(std::make_shared<Problem<Capacity>>(network));
  return [problems] {
    double total = 0;
    for (const auto& problem : problems) total += problem->solve();
    return total;
  };
}

}  // namespace

std::function<double()> lemon_preflow(const std::vector<Network>& networks, bool unit) {
  return unit ? solver_of<int>(networks) : solver_of<double>(networks);
}

std::function<double()> lemon_network_simplex(const Network& network) {
  const auto problem = std::make_shared<Problem<int>>(network);
  return [problem, flow = static_cast<int>(problem->solve())] { return problem->least_cost(flow); };
}

std::function<double()> btf_matching(const Network& network) {
  return [own = network]() mutable -> double {
    std::vector<int> match(own.agents);
    std::vector<int> scratch(5 * own.supplies.size());
    double work = 0;
    return btf_maxtrans(own.agents, static_cast<int>(own.supplies.size()), own.offsets.data(),
                        own.likers.data(), 0, &work, match.data(), scratch.data());
  };
}

}  // namespace classmatch::bench
