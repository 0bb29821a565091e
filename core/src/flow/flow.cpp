#include "flow/flow.hpp"

#include <algorithm>

namespace classmatch {

void Flow::clear() {
  for (const Agent agent : used_) {
    marks_[agent] = open;
    rooms_[agent] = 1;
    heads_[agent] = none;
  }
  used_.clear();
  items_.clear();
  supplies_.clear();
  arcs_.clear();
  pending_.clear();
  search_ = full;
  agents_in_cut_ = 0;
  edges_ = 0;
  value_ = {};
}

void Flow::add(Likers likers, double supply) {
  const auto degree = static_cast<std::uint32_t>(likers.size());
  if (items_.empty() || items_.back().likers != likers.data() || items_.back().degree != degree) {
    items_.push_back({likers.data(), degree, 0});
    supplies_.push_back({0, degree});
    edges_ += degree;
  }
  const auto item = static_cast<std::uint32_t>(items_.size() - 1);
  if (items_[item].mark == cut) return;
  if (pending_.empty() || pending_.back() != item) pending_.push_back(item);
  supplies_[item].excess += supply;
}

double Flow::settle() {
  fill();
  // Random graphs need a few passes over the edges in all; more hints at long paths.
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

std::vector<Flow::Assignment> Flow::assignments() const {
  std::vector<Assignment> result;
  for (const Agent agent : used_) {
    for (std::uint32_t arc = heads_[agent]; arc != none; arc = arcs_[arc].next) {
      if (arcs_[arc].amount > 0) result.push_back({arcs_[arc].item, agent, arcs_[arc].amount});
    }
  }
  return result;
}

/// Adds to the flow on an edge, and reuses an emptied arc where it can.
void Flow::send(std::uint32_t item, Agent agent, double amount) {
  std::uint32_t spare = none;
  for (std::uint32_t arc = heads_[agent]; arc != none; arc = arcs_[arc].next) {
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

/// Pushes all that fits from the root to the agent of `end`. False if that emptied an arc.
bool Flow::augment(Step end) {
  const std::uint32_t root = hops_.front().item;
  const double wanted = std::min(supplies_[root].excess, rooms_[end.agent]);
  double narrowest = 2;  // More than any room.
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

/// Puts the agents of the first so many steps in the cut.
void Flow::cut_off(std::size_t steps) {
  for (std::size_t step = 0; step < steps; ++step) marks_[steps_[step].agent] = cut;
  agents_in_cut_ += static_cast<std::uint32_t>(steps);
}

}  // namespace classmatch
