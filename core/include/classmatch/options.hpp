#pragma once

#include <cstdint>
#include <string>

namespace classmatch {

struct Options {
  std::string algorithm = "eftt";
  double gamma = 0.5;           ///< The threshold γ, in [0, 1].
  std::uint32_t seed = 1;       ///< Of a randomized algorithm's coins and of a random family.
  std::uint32_t trials = 1000;  ///< Runs that a randomized algorithm's figures are averaged over.
};

}  // namespace classmatch
