#include "offline/instance_network.hpp"

#include <algorithm>
#include <numeric>

#include "offline/max_flow.hpp"

namespace classmatch::offline {
namespace {

std::vector<std::uint32_t> shuffled_range(std::uint32_t first, std::uint32_t count, Random random) {
  std::vector<std::uint32_t> values(count);
  std::iota(values.begin(), values.end(), first);
  random.shuffle(values);
  return values;
}

/// The items that somebody likes. Those with the fewest likers come first, because
/// they choose first, and the maximum flow then has less to undo.
std::vector<std::uint32_t> liked_items(const Instance& instance, Random random) {
  const std::vector<std::uint32_t> shuffled = shuffled_range(0, instance.items(), random);
  std::vector<std::uint64_t> keys;
  for (std::uint32_t at = 0; at < shuffled.size(); ++at) {
    const std::uint64_t likers = instance.item(shuffled[at]).likers.size();
    if (likers > 0) keys.push_back(likers << 32U | at);
  }
  std::sort(keys.begin(), keys.end());
  std::vector<std::uint32_t> items;
  items.reserve(keys.size());
  for (const std::uint64_t key : keys) items.push_back(shuffled[static_cast<std::uint32_t>(key)]);
  return items;
}

}  // namespace

InstanceNetwork::InstanceNetwork(const Instance& instance, std::span<const std::uint32_t> copies,
                                 Random ties)
    : instance_(instance),
      items_(liked_items(instance, ties.fork(0))),
      agents_(shuffled_range(0, instance.classes().agents(), ties.fork(1))),
      class_nodes_(shuffled_range(first_class(), instance.classes().count(), ties.fork(2))),
      network_(build(copies, ties.fork(3))) {
  maximize_flow(copies);
}

Network InstanceNetwork::build(std::span<const std::uint32_t> copies, Random ties) const {
  const Classes& classes = instance_.classes();
  std::vector<Node> agent_nodes(agents_.size());
  for (Node node = first_agent(); node < unfilled_node(); ++node) {
    agent_nodes[agents_[node - first_agent()]] = node;
  }
  std::vector<std::uint32_t> degrees(first_class() + classes.count(), 1);
  for (Node node = 0; node < first_agent(); ++node) {
    const Likers likers = instance_.item(items_[node]).likers;
    degrees[node] += static_cast<std::uint32_t>(likers.size());
    for (const Agent agent : likers) ++degrees[agent_nodes[agent]];
  }
  degrees[unfilled_node()] = first_agent();
  for (ClassId i = 0; i < classes.count(); ++i) degrees[class_nodes_[i]] = classes.size(i);

  Network network(degrees);
  for (const Agent agent : agents_) {
    network.add_edge(agent_nodes[agent], class_nodes_[classes.of(agent)], classes.capacity(agent));
  }
  std::vector<Agent> likers;
  for (Node node = 0; node < first_agent(); ++node) {
    const Item item = instance_.item(items_[node]);
    const std::uint32_t count = copies[items_[node]];
    likers.assign(item.likers.begin(), item.likers.end());
    ties.shuffle(likers);
    for (const Agent agent : likers) {
      const std::uint32_t most = item.distinct ? 1 : std::min(count, classes.capacity(agent));
      network.add_edge(node, agent_nodes[agent], most);
    }
    network.add_edge(node, unfilled_node(), count);
  }
  return network;
}

void InstanceNetwork::maximize_flow(std::span<const std::uint32_t> copies) {
  constexpr std::int64_t unlimited = UINT32_MAX;
  for (Node node = 0; node < first_agent(); ++node) network_.excess(node) = copies[items_[node]];
  for (const Node node : class_nodes_) network_.excess(node) = -unlimited;
  send_excess(network_);
  for (const Node node : class_nodes_) {
    class_values_.push_back(static_cast<std::uint32_t>(network_.excess(node) + unlimited));
    network_.excess(node) = 0;
  }
  for (Node node = 0; node < first_agent(); ++node) {
    const ArcId to_unfilled = network_.end(node) - 1;
    network_.push(node, to_unfilled, static_cast<std::uint32_t>(network_.excess(node)));
  }
  network_.excess(unfilled_node()) = 0;
}

// Every edge joins an item or a class to an agent or to the node of the unfilled copies.
std::uint32_t InstanceNetwork::longest_path() const {
  const auto one_side = static_cast<std::uint32_t>(items_.size() + class_nodes_.size());
  return 2 * std::min(one_side, network_.nodes() - one_side) + 1;
}

double InstanceNetwork::score(Node tail, Node head) const {
  if (head >= unfilled_node()) return 0;
  const Item item = instance_.item(items_[tail]);
  if (item.scores.empty()) return 0;
  const Agent agent = agents_[head - first_agent()];
  const auto liker = std::lower_bound(item.likers.begin(), item.likers.end(), agent);
  return item.scores[liker - item.likers.begin()];
}

std::vector<Placement> InstanceNetwork::placements() const {
  std::vector<Placement> placements;
  for (const auto& [tail, head, amount] : network_.flows()) {
    if (head >= unfilled_node()) continue;
    placements.push_back({items_[tail], agents_[head - first_agent()], amount});
  }
  std::sort(placements.begin(), placements.end(), [](const Placement& a, const Placement& b) {
    return a.item != b.item ? a.item < b.item : a.agent < b.agent;
  });
  return placements;
}

Bottlenecks InstanceNetwork::bottlenecks() const {
  const std::vector<bool> reaches_room = reachable(class_nodes_, Direction::backward);
  const std::vector<bool> reached_by_copy = reachable({unfilled_node()}, Direction::forward);
  Bottlenecks found;
  for (Node node = 0; node < first_agent(); ++node) {
    if (reaches_room[node]) found.items.push_back(items_[node]);
  }
  for (Node node = first_agent(); node < unfilled_node(); ++node) {
    if (reached_by_copy[node]) found.agents.push_back(agents_[node - first_agent()]);
  }
  std::sort(found.items.begin(), found.items.end());
  std::sort(found.agents.begin(), found.agents.end());
  return found;
}

std::vector<bool> InstanceNetwork::reachable(std::vector<Node> queue, Direction direction) const {
  // The limit on such a like only repeats a count or a capacity, and would rise with it.
  const auto unlimited = [&](Node tail, Node head) {
    return tail < first_agent() && head < unfilled_node() && !instance_.item(items_[tail]).distinct;
  };
  std::vector<bool> reached(network_.nodes());
  for (const Node node : queue) reached[node] = true;
  for (std::size_t at = 0; at < queue.size(); ++at) {
    const Node node = queue[at];
    for (ArcId id = network_.begin(node); id < network_.end(node); ++id) {
      const Arc& arc = network_.arc(id);
      if (reached[arc.head]) continue;
      reached[arc.head] = direction == Direction::forward
                              ? arc.residual > 0 || unlimited(node, arc.head)
                              : arc.reverse_residual > 0 || unlimited(arc.head, node);
      if (reached[arc.head]) queue.push_back(arc.head);
    }
  }
  return reached;
}

}  // namespace classmatch::offline
