// The greedy start of a flow: items go straight to their likers, in an order that leaves few
// augmenting paths to find.
#include <algorithm>
#include <numeric>

#include "flow/flow.hpp"

namespace classmatch {
namespace {

/// Likers are compared only for items that have at most this many. An item with more will find a
/// free one anyway, and comparing them all would cost too much.
constexpr std::uint32_t most_weighed = 24;

}  // namespace

void Flow::fill() {
  const auto placed = [this](std::uint32_t item) { return supplies_[item].excess <= 0; };
  std::erase_if(pending_, placed);
  const bool many_items = pending_.size() >= 32;
  const auto weighs = [&](std::uint32_t item) {
    return many_items && items_[item].degree <= most_weighed;
  };
  if (many_items) demands_.resize(marks_.size());
  for (const std::uint32_t item : pending_) {
    if (weighs(item)) add_request(item);
  }
  order_by_degree();
  for (const std::uint32_t item : pending_) {
    fill_forced_agents();
    if (!weighs(item)) {
      fill_in_turn(item);
    } else if (!placed(item)) {
      remove_request(item);
      fill_least_wanted(item);
    }
  }
  forced_.clear();
  std::erase_if(pending_, placed);
}

/// Orders the items by their number of likers, with a counting sort, so that those with the fewest
/// choose first.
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
  // Only the latest item can get more supply, so its arc to this agent, if it has one, is usually
  // first in the agent's list.
  if (item + 1 == items_.size() && head != none && arcs_[head].item == item) {
    arcs_[head].amount += amount;
  } else {
    add_arc(item, agent, amount);
  }
  take(item, agent, amount);
}

/// Fills the likers from the last one down, since in a triangular instance the last ones have the
/// fewest other items.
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

/// An item asks of each liker what that liker would get if its supply were spread evenly.
void Flow::add_request(std::uint32_t item) {
  const std::uint32_t request = supplies_[item].request =
      units_of(std::min(1.0, supplies_[item].excess / std::max(1U, items_[item].degree)));
  for (const Agent agent : likers(item)) {
    Demand& demand = demands_[agent];
    demand = {demand.requested + request, demand.items + 1, demand.item_xor ^ item};
    if (demand.items == 1) forced_.push_back(agent);
  }
}

void Flow::remove_request(std::uint32_t item) {
  for (const Agent agent : likers(item)) {
    Demand& demand = demands_[agent];
    demand = {demand.requested - supplies_[item].request, demand.items - 1, demand.item_xor ^ item};
    if (demand.items == 1) forced_.push_back(agent);
  }
}

/// Applies Karp and Sipser's rule: an agent that only one remaining item likes can be given to that
/// item without loss.
void Flow::fill_forced_agents() {
  for (std::size_t at = 0; at < forced_.size();) {  // The list grows as it is read.
    const Agent agent = forced_[at++];
    if (demands_[agent].items != 1 || marks_[agent] != open) continue;
    const std::uint32_t item = demands_[agent].item_xor;
    pour(item, agent);
    if (supplies_[item].excess == 0) remove_request(item);
  }
  forced_.clear();
}

/// Prefers the liker whose room exceeds by most what the unplaced items ask of it. The agents left
/// with room are then much-liked ones, which searches find quickly.
void Flow::fill_least_wanted(std::uint32_t item) {
  // A key holds the pressure above the agent, so that one minimum finds both.
  constexpr unsigned agent_bits = 26;
  constexpr std::int64_t no_room = std::int64_t{1} << 34U;
  constexpr std::int64_t positive = std::int64_t{1} << 30U;
  while (supplies_[item].excess > 0) {
    std::int64_t best = no_room << agent_bits;
    for (const Agent agent : likers(item)) {
      const std::int64_t pressure =
          marks_[agent] == open ? positive + demands_[agent].requested + units_of(1 - rooms_[agent])
                                : no_room;
      best = std::min(best, pressure << agent_bits | agent);
    }
    if (best >> agent_bits == no_room) return;
    pour(item, static_cast<Agent>(best & ((1U << agent_bits) - 1)));
  }
}

}  // namespace classmatch
