// Random likes. With skew, later classes are smaller and some agents like far more than others.
#include <algorithm>

#include "families/table.hpp"

namespace classmatch {

Generated random_family(const Arguments& arguments) {
  const std::uint32_t agents = arguments.whole("agents");
  const std::uint32_t items = arguments.whole("items");
  const double degree = std::min<double>(arguments.real("degree"), agents);
  const double skew = arguments.real("skew");
  Instance instance{Classes(skewed_sizes(arguments.whole("k"), agents, skew))};
  instance.reserve(items, static_cast<std::uint64_t>(items * degree));

  Random random = arguments.random();
  // This is computed on every call, because with a million agents that is far quicker than a lookup
  // in memory.
  const auto popularity = [skew, first = random](Agent agent) {
    return 1 / (1 + 15 * skew * first.skipped(agent).uniform());
  };
  double most_popular = 0;
  for (Agent agent = 0; agent < agents; ++agent) {
    most_popular = std::max(most_popular, popularity(agent));
  }
  random = random.skipped(agents);

  // The number of likers is uniform within half of `degree` on either side of it, or within less if
  // there are too few agents.
  const double width = std::min(degree, 2 * (agents - degree));
  std::vector<bool> drawn(agents);
  std::vector<Agent> likers;
  for (std::uint32_t item = 0; item < items; ++item) {
    const double mean = degree + width * (random.uniform() - 0.5);
    const auto count = std::min(agents, static_cast<std::uint32_t>(mean + random.uniform()));
    likers.clear();
    while (likers.size() < count) {
      const Agent agent = random.below(agents);
      if (drawn[agent]) continue;
      if (random.uniform() * most_popular > popularity(agent)) continue;
      drawn[agent] = true;
      likers.push_back(agent);
    }
    instance.add_item(likers);
    for (const Agent agent : likers) drawn[agent] = false;
  }
  return {std::move(instance)};
}

}  // namespace classmatch
