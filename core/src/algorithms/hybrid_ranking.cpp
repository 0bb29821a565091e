#include "algorithms/hybrid_ranking.hpp"

#include <bit>

namespace classmatch {

HybridRanking::HybridRanking(const Classes& classes, double threshold)
    : classes_(classes), threshold_(threshold), keys_(classes.agents()) {}

void HybridRanking::start(std::uint32_t seed, std::uint32_t trial) {
  const Ranks ranks(seed, trial);
  for (Agent agent = 0; agent < keys_.size(); ++agent) {
    // A mask, since a branch here would be a coin toss.
    const std::uint32_t priority = ranks.rank(agent) <= threshold_ ? ~0U : 0;
    keys_[agent] =
        (priority & (matched + 1 + classes_.of(agent))) | (~priority & ranks.ticket(agent));
  }
  coins_ = Random(seed, trial, Purpose::arrivals);
  arrived_ = 0;
}

std::span<const Share> HybridRanking::arrive(const Item& item) {
  shares_.clear();
  explain(Rule::unassigned);
  if (item.count == 1 && item.likers.size() <= 64) {
    give_one(item.likers);
  } else {
    give_to_drawn_classes(item);
    if (shares_.size() < item.count) give_to_lowest_ranks(item.likers, item.count - shares_.size());
  }
  arrived_ += item.count;
  return shares_;
}

void HybridRanking::give(Agent agent) {
  keys_[agent] = matched;
  shares_.push_back({agent, 1});
}

/// Both rules in one pass without branches, for one arrival with at most 64 likers. The two
/// functions below do the same for any item.
void HybridRanking::give_one(Likers likers) {
  std::uint64_t firsts = 0;  // A bit for each class's first free liker of priority.
  std::size_t classes = 0;
  std::uint32_t highest = matched;
  std::uint64_t lowest = std::uint64_t{matched} << 32U;
  for (std::size_t at = 0; at < likers.size(); ++at) {
    const std::uint32_t key = keys_[likers[at]];
    const std::uint64_t first = key > highest;
    firsts |= first << at;
    classes += first;
    highest = std::max(highest, key);
    lowest = std::min(lowest, std::uint64_t{key} << 32U | likers[at]);
  }
  if (classes > 0) {
    const std::uint32_t drawn = coins_.fork(arrived_).below(classes);
    // Drops `drawn` bits; always going three rounds makes the loop predictable.
    for (std::uint32_t n = 0; n < 3 || n < drawn; ++n) firsts &= firsts - (n < drawn);
    give(likers[std::countr_zero(firsts)]);
    explain(Rule::drawn_class, classes);
  } else if (lowest >> 32U < matched) {
    give(static_cast<Agent>(lowest));
    explain(Rule::lowest_rank);
  }
}

void HybridRanking::give_to_drawn_classes(const Item& item) {
  const auto has_priority = [this](Agent agent) { return keys_[agent] > matched; };
  contenders_.collect(item, has_priority);
  while (!contenders_.empty()) {
    const auto drawn = coins_.fork(arrived_ + shares_.size()).below(contenders_.size());
    give(*contenders_[drawn].first);
    explain(Rule::drawn_class, contenders_.size());
    if (shares_.size() == item.count) return;
    contenders_.refresh(drawn, has_priority);
  }
}

void HybridRanking::give_to_lowest_ranks(Likers likers, std::size_t copies) {
  ranked_.clear();
  for (const Agent agent : likers) {
    if (keys_[agent] != matched) ranked_.push_back(std::uint64_t{keys_[agent]} << 32U | agent);
  }
  const auto last = ranked_.begin() + static_cast<std::ptrdiff_t>(std::min(copies, ranked_.size()));
  std::partial_sort(ranked_.begin(), last, ranked_.end());
  for (auto entry = ranked_.begin(); entry != last; ++entry) {
    give(static_cast<Agent>(*entry));
    explain(Rule::lowest_rank);
  }
}

}  // namespace classmatch
