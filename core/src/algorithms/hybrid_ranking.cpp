// Two short cuts for a single arrival, which together make a run about twice as fast. They make the
// same choices as HybridRanking::assign, where the algorithm is written as in the paper.
#include "algorithms/hybrid_ranking.hpp"

#include <array>

namespace classmatch {

bool HybridRanking::assign_single(Likers likers) {
  constexpr std::size_t few = 16;
  if (likers.size() <= few) {
    // This finds each class's first liker of priority. It has no branch on priority, which the
    // processor could not predict.
    std::array<Agent, few> firsts{};
    std::size_t found = 0;
    ClassId next_class = 0;
    for (const Agent agent : likers) {
      const ClassId beyond = (classes().of(agent) + 1) * static_cast<ClassId>(has_priority(agent));
      firsts[found] = agent;
      found += beyond > next_class;
      next_class = std::max(next_class, beyond);
    }
    if (found > 0) {
      match(firsts[random_for(0).below(found)], Branch::drawn_class, found);
      return true;
    }
  }
  // If the lowest rank has no priority then no rank has, and nothing needs to be sorted.
  const auto lowest = lowest_of(likers, ranks_);
  if (lowest && has_priority(*lowest)) return false;
  if (lowest) match(*lowest, Branch::lowest_rank, 0);
  return true;
}

}  // namespace classmatch
