#include "classmatch/classes.hpp"

#include <numeric>

#include "checks.hpp"

namespace classmatch {

Classes::Classes(const std::vector<std::uint32_t>& sizes) : first_{0} {
  if (sizes.empty()) throw Error("an instance needs at least one class");
  check_limit(sizes.size(), limits::classes, "classes");
  check_limit(std::accumulate(sizes.begin(), sizes.end(), std::uint64_t{0}), limits::agents,
              "agents");
  for (const std::uint32_t size : sizes) {
    if (size == 0) throw Error("class " + std::to_string(count()) + " (from 0) has no agents");
    class_of_.insert(class_of_.end(), size, static_cast<std::uint16_t>(count()));
    first_.push_back(first_.back() + size);
  }
}

Classes::Classes(const std::vector<std::uint32_t>& sizes,
                 const std::vector<std::uint32_t>& capacities)
    : Classes(sizes) {
  if (capacities.empty()) return;
  if (capacities.size() != agents()) throw Error("there must be one capacity for each agent");
  const auto total = std::accumulate(capacities.begin(), capacities.end(), std::uint64_t{0});
  check_limit(total, limits::agents, "agents, counting capacities");
  for (const auto capacity : capacities)
    check_range("a capacity", capacity, 1, limits::agents, true);
  if (total == agents()) return;
  capacity_before_.resize(capacities.size() + 1);
  std::partial_sum(capacities.begin(), capacities.end(), capacity_before_.begin() + 1);
}

}  // namespace classmatch
