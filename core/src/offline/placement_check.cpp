#include "offline/placement_check.hpp"

#include <algorithm>

namespace classmatch {

CheckedPlacements check_placements(const Instance& instance,
                                   std::span<const Placement> placements) {
  CheckedPlacements checked;
  std::vector<std::uint64_t> used(instance.items());
  std::vector<std::uint64_t> loads(instance.classes().agents());
  std::vector<std::size_t> first_like(instance.items() + 1);
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    first_like[index + 1] = first_like[index] + instance.item(index).likers.size();
  }
  std::vector<bool> held(first_like.back());
  for (std::uint32_t at = 0; at < placements.size() && !checked.fault; ++at) {
    const auto [index, agent, copies] = placements[at];
    const Item item = instance.item(index);
    const std::uint32_t capacity = instance.classes().capacity(agent);
    if (copies == 0) continue;
    const auto liker = std::lower_bound(item.likers.begin(), item.likers.end(), agent);
    if (liker == item.likers.end() || *liker != agent) {
      checked.not_liked.push_back(at);
      continue;
    }
    checked.liked.push_back(placements[at]);
    used[index] += copies;
    loads[agent] += copies;
    const std::size_t like = first_like[index] + (liker - item.likers.begin());
    if (item.distinct && (copies > 1 || held[like])) {
      checked.fault = {PlacementFault::distinct, at, 1};
    } else if (used[index] > item.count) {
      checked.fault = {PlacementFault::count, at, item.count};
    } else if (loads[agent] > capacity) {
      checked.fault = {PlacementFault::capacity, at, capacity};
    }
    held[like] = true;
  }
  return checked;
}

}  // namespace classmatch
