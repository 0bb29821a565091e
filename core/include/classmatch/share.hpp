#pragma once

#include "classmatch/instance.hpp"

namespace classmatch {

/// The part of an item that an agent receives.
struct Share {
  Agent agent;
  double amount;
};

}  // namespace classmatch
