// Checks an assignment that a user made.
#pragma once

#include <optional>

#include "classmatch/share.hpp"

namespace classmatch {

struct PlacementFault {
  enum Kind : std::uint8_t { distinct, count, capacity };
  Kind kind;
  std::uint32_t position;  ///< The place in the list, from 0, at which the limit is first passed.
  std::uint32_t limit;
};

struct CheckedPlacements {
  std::vector<Placement> liked;
  std::vector<std::uint32_t> not_liked;  ///< The places in the list of the pairs that are no likes.
  std::optional<PlacementFault> fault;   ///< If this is set, the lists are unfinished.
};

/// A pair that is not a like counts towards no limit. Throws Error on an unknown item or agent.
CheckedPlacements check_placements(const Instance& instance, std::span<const Placement> placements);

}  // namespace classmatch
