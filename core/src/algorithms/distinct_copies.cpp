#include "algorithms/distinct_copies.hpp"

#include <algorithm>

#include "rounding.hpp"

namespace classmatch {

namespace {

double rest_of_copy(double held) { return held < 1 - rounding_noise ? 1 - held : 0; }

}  // namespace

bool distinct_can_bind(const Instance& instance, Order order) {
  const Classes& classes = instance.classes();
  for (std::uint32_t index = 0; classes.has_capacities() && index < instance.items(); ++index) {
    const Item item = instance.item(index);
    if (!item.distinct || (order == Order::iid ? instance.arrivals() : item.count) < 2) continue;
    for (const Agent agent : item.likers) {
      if (classes.capacity(agent) > 1) return true;
    }
  }
  return false;
}

DistinctCopies::DistinctCopies(const Classes& classes, std::unique_ptr<Algorithm> algorithm,
                               bool lists_copies)
    : WrappedAlgorithm(classes), lists_copies_(lists_copies), limits_(classes.agents(), 1) {
  inner_ = std::move(algorithm);
}

void DistinctCopies::start(std::uint32_t seed, std::uint32_t trial) {
  held_.clear();
  inner_->start(seed, trial);
}

Item DistinctCopies::without_holders(const Item& item) {
  likers_.clear();
  groups_.clear();
  scores_.clear();
  for (const Group& group : item.groups) {
    const auto begin = static_cast<std::uint32_t>(likers_.size());
    for (std::uint32_t at = group.begin; at < group.end; ++at) {
      if (limits_[item.likers[at]] == 0) continue;
      likers_.push_back(item.likers[at]);
      if (!item.scores.empty()) scores_.push_back(item.scores[at]);
    }
    const auto end = static_cast<std::uint32_t>(likers_.size());
    if (end > begin) groups_.push_back({group.class_id, begin, end});
  }
  return {likers_, groups_, item.count, item.index, true, scores_};
}

std::span<const Share> DistinctCopies::place(const Item& item, const Holdings& held) {
  if (held.empty()) return inner_->arrive(item);
  const auto lift_limits = [&] {
    inner_->limit_shares({});
    for (const Agent agent : item.likers) limits_[agent] = 1;
  };
  for (const auto& [agent, amount] : held) limits_[agent] = rest_of_copy(amount);
  inner_->limit_shares({limits_, {}});
  try {
    const auto shares = inner_->arrive(without_holders(item));
    lift_limits();
    return shares;
  } catch (...) {  // A live matcher goes on after a rule has thrown.
    lift_limits();
    throw;
  }
}

bool DistinctCopies::has_room(const Item& item, const Holdings& held) const {
  return std::any_of(item.likers.begin(), item.likers.end(), [&](Agent agent) {
    const auto holding = held.find(agent);
    return load(agent) < classes().capacity(agent) &&
           (holding == held.end() || rest_of_copy(holding->second) > 0);
  });
}

/// Calls visit(copy, shares) for each copy that is given to anyone.
template <class Visit>
void DistinctCopies::place_copies(const Item& item, Visit visit) {
  Holdings& held = held_[item.index];
  for (std::uint32_t copy = 0; copy < item.count; ++copy) {
    const auto shares = place(item.times(1), held);
    for (const auto [agent, amount] : shares) held[agent] += amount;
    visit(copy, shares);
    if (!shares.empty() || copy + 1 == item.count || has_room(item, held)) continue;
    // Nobody can take any of the other copies either, so they can be passed on together.
    place(item.times(item.count - copy - 1), held);
    break;
  }
  if (held.empty()) held_.erase(item.index);
}

std::span<const Share> DistinctCopies::arrive(const Item& item) {
  if (!item.distinct) return inner_->arrive(item);
  shares_.clear();
  Holdings totals;
  place_copies(item, [&](std::uint32_t /*copy*/, std::span<const Share> shares) {
    for (const Share& share : shares) {
      if (lists_copies_) {
        shares_.push_back(share);
      } else {
        totals[share.agent] += share.amount;
      }
    }
  });
  for (const auto& [agent, amount] : totals) shares_.push_back({agent, amount});
  return shares_;
}

void DistinctCopies::trace(const Item& item, std::vector<Gain>& gains) {
  if (!item.distinct) return inner_->trace(item, gains);
  place_copies(item, [&](std::uint32_t copy, std::span<const Share> shares) {
    add_gains(shares, copy, gains);
  });
}

}  // namespace classmatch
