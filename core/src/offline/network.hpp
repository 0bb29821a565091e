// A flow network with whole capacities, stored as its residual graph: each edge is a pair of
// opposite arcs, and the arcs that leave a node lie together.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "flow/flow.hpp"

namespace classmatch::offline {

using Node = std::uint32_t;
using ArcId = std::uint32_t;

struct Arc {
  Node head;
  ArcId reverse;
  std::uint32_t residual;
  /// A copy of the reverse arc's residual capacity, which saves backward searches a cache miss.
  std::uint32_t reverse_residual;
};

struct EdgeFlow {
  Node tail;
  Node head;
  std::uint32_t amount;
};

class Network {
 public:
  /// Makes room for degrees[v] edges at each node v. Exactly these must then be added.
  explicit Network(const std::vector<std::uint32_t>& degrees);

  /// Every edge runs from a lower node to a higher one, which tells it from its reverse arc.
  void add_edge(Node tail, Node head, std::uint32_t capacity) {
    const ArcId forward = next_free_[tail]++;
    const ArcId backward = next_free_[head]++;
    arcs_[forward] = {head, backward, capacity, 0};
    arcs_[backward] = {tail, forward, 0, capacity};
  }

  Node nodes() const { return static_cast<Node>(excess_.size()); }
  ArcId arcs() const { return static_cast<ArcId>(arcs_.size()); }
  ArcId begin(Node node) const { return first_[node]; }
  ArcId end(Node node) const { return first_[node + 1]; }
  const Arc& arc(ArcId id) const { return arcs_[id]; }
  /// What a node has yet to send. A negative excess is a deficit: what it has yet to receive.
  std::int64_t& excess(Node node) { return excess_[node]; }

  /// Calls visit(tail, id, arc) for every arc, in the order of their ids.
  template <class Visit>
  void for_each_arc(Visit visit) const {
    for (Node node = 0; node < nodes(); ++node) {
      for (ArcId id = begin(node); id < end(node); ++id) visit(node, id, arcs_[id]);
    }
  }

  /// Starts to load what `by_arc` holds for a node's first arcs into the processor's cache. Large
  /// networks otherwise spend most of their time waiting for memory.
  template <class T>
  void load_arcs(Node node, const std::vector<T>& by_arc) const {
    constexpr ArcId per_cache_line = 64 / sizeof(T);
    const ArcId last = std::min(end(node), begin(node) + 16);
    for (ArcId id = begin(node); id < last; id += per_cache_line) prefetch(&by_arc[id]);
    if (last > 0) prefetch(&by_arc[last - 1]);
  }
  void load_arcs(Node node) const { load_arcs(node, arcs_); }

  /// For a loop that is at position `at` of a list of nodes, does the same for a later node.
  template <class T>
  void load_ahead(const std::vector<Node>& list, std::size_t at,
                  const std::vector<T>& by_arc) const {
    constexpr std::size_t ahead = 6;
    if (at + 2 * ahead >= list.size()) return;
    prefetch(&first_[list[at + 2 * ahead]]);
    load_arcs(list[at + ahead], by_arc);
  }
  void load_ahead(const std::vector<Node>& list, std::size_t at) const {
    load_ahead(list, at, arcs_);
  }

  void set_residuals(ArcId id, std::uint32_t forward, std::uint32_t backward) {
    Arc& arc = arcs_[id];
    Arc& reverse = arcs_[arc.reverse];
    arc.residual = reverse.reverse_residual = forward;
    arc.reverse_residual = reverse.residual = backward;
  }
  void push(Node tail, ArcId id, std::uint32_t amount) {
    const Arc& arc = arcs_[id];
    set_residuals(id, arc.residual - amount, arc.reverse_residual + amount);
    excess_[tail] -= amount;
    excess_[arc.head] += amount;
  }

  /// Fixes the flow on the arcs that are not marked and removes them, so that later searches skip
  /// them. Both arcs of an edge must have the same mark. The other arcs keep their order.
  void keep_arcs(const std::vector<bool>& keep);
  /// Keeps the arcs whose two ends have the same label, and returns which those were.
  std::vector<bool> keep_arcs_within(const std::vector<std::uint32_t>& labels);

  /// The edges that carry flow, the removed ones included.
  std::vector<EdgeFlow> flows() const;

 private:
  std::vector<ArcId> first_;
  std::vector<ArcId> next_free_;
  std::vector<Arc> arcs_;
  std::vector<std::int64_t> excess_;
  std::vector<EdgeFlow> fixed_;
};

/// Removes the values whose mark is false, as Network::keep_arcs does with arcs.
template <class T>
void keep_marked(std::vector<T>& values, const std::vector<bool>& keep) {
  std::size_t kept = 0;
  for (std::size_t at = 0; at < values.size(); ++at) {
    if (keep[at]) values[kept++] = values[at];
  }
  values.resize(kept);
}

}  // namespace classmatch::offline
