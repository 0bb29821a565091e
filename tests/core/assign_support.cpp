#include "assign_support.hpp"

#include <algorithm>
#include <map>

namespace classmatch::testing {

Instance scored_instance(std::uint32_t seed, const std::vector<double>& scores) {
  Random random(seed, 0, Purpose::family);
  std::vector<std::uint32_t> sizes(1 + random.below(3));
  std::vector<std::uint32_t> capacities;
  const std::uint32_t most = 1 + random.below(3);
  for (std::uint32_t& size : sizes) {
    size = 1 + random.below(2);
    for (std::uint32_t n = 0; n < size; ++n) capacities.push_back(1 + random.below(most));
  }
  Instance instance(Classes(sizes, capacities), random.below(2) ? Prefer::low : Prefer::high);
  for (std::uint32_t items = 1 + random.below(4); items > 0; --items) {
    std::vector<Agent> likers;
    std::vector<double> given;
    for (Agent agent = 0; agent < capacities.size(); ++agent) {
      if (random.below(5) < 2) continue;
      likers.push_back(agent);
      given.push_back(scores[random.below(scores.size())]);
    }
    instance.add_item(likers, {.count = 1 + random.below(items == 1 ? 4 : 2),
                               .distinct = random.below(2) == 0,
                               .scores = given});
  }
  return instance;
}

std::vector<std::uint32_t> counts_of(const Instance& instance) {
  std::vector<std::uint32_t> counts(instance.items());
  for (std::uint32_t at = 0; at < instance.items(); ++at) counts[at] = instance.item(at).count;
  return counts;
}

std::vector<std::uint32_t> capacities_of(const Instance& instance) {
  std::vector<std::uint32_t> capacities(instance.classes().agents());
  for (Agent a = 0; a < capacities.size(); ++a) capacities[a] = instance.classes().capacity(a);
  return capacities;
}

void for_each_assignment(const Instance& instance, const std::vector<std::uint32_t>& counts,
                         const std::vector<std::uint32_t>& capacities,
                         const std::function<void(const std::vector<Placement>&)>& visit) {
  std::vector<Placement> likes;
  for (std::uint32_t item = 0; item < instance.items(); ++item) {
    for (const Agent agent : instance.item(item).likers) likes.push_back({item, agent, 0});
  }
  std::vector<std::uint32_t> left = counts;
  std::vector<std::uint32_t> room = capacities;
  // The copies on the likes count upwards like the digits of a number.
  for (bool more = true; more;) {
    visit(likes);
    more = false;
    for (auto& [item, agent, copies] : likes) {
      more = left[item] > 0 && room[agent] > 0 && (copies == 0 || !instance.item(item).distinct);
      const std::uint32_t next = more ? copies + 1 : 0;
      left[item] += copies - next;
      room[agent] += copies - next;
      copies = next;
      if (more) break;
    }
  }
}

bool is_valid(const Instance& instance, const std::vector<Placement>& placements) {
  std::map<std::uint32_t, std::uint32_t> used;
  std::map<Agent, std::uint32_t> loads;
  std::map<std::pair<std::uint32_t, Agent>, std::uint32_t> held;
  for (const auto& [index, agent, copies] : placements) {
    const Item item = instance.item(index);
    if (!std::binary_search(item.likers.begin(), item.likers.end(), agent)) return false;
    if ((used[index] += copies) > item.count) return false;
    if ((loads[agent] += copies) > instance.classes().capacity(agent)) return false;
    if ((held[{index, agent}] += copies) > 1 && item.distinct) return false;
  }
  return true;
}

}  // namespace classmatch::testing
