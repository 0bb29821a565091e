// The agents and their classes, which is all that an online algorithm knows in advance (paper §3).
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "classmatch/error.hpp"

namespace classmatch {

/// Agents are numbered from 0 in agent order: class by class.
using Agent = std::uint32_t;
using ClassId = std::uint32_t;
using Likers = std::span<const Agent>;

namespace limits {
inline constexpr std::uint32_t agents = 2'000'000;
inline constexpr std::uint32_t classes = 1'000;
inline constexpr std::uint32_t arrivals = 10'000'000;
inline constexpr std::uint32_t stored_likes = 20'000'000;
inline constexpr std::uint32_t trials = 1'000'000;
}  // namespace limits

/// The partition of the agents into classes, and how many items each agent can take. The accessors
/// are O(1), and throw Error on a class or an agent that does not exist.
class Classes {
 public:
  /// Throws Error if there is no class, a class is empty or a limit is passed. O(agents).
  explicit Classes(const std::vector<std::uint32_t>& sizes);

  /// `capacities` has one entry of at least 1 for each agent, or is empty if all are 1. Together
  /// they may not pass limits::agents.
  Classes(const std::vector<std::uint32_t>& sizes, const std::vector<std::uint32_t>& capacities);

  std::uint32_t count() const {
    return first_.empty() ? 0 : static_cast<std::uint32_t>(first_.size() - 1);
  }
  std::uint32_t agents() const { return first(count()); }
  /// The first agent of class i; for i = count(), the number of agents.
  Agent first(ClassId i) const {
    if (i >= first_.size()) detail::refuse_index("class", i, count());
    return first_[i];
  }
  std::uint32_t size(ClassId i) const {
    if (i >= count()) detail::refuse_index("class", i, count());
    return first_[i + 1] - first_[i];
  }
  ClassId of(Agent agent) const {
    if (agent >= class_of_.size()) detail::refuse_index("agent", agent, class_of_.size());
    return class_of_[agent];
  }

  /// Whether any agent can take more than one item.
  bool has_capacities() const { return !capacity_before_.empty(); }
  std::uint32_t capacity(Agent agent) const {
    if (agent >= class_of_.size()) detail::refuse_index("agent", agent, class_of_.size());
    return has_capacities() ? capacity_before_[agent + 1] - capacity_before_[agent] : 1;
  }
  /// The most that class i can hold: the sum of its agents' capacities.
  std::uint32_t class_capacity(ClassId i) const {
    if (!has_capacities()) return size(i);
    return capacity_before_[first(i) + size(i)] - capacity_before_[first(i)];
  }

  bool operator==(const Classes& other) const {
    return first_ == other.first_ && capacity_before_ == other.capacity_before_;
  }

 private:
  std::vector<Agent> first_;
  std::vector<std::uint16_t> class_of_;
  std::vector<std::uint32_t> capacity_before_;  // Running sums, or empty if all capacities are 1.
};

}  // namespace classmatch
