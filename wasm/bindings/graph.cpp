#include "graph.hpp"

#include <cmath>

namespace classmatch::wasm {

Instance instance_of(const Graph& graph) {
  const std::size_t items = graph.counts.size();
  if (graph.offsets.size() != items + 1 || graph.offsets.back() > graph.likers.size() ||
      !std::is_sorted(graph.offsets.begin(), graph.offsets.end()) ||
      (graph.distinct && graph.distinct->size() != items) ||
      (graph.scores && graph.scores->size() != graph.likers.size())) {
    throw Error("the arrays of this instance do not fit together");
  }
  Instance instance(Classes(graph.class_sizes, graph.capacities.value_or(std::vector<Agent>())),
                    graph.prefer.value_or(Prefer::none));
  instance.reserve(items, graph.likers.size());
  for (std::size_t index = 0; index < items; ++index) {
    const std::uint32_t begin = graph.offsets[index];
    const std::uint32_t degree = graph.offsets[index + 1] - begin;
    ItemOptions options{graph.counts[index], graph.distinct && (*graph.distinct)[index] != 0};
    if (graph.scores && degree > 0 && !std::isnan((*graph.scores)[begin])) {
      options.scores = std::span(*graph.scores).subspan(begin, degree);
    }
    instance.add_item(Likers(graph.likers).subspan(begin, degree), options);
  }
  for (const auto& [name, end] : graph.phases) instance.add_phase(name, end);
  return instance;
}

Graph graph_without_items(const Instance& instance) {
  const Classes& classes = instance.classes();
  Graph graph{.offsets = {0}, .phases = instance.phases()};
  for (ClassId i = 0; i < classes.count(); ++i) graph.class_sizes.push_back(classes.size(i));
  if (classes.has_capacities()) graph.capacities.emplace(classes.agents());
  for (Agent agent = 0; graph.capacities && agent < classes.agents(); ++agent) {
    (*graph.capacities)[agent] = classes.capacity(agent);
  }
  if (instance.prefer() != Prefer::none) graph.prefer = instance.prefer();
  return graph;
}

Graph graph_of(const Instance& instance) {
  Graph graph = graph_without_items(instance);
  graph.likers.reserve(instance.stored_likes());
  if (graph.prefer) graph.scores.emplace(instance.stored_likes(), NAN);
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    if (graph.scores) {
      std::copy(item.scores.begin(), item.scores.end(), graph.scores->data() + graph.likers.size());
    }
    if (item.distinct && !graph.distinct) graph.distinct.emplace(instance.items());
    if (item.distinct) (*graph.distinct)[index] = 1;
    graph.likers.insert(graph.likers.end(), item.likers.begin(), item.likers.end());
    graph.offsets.push_back(static_cast<std::uint32_t>(graph.likers.size()));
    graph.counts.push_back(item.count);
  }
  return graph;
}

}  // namespace classmatch::wasm
