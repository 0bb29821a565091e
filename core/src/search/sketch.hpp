// A small instance, in the form in which a hunt changes it.
#pragma once

#include "classmatch/instance.hpp"

namespace classmatch {

struct Sketch {
  std::vector<std::uint32_t> class_sizes;
  std::vector<std::uint32_t> items;  ///< Each a set of likers, as bits.

  bool operator==(const Sketch&) const = default;
};

/// Less the items that nobody likes.
Instance instance_of(const Sketch& sketch);

}  // namespace classmatch
