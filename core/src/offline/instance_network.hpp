// An instance as a flow network. The copies of each item flow to its likers and on to their
// classes, or else to one node that takes the copies which nobody gets.
#pragma once

#include "classmatch/share.hpp"
#include "offline/network.hpp"
#include "random.hpp"

namespace classmatch::offline {

/// The items of which one more copy, and the agents for whom one more unit of capacity, would raise
/// the number of items that can be placed. Both lists are in ascending order.
struct Bottlenecks {
  std::vector<std::uint32_t> items;
  std::vector<Agent> agents;
};

class InstanceNetwork {
 public:
  /// Starts with a maximum flow. The nodes and the arcs are shuffled by `ties`, so that no choice
  /// between equally good flows depends on where an agent or an item is listed.
  InstanceNetwork(const Instance& instance, std::span<const std::uint32_t> copies, Random ties);

  Network& network() { return network_; }
  /// The items come first, then the agents, the node of the unfilled copies, and the classes.
  Node unfilled_node() const { return first_agent() + static_cast<Node>(agents_.size()); }
  Node first_class() const { return unfilled_node() + 1; }
  Node class_node(ClassId i) const { return class_nodes_[i]; }
  /// Every path and every cycle has fewer arcs than this.
  std::uint32_t longest_path() const;

  /// The score of the like that an edge stands for, or 0 for an edge that is no like.
  double score(Node tail, Node head) const;
  /// How many items each class holds in the flow that the network starts with.
  const std::vector<std::uint32_t>& class_values() const { return class_values_; }
  /// The present flow, by item and then by agent.
  std::vector<Placement> placements() const;
  /// Reads the two extreme minimum cuts. No arc may have been removed yet.
  Bottlenecks bottlenecks() const;

 private:
  enum class Direction : std::uint8_t { forward, backward };

  Node first_agent() const { return static_cast<Node>(items_.size()); }
  Network build(std::span<const std::uint32_t> copies, Random ties) const;
  void maximize_flow(std::span<const std::uint32_t> copies);
  std::vector<bool> reachable(std::vector<Node> queue, Direction direction) const;

  const Instance& instance_;
  std::vector<std::uint32_t> items_;  // The item of each item's node.
  std::vector<Agent> agents_;         // The agent of each agent's node.
  std::vector<Node> class_nodes_;
  Network network_;
  std::vector<std::uint32_t> class_values_;
};

}  // namespace classmatch::offline
