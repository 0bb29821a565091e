#include "algorithms/hybrid_ranking.hpp"

namespace classmatch {

HybridRanking::HybridRanking(const Classes& classes, double threshold)
    : threshold_(threshold), keys_(classes.agents()) {}

void HybridRanking::start(std::uint32_t seed, std::uint32_t trial) {
  const Ranks ranks(seed, trial);
  for (Agent agent = 0; agent < keys_.size(); ++agent) {
    keys_[agent] = ranks.rank(agent) <= threshold_ ? priority : ranks.ticket(agent);
  }
  coins_ = Random(seed, trial, Purpose::arrivals);
  arrived_ = 0;
}

std::span<const Share> HybridRanking::arrive(const Item& item) {
  shares_.clear();
  explain(Rule::unassigned);
  give_to_drawn_classes(item);
  if (shares_.size() < item.count) give_to_lowest_ranks(item.likers, item.count - shares_.size());
  arrived_ += item.count;
  return shares_;
}

void HybridRanking::give(Agent agent) {
  keys_[agent] = matched;
  shares_.push_back({agent, 1});
}

void HybridRanking::give_to_drawn_classes(const Item& item) {
  const auto has_priority = [this](Agent agent) { return keys_[agent] == priority; };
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
