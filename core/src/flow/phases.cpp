// Dinic's algorithm over all the items that wait, for networks with long augmenting paths.
#include <algorithm>

#include "flow/flow.hpp"

namespace classmatch {

/// An agent has the level of the items that reach it first; items that it holds lie one deeper.
struct Flow::Levels {
  std::vector<std::uint32_t> of_item;
  std::vector<std::uint32_t> of_agent;
  std::vector<std::uint32_t> next_liker;  // Where the depth-first search goes on, by item
  std::vector<std::uint32_t> next_arc;    // and by agent.
};

void Flow::run_phases() {
  Levels levels{
      std::vector<std::uint32_t>(items_.size()), std::vector<std::uint32_t>(agents_.size()),
      std::vector<std::uint32_t>(items_.size()), std::vector<std::uint32_t>(agents_.size())};
  for (;;) {
    std::erase_if(pending_, [this](std::uint32_t item) {
      return items_[item].excess == 0 || items_[item].mark == cut;
    });
    if (!find_levels(levels)) break;
    for (const std::uint32_t root : pending_) block(root, levels);
  }
  for (const std::uint32_t item : pending_) items_[item].mark = cut;
  cut_off_reached();
  pending_.clear();
}

/// Labels all that the waiting items reach. True if some of it has room.
bool Flow::find_levels(Levels& levels) {
  begin_search();
  bool found_room = false;
  const auto visit = [&](std::uint32_t item, std::uint32_t level) {
    items_[item].mark = search_;
    levels.of_item[item] = level;
    levels.next_liker[item] = 0;
    for (const Agent agent : likers(item)) {
      AgentNode& node = agents_[agent];
      if (node.mark >= search_) continue;
      node.mark = search_;
      levels.of_agent[agent] = level;
      levels.next_arc[agent] = node.arcs;
      found_room = found_room || node.room > 0;
      reached_.push_back(agent);
    }
  };

  for (const std::uint32_t root : pending_) visit(root, 0);
  for (std::size_t at = 0; at < reached_.size();
       ++at) {  // NOLINT(modernize-loop-convert): it grows
    const Agent agent = reached_[at];
    for (std::uint32_t arc = agents_[agent].arcs; arc != none; arc = arcs_[arc].next) {
      if (arcs_[arc].amount > 0 && items_[arcs_[arc].item].mark < search_) {
        visit(arcs_[arc].item, levels.of_agent[agent] + 1);
      }
    }
  }
  return found_room;
}

/// Augments from the root until it is placed or no path down the levels is left. The `via` links
/// serve as the stack.
void Flow::block(std::uint32_t root, Levels& levels) {
  for (std::uint32_t item = root; items_[root].excess > 0;) {
    const ItemNode& node = items_[item];
    if (levels.next_liker[item] == node.degree) {
      if (item == root) return;
      levels.next_arc[node.via_agent] = arcs_[node.via_arc].next;
      item = agents_[node.via_agent].via_item;
      continue;
    }
    const Agent agent = node.likers[levels.next_liker[item]];
    const std::uint32_t level = levels.of_item[item];
    if (agents_[agent].mark != search_ || levels.of_agent[agent] != level) {
      ++levels.next_liker[item];
      continue;
    }
    agents_[agent].via_item = item;
    if (agents_[agent].room > 0) {
      augment(root, agent);
      item = root;
      continue;
    }
    std::uint32_t& arc = levels.next_arc[agent];
    while (arc != none &&
           (arcs_[arc].amount == 0 || levels.of_item[arcs_[arc].item] != level + 1)) {
      arc = arcs_[arc].next;
    }
    if (arc == none) {
      ++levels.next_liker[item];
      continue;
    }
    item = arcs_[arc].item;
    items_[item].via_agent = agent;
    items_[item].via_arc = arc;
  }
}

}  // namespace classmatch
