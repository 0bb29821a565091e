// Dinic's algorithm, run on all the items that still have supply. It is used when augmenting paths
// are long.
#include <algorithm>

#include "flow/flow.hpp"

namespace classmatch {

/// A full agent has the level of the items that reach it first; items that it holds lie one deeper.
struct Flow::Levels {
  std::vector<std::uint32_t> of_item;
  std::vector<std::uint32_t> of_agent;
  std::vector<std::uint32_t> next_liker;  // Where the depth-first search continues at each item.
  std::vector<std::uint32_t> next_arc;    // Where it continues at each agent.
  bool found_room = false;
};

void Flow::run_phases() {
  steps_.resize(marks_.size());
  Levels levels{
      std::vector<std::uint32_t>(items_.size()), std::vector<std::uint32_t>(marks_.size()),
      std::vector<std::uint32_t>(items_.size()), std::vector<std::uint32_t>(marks_.size())};
  for (;;) {
    std::erase_if(pending_, [this](std::uint32_t item) { return !waits(item); });
    const std::size_t reached = find_levels(levels);
    if (!levels.found_room) {
      cut_off(reached);
      break;
    }
    for (const std::uint32_t root : pending_) block(root, levels);
  }
  for (const std::uint32_t item : pending_) items_[item].mark = cut;
  pending_.clear();
}

/// Gives a level to everything that can be reached from an item with supply, and returns the number
/// of full agents among them.
std::size_t Flow::find_levels(Levels& levels) {
  begin_search();
  levels.found_room = false;
  std::size_t reached = 0;
  const auto visit = [&](std::uint32_t item, std::uint32_t level) {
    items_[item].mark = search_;
    levels.of_item[item] = level;
    levels.next_liker[item] = 0;
    for (const Agent agent : likers(item)) {
      levels.found_room = levels.found_room || marks_[agent] == open;
      if (marks_[agent] == open || marks_[agent] >= search_) continue;
      marks_[agent] = search_;
      levels.of_agent[agent] = level;
      levels.next_arc[agent] = heads_[agent];
      steps_[reached++].agent = agent;
    }
  };

  for (const std::uint32_t root : pending_) visit(root, 0);
  for (std::size_t step = 0; step < reached; ++step) {
    const Agent agent = steps_[step].agent;
    for (std::uint32_t arc = heads_[agent]; arc != none; arc = arcs_[arc].next) {
      if (arcs_[arc].amount > 0 && items_[arcs_[arc].item].mark < search_) {
        visit(arcs_[arc].item, levels.of_agent[agent] + 1);
      }
    }
  }
  return reached;
}

/// Augments from the root item until its supply is placed, or no path through increasing levels is
/// left. The vectors of hops and steps serve as the stack.
void Flow::block(std::uint32_t root, Levels& levels) {
  hops_.assign(1, {root, none, none});
  while (supplies_[root].excess > 0) {
    const auto depth = static_cast<std::uint32_t>(hops_.size() - 1);
    const Hop top = hops_.back();
    std::uint32_t& position = levels.next_liker[top.item];
    if (position == items_[top.item].degree) {
      if (depth == 0) return;
      levels.next_arc[steps_[top.step].agent] = arcs_[top.arc].next;
      hops_.pop_back();
      continue;
    }
    const Agent agent = items_[top.item].likers[position];
    if (marks_[agent] == open) {
      augment({agent, depth});
      hops_.resize(1);
      continue;
    }
    std::uint32_t& arc = levels.next_arc[agent];
    const bool on_level = marks_[agent] == search_ && levels.of_agent[agent] == depth;
    while (on_level && arc != none &&
           (arcs_[arc].amount == 0 || levels.of_item[arcs_[arc].item] != depth + 1)) {
      arc = arcs_[arc].next;
    }
    if (!on_level || arc == none) {
      ++position;
      continue;
    }
    steps_[depth] = {agent, depth};
    hops_.push_back({arcs_[arc].item, arc, depth});
  }
}

}  // namespace classmatch
