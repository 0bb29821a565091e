#pragma once

#include "classmatch/instance.hpp"

namespace classmatch {

/// The part of an item that an agent receives.
struct Share {
  Agent agent;
  double amount;
};

/// An agent receives so many whole copies of a stored item.
struct Placement {
  std::uint32_t item;
  Agent agent;
  std::uint32_t copies = 1;
};

}  // namespace classmatch
