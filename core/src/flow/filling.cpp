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
  const bool crowd = pending_.size() >= 32;
  const auto weighs = [&](std::uint32_t item) {
    return crowd && items_[item].degree <= most_weighed;
  };
  for (std::size_t at = 0; crowd && at < pending_.size(); ++at) {
    if (!weighs(pending_[at])) continue;
    const std::uint32_t wish = wish_of(pending_[at]);
    for (const Agent agent : likers(pending_[at]))
      pressures_[agent] += pressures_[agent] == none ? 0 : wish;
  }
  order_by_degree();
  std::size_t waiting = 0;
  for (std::size_t at = 0; at < pending_.size(); ++at) {
    const std::uint32_t item = pending_[at];
    if (at + 4 < pending_.size() && items_[pending_[at + 4]].degree > 0)
      prefetch(items_[pending_[at + 4]].likers);
    if (weighs(item)) {
      fill_least_wanted(item);
    } else {
      fill_in_turn(item);
    }
    if (supplies_[item].excess > 0) pending_[waiting++] = item;
  }
  pending_.resize(waiting);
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

/// What the item would ask of each liker if it spread its supply evenly.
std::uint32_t Flow::wish_of(std::uint32_t item) const {
  return pressure_of(std::min(1.0, supplies_[item].excess / std::max(1U, items_[item].degree)));
}

/// Prefers the liker under the least pressure: its load, plus the wishes of the items still to
/// fill. The agents left with room are then much-liked ones, which searches find quickly.
void Flow::fill_least_wanted(std::uint32_t item) {
  for (std::uint32_t wish = wish_of(item); supplies_[item].excess > 0; wish = 0) {
    std::uint64_t best = std::uint64_t{none} << 32U;
    for (const Agent agent : likers(item)) {
      const std::uint32_t pressure = pressures_[agent] - (pressures_[agent] == none ? 0 : wish);
      pressures_[agent] = pressure;
      best = std::min(best, std::uint64_t{pressure} << 32U | agent);
    }
    if (best >> 32U == none) return;
    pour(item, static_cast<Agent>(best));
  }
}

}  // namespace classmatch
