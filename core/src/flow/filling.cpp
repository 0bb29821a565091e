// A good start: items pour straight into their likers, in an order that leaves few paths to find.
#include <algorithm>
#include <numeric>

#include "flow/flow.hpp"

namespace classmatch {
namespace {

/// An item with more likers will find room anyway, and weighing them all would cost too much.
constexpr std::uint32_t most_weighed = 24;

}  // namespace

void Flow::fill() {
  const auto placed = [this](std::uint32_t item) { return supplies_[item].excess <= 0; };
  std::erase_if(pending_, placed);
  const bool crowd = pending_.size() >= 32;
  const auto weighs = [&](std::uint32_t item) {
    return crowd && items_[item].degree <= most_weighed;
  };
  if (crowd) demands_.resize(marks_.size());
  for (const std::uint32_t item : pending_) {
    if (weighs(item)) ask(item);
  }
  order_by_degree();
  for (const std::uint32_t item : pending_) {
    fill_sole_suitors();
    if (!weighs(item)) {
      fill_in_turn(item);
    } else if (!placed(item)) {
      withdraw(item);
      fill_least_wanted(item);
    }
  }
  sole_.clear();
  std::erase_if(pending_, placed);
}

/// Items with the fewest likers choose first. A counting sort.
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

inline void Flow::pour(std::uint32_t item, Agent agent) {
  const double amount = std::min(supplies_[item].excess, rooms_[agent]);
  const std::uint32_t head = heads_[agent];
  // Only the latest item can get more supply, so an arc that it has is usually at the head.
  if (item + 1 == items_.size() && head != none && arcs_[head].item == item) {
    arcs_[head].amount += amount;
  } else {
    add_arc(item, agent, amount);
  }
  take(item, agent, amount);
}

/// From the last liker down, since in a triangle the last ones are the first to leave.
void Flow::fill_in_turn(std::uint32_t item) {
  Supply& supply = supplies_[item];
  const Agent* const likers = items_[item].likers;
  const std::uint32_t* const marks = marks_.data();
  std::uint32_t left = supply.unfilled;
  while (supply.excess > 0) {
    while (left > 0 && marks[likers[left - 1]] != open) --left;
    if (left == 0) break;
    pour(item, likers[left - 1]);
  }
  supply.unfilled = left;
}

/// The item's wish is what it would ask of each liker if it spread its supply evenly.
void Flow::ask(std::uint32_t item) {
  const std::uint32_t wish = supplies_[item].wish =
      pressure_of(std::min(1.0, supplies_[item].excess / std::max(1U, items_[item].degree)));
  for (const Agent agent : likers(item)) {
    Demand& demand = demands_[agent];
    demand = {demand.wishes + wish, demand.suitors + 1, demand.suitor ^ item};
    if (demand.suitors == 1) sole_.push_back(agent);
  }
}

void Flow::withdraw(std::uint32_t item) {
  for (const Agent agent : likers(item)) {
    Demand& demand = demands_[agent];
    demand = {demand.wishes - supplies_[item].wish, demand.suitors - 1, demand.suitor ^ item};
    if (demand.suitors == 1) sole_.push_back(agent);
  }
}

/// Karp and Sipser's rule: an agent that only one item still asks for can do no better than that.
void Flow::fill_sole_suitors() {
  for (std::size_t at = 0; at < sole_.size();) {  // The list grows as it is read.
    const Agent agent = sole_[at++];
    if (demands_[agent].suitors != 1 || marks_[agent] != open) continue;
    const std::uint32_t item = demands_[agent].suitor;
    pour(item, agent);
    if (supplies_[item].excess == 0) withdraw(item);
  }
  sole_.clear();
}

/// Prefers the liker under the least pressure: its load, plus the wishes of the items still to
/// fill. The agents left with room are then much-liked ones, which searches find quickly.
void Flow::fill_least_wanted(std::uint32_t item) {
  while (supplies_[item].excess > 0) {
    std::uint64_t best = std::uint64_t{none} << 32U;
    for (const Agent agent : likers(item)) {
      const std::uint32_t pressure =
          marks_[agent] == open ? demands_[agent].wishes + pressure_of(1 - rooms_[agent]) : none;
      best = std::min(best, std::uint64_t{pressure} << 32U | agent);
    }
    if (best >> 32U == none) return;
    pour(item, static_cast<Agent>(best));
  }
}

}  // namespace classmatch
