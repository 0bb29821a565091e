// Two classes of q, and q items. The second class likes them all; the first is a triangle whose
// order is drawn from the seed. On it the fairness of RANDOM tends to tanh 1 (Hajiaghayi et al.).
#include "families/table.hpp"

namespace classmatch {

Generated one_sided(const Arguments& arguments) {
  const std::uint32_t q = arguments.whole("q");
  Instance instance{Classes({q, q})};
  instance.reserve(q, triangle_likes(q) + std::uint64_t{q} * q);
  std::vector<Agent> leaving;
  append_run(leaving, 0, q);
  arguments.random().shuffle(leaving);
  std::vector<Agent> likers;
  append_run(likers, 0, 2 * q);
  for (const Agent agent : leaving) {
    instance.add_item(likers);
    std::erase(likers, agent);
  }
  return {std::move(instance)};
}

}  // namespace classmatch
