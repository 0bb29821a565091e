// An instance that is small enough to write down like by like, and to change one like at a time.
#pragma once

#include <optional>

#include "classmatch/instance.hpp"

namespace classmatch {

struct SmallInstance {
  static constexpr std::uint32_t most_agents = 24;
  static constexpr std::uint32_t most_items = 32;
  /// A small witness has at most this many agents, and at most this many items.
  static constexpr std::uint32_t witness_limit = 8;

  std::vector<std::uint32_t> class_sizes;
  std::vector<std::uint32_t> items;  ///< Bit a of an item is set if agent a likes it.

  std::uint32_t agents() const;
  std::uint32_t likes() const;
  bool operator==(const SmallInstance&) const = default;
};

/// Leaves out the items that nobody likes.
Instance instance_of(const SmallInstance& small);

/// Writes the instance down like by like, if it is within the limits of a small witness.
std::optional<SmallInstance> small_form(const Instance& instance);

/// Triangles and lone agents of several sizes, each in both agent orders. They are the textbook
/// worst cases, and a search from random instances can miss them.
std::vector<SmallInstance> known_small_instances();

}  // namespace classmatch
