// The flat arrays in which an instance crosses the boundary.
#pragma once

#include "convert.hpp"

namespace classmatch::wasm {

/// wasm/src/core/bindings.ts describes the fields.
struct Graph {
  std::vector<std::uint32_t> class_sizes;
  std::optional<std::vector<std::uint32_t>> capacities;
  std::vector<std::uint32_t> offsets;
  std::vector<Agent> likers;
  std::vector<std::uint32_t> counts;
  std::optional<std::vector<std::uint8_t>> distinct;
  std::optional<std::vector<double>> scores;
  std::optional<Prefer> prefer;
  std::vector<Phase> phases;
};
CLASSMATCH_FIELDS(Graph, class_sizes, capacities, offsets, likers, counts, distinct, scores, prefer,
                  phases);

/// Throws Error if the graph is not a valid instance.
Instance instance_of(const Graph& graph);

/// The graph of an instance, or of its classes and phases alone.
Graph graph_of(const Instance& instance);
Graph graph_without_items(const Instance& instance);

}  // namespace classmatch::wasm
