// Random likes. With skew, later classes are smaller and some agents like far more than others.
#include <algorithm>

#include "families/table.hpp"

namespace classmatch {
namespace {

/// One agent for each class, and the rest in proportion to 1 / (1 + 3 skew i).
std::vector<std::uint32_t> skewed_sizes(std::uint32_t k, std::uint32_t agents, double skew) {
  if (agents < k) throw Error("agents must be at least k, so that no class is empty");
  const auto weight = [skew](ClassId i) { return 1 / (1 + 3 * skew * i); };
  double total = 0;
  for (ClassId i = 0; i < k; ++i) total += weight(i);
  std::vector<std::uint32_t> sizes;
  std::uint32_t dealt = 0;
  for (ClassId i = 0; i < k; ++i) {
    sizes.push_back(1 + static_cast<std::uint32_t>((agents - k) * weight(i) / total));
    dealt += sizes.back();
  }
  for (ClassId i = 0; dealt < agents; ++dealt, i = (i + 1) % k) ++sizes[i];
  return sizes;
}

}  // namespace

Generated random_family(const Arguments& arguments) {
  const std::uint32_t agents = arguments.whole("agents");
  const std::uint32_t items = arguments.whole("items");
  const double degree = std::min<double>(arguments.real("degree"), agents);
  const double skew = arguments.real("skew");
  Instance instance{Classes(skewed_sizes(arguments.whole("k"), agents, skew))};
  instance.reserve(items, static_cast<std::uint64_t>(items * degree));

  Random random = arguments.random();
  std::vector<double> popularity(agents);
  for (double& chance : popularity) chance = 1 / (1 + 15 * skew * random.uniform());
  const double most_popular = *std::max_element(popularity.begin(), popularity.end());

  // The number of likers is uniform around `degree`, as widely as half of it and the agents allow.
  const double width = std::min(degree, 2 * (agents - degree));
  std::vector<std::uint32_t> last_liked(agents, items);
  std::vector<Agent> likers;
  for (std::uint32_t item = 0; item < items; ++item) {
    const double mean = degree + width * (random.uniform() - 0.5);
    const auto count = std::min(agents, static_cast<std::uint32_t>(mean + random.uniform()));
    likers.clear();
    while (likers.size() < count) {
      const Agent agent = random.below(agents);
      if (last_liked[agent] == item) continue;
      if (random.uniform() * most_popular > popularity[agent]) continue;
      last_liked[agent] = item;
      likers.push_back(agent);
    }
    instance.add_item(likers);
  }
  return {std::move(instance)};
}

}  // namespace classmatch
