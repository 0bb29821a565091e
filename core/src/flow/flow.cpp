#include "flow/flow.hpp"

#include <algorithm>
#include <limits>

namespace classmatch {

Flow::Flow(const Classes& classes) : Flow(classes.agents()) {
  if (!classes.has_capacities()) return;
  classes_ = &classes;
  for (Agent agent = 0; agent < agents_; ++agent) rooms_[agent] = classes.capacity(agent);
}

void Flow::clear() {
  for (const Agent agent : used_) {
    marks_[agent] = open;
    rooms_[agent] = classes_ != nullptr && agent < agents_ ? classes_->capacity(agent) : 1;
    heads_[agent] = none;
  }
  if (classes_ != nullptr) {
    limited_likers_.clear();
    limited_likes_.clear();
  }
  used_.clear();
  items_.clear();
  supplies_.clear();
  arcs_.clear();
  pending_.clear();
  search_ = full;
  edges_ = 0;
  value_ = {};
}

std::uint32_t Flow::add(Likers likers, double supply) {
  const auto degree = static_cast<std::uint32_t>(likers.size());
  if (items_.empty() || items_.back().likers != likers.data() || items_.back().degree != degree) {
    items_.push_back({likers.data(), degree, 0});
    supplies_.push_back({0, degree});
    edges_ += degree;
  }
  const auto item = static_cast<std::uint32_t>(items_.size() - 1);
  if (items_[item].mark == cut) return item;
  if (pending_.empty() || pending_.back() != item) pending_.push_back(item);
  supplies_[item].excess += supply;
  return item;
}

double Flow::settle() {
  fill();
  // Random graphs need a few passes over the edges in all; more suggests that paths are long.
  for (work_ = 0; !pending_.empty() && work_ <= 16 * edges_;) {
    if (waits(pending_.back())) {
      search_from(pending_.back());
    } else {
      pending_.pop_back();
    }
  }
  if (!pending_.empty()) run_phases();
  return value_.value();
}

/// An item can give up some of its flow exactly if an unplaced item reaches it, and then all its
/// likers are in the cut.
bool Flow::has_essential_item() const {
  for (std::uint32_t item = 0; item < items_.size(); ++item) {
    if (is_stand_in(item)) continue;
    for (const Agent agent : likers(item)) {
      if (!in_cut(agent)) return true;
    }
  }
  return false;
}

std::vector<Flow::Assignment> Flow::assignments() const {
  std::vector<Assignment> result;
  for (const Agent agent : used_) {
    for (std::uint32_t arc = heads_[agent]; arc != none; arc = arcs_[arc].next) {
      if (arcs_[arc].amount == 0 || is_stand_in(arcs_[arc].item)) continue;
      const Agent real = agent < agents_ ? agent : limited_likes_[agent - agents_][0];
      result.push_back({arcs_[arc].item, real, arcs_[arc].amount});
    }
  }
  return result;
}

/// Adds to the flow on an edge, and reuses an emptied arc where it can.
void Flow::send(std::uint32_t item, Agent agent, double amount) {
  std::uint32_t spare = none;
  // An agent of large capacity has a long list. A second arc for one edge is cheaper than a search.
  std::uint32_t looks = classes_ != nullptr ? 16 : none;
  for (std::uint32_t arc = heads_[agent]; arc != none && looks-- > 0; arc = arcs_[arc].next) {
    if (arcs_[arc].item == item) {
      arcs_[arc].amount += amount;
      return;
    }
    if (arcs_[arc].amount == 0) spare = arc;
  }
  if (spare == none) {
    add_arc(item, agent, amount);
  } else {
    arcs_[spare].item = item;
    arcs_[spare].amount = amount;
  }
}

/// Pushes as much flow as fits along the path from the root item to the agent of `end`. Returns
/// false if that emptied an arc of the path.
bool Flow::augment(Step end) {
  const std::uint32_t root = hops_.front().item;
  const double wanted = std::min(supplies_[root].excess, rooms_[end.agent]);
  double narrowest = std::numeric_limits<double>::infinity();
  for (std::uint32_t hop = end.hop; hop != 0; hop = steps_[hops_[hop].step].hop) {
    narrowest = std::min(narrowest, arcs_[hops_[hop].arc].amount);
  }
  const double amount = std::min(narrowest, wanted);
  for (Step step = end;; step = steps_[hops_[step.hop].step]) {
    send(hops_[step.hop].item, step.agent, amount);
    if (step.hop == 0) break;
    arcs_[hops_[step.hop].arc].amount -= amount;
  }
  take(root, end.agent, amount);
  return amount < narrowest;
}

void Flow::begin_search() {
  if (++search_ < cut) return;
  for (std::uint32_t& mark : marks_) mark = mark == cut ? cut : std::min(mark, full);
  for (ItemNode& item : items_) item.mark = item.mark == cut ? cut : 0;
  search_ = full + 1;
}

/// Moves the agents that the first steps of the search reached into the cut.
void Flow::cut_off(std::size_t steps) {
  for (std::size_t step = 0; step < steps; ++step) marks_[steps_[step].agent] = cut;
}

}  // namespace classmatch
