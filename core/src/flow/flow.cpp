#include "flow/flow.hpp"

#include <algorithm>
#include <numeric>

namespace classmatch {

void Flow::clear() {
  for (const Agent agent : used_) agents_[agent] = {};
  used_.clear();
  items_.clear();
  arcs_.clear();
  pending_.clear();
  agents_in_cut_ = 0;
  edges_ = 0;
  value_ = {};
}

void Flow::add(Likers likers, double supply) {
  const auto degree = static_cast<std::uint32_t>(likers.size());
  if (items_.empty() || items_.back().likers != likers.data() || items_.back().degree != degree) {
    items_.push_back({likers.data(), degree, degree, 0});
    edges_ += degree;
  }
  const auto item = static_cast<std::uint32_t>(items_.size() - 1);
  if (items_[item].mark == cut) return;
  if (pending_.empty() || pending_.back() != item) pending_.push_back(item);
  items_[item].excess += supply;
}

double Flow::settle() {
  order_by_degree();
  std::size_t waiting = 0;
  for (const std::uint32_t item : pending_) {
    fill_likers(item);
    if (items_[item].excess > 0) pending_[waiting++] = item;
  }
  pending_.resize(waiting);

  // Random graphs need a few passes over the edges in all; more hints at long paths.
  work_ = 0;
  while (!pending_.empty() && work_ <= 16 * edges_) {
    const ItemNode& item = items_[pending_.back()];
    if (item.excess > 0 && item.mark != cut) {
      search_from(pending_.back());
    } else {
      pending_.pop_back();
    }
  }
  if (!pending_.empty()) run_phases();
  return value_.value();
}

std::vector<Flow::Assignment> Flow::assignments() const {
  std::vector<Assignment> result;
  for (const Agent agent : used_) {
    for (std::uint32_t arc = agents_[agent].arcs; arc != none; arc = arcs_[arc].next) {
      if (arcs_[arc].amount > 0) result.push_back({arcs_[arc].item, agent, arcs_[arc].amount});
    }
  }
  return result;
}

/// Items with the fewest likers choose first, which leaves few paths to find. A counting sort.
void Flow::order_by_degree() {
  if (pending_.size() < 2) return;
  std::uint32_t lowest = none;
  std::uint32_t highest = 0;
  for (const std::uint32_t item : pending_) {
    lowest = std::min(lowest, items_[item].degree);
    highest = std::max(highest, items_[item].degree);
  }
  if (lowest == highest) return;
  buckets_.assign(highest - lowest + 2, 0);
  for (const std::uint32_t item : pending_) ++buckets_[items_[item].degree - lowest + 1];
  std::partial_sum(buckets_.begin(), buckets_.end(), buckets_.begin());
  sorted_.resize(pending_.size());
  for (const std::uint32_t item : pending_)
    sorted_[buckets_[items_[item].degree - lowest]++] = item;
  pending_.swap(sorted_);
}

void Flow::fill_likers(std::uint32_t item) {
  ItemNode& node = items_[item];
  for (; node.unfilled > 0; --node.unfilled) {
    const Agent agent = node.likers[node.unfilled - 1];
    AgentNode& target = agents_[agent];
    if (target.room == 0) continue;
    const double amount = std::min(node.excess, target.room);
    if (target.arcs != none && arcs_[target.arcs].item == item) {
      arcs_[target.arcs].amount += amount;
    } else {
      add_arc(item, agent, amount);
    }
    target.room -= amount;
    node.excess -= amount;
    value_.add(amount);
    if (node.excess == 0) return;
  }
}

void Flow::add_arc(std::uint32_t item, Agent agent, double amount) {
  std::uint32_t& head = agents_[agent].arcs;
  if (head == none) used_.push_back(agent);
  arcs_.push_back({amount, item, head});
  head = static_cast<std::uint32_t>(arcs_.size() - 1);
}

/// Adds to the flow on an edge, and reuses an emptied arc where it can.
void Flow::send(std::uint32_t item, Agent agent, double amount) {
  std::uint32_t spare = none;
  for (std::uint32_t arc = agents_[agent].arcs; arc != none; arc = arcs_[arc].next) {
    if (arcs_[arc].item == item) {
      arcs_[arc].amount += amount;
      return;
    }
    if (arcs_[arc].amount == 0) spare = arc;
  }
  if (spare == none) return add_arc(item, agent, amount);
  arcs_[spare].item = item;
  arcs_[spare].amount = amount;
}

/// Pushes all that fits along the `via` links from root to end. False if that emptied an arc.
bool Flow::augment(std::uint32_t root, Agent end) {
  double narrowest = items_[root].excess + 1;
  for (std::uint32_t item = agents_[end].via_item; item != root;
       item = agents_[items_[item].via_agent].via_item) {
    narrowest = std::min(narrowest, arcs_[items_[item].via_arc].amount);
  }
  const double amount = std::min({narrowest, items_[root].excess, agents_[end].room});
  for (Agent agent = end;;) {
    const std::uint32_t item = agents_[agent].via_item;
    send(item, agent, amount);
    if (item == root) break;
    arcs_[items_[item].via_arc].amount -= amount;
    agent = items_[item].via_agent;
  }
  items_[root].excess -= amount;
  agents_[end].room -= amount;
  value_.add(amount);
  return amount < narrowest;
}

void Flow::begin_search() {
  if (++search_ == cut) {
    for (AgentNode& agent : agents_) agent.mark = agent.mark == cut ? cut : 0;
    for (ItemNode& item : items_) item.mark = item.mark == cut ? cut : 0;
    search_ = 1;
  }
  reached_.clear();
}

/// Breadth-first search that augments as it finds room, until the root is placed, the search tree
/// breaks, or nothing more can be reached.
void Flow::search_from(std::uint32_t root) {
  begin_search();
  const auto visit = [&](std::uint32_t item) {
    items_[item].mark = search_;
    work_ += items_[item].degree;
    for (const Agent agent : likers(item)) {
      AgentNode& node = agents_[agent];
      if (node.mark >= search_) continue;
      node.mark = search_;
      node.via_item = item;
      reached_.push_back(agent);
      if (node.room > 0 && (!augment(root, agent) || items_[root].excess == 0)) return false;
    }
    return true;
  };

  if (!visit(root)) return;
  for (std::size_t at = 0; at < reached_.size();
       ++at) {  // NOLINT(modernize-loop-convert): it grows
    const Agent agent = reached_[at];
    for (std::uint32_t arc = agents_[agent].arcs; arc != none; arc = arcs_[arc].next) {
      const std::uint32_t item = arcs_[arc].item;
      if (arcs_[arc].amount == 0 || items_[item].mark >= search_) continue;
      items_[item].via_agent = agent;
      items_[item].via_arc = arc;
      if (!visit(item)) return;
    }
  }
  items_[root].mark = cut;
  cut_off_reached();
}

void Flow::cut_off_reached() {
  for (const Agent agent : reached_) agents_[agent].mark = cut;
  agents_in_cut_ += static_cast<std::uint32_t>(reached_.size());
}

}  // namespace classmatch
