#pragma once

#include <cstdint>
#include <string>

#include "classmatch/rule.hpp"

namespace classmatch {

/// Each trial takes the arrivals as listed, permutes them, or draws as many with replacement.
enum class Order : std::uint8_t { given, shuffled, iid };

struct Options {
  std::string algorithm = "eftt";
  double gamma = 0.5;      ///< The threshold γ, in [0, 1].
  std::uint32_t seed = 1;  ///< Of the coins, of a random order and of a random family.
  std::uint32_t trials =
      1000;  ///< Runs to average over, if chance has a part; 1 to limits::trials.
  Order order = Order::given;
  Rule rule{};  ///< If set, it runs in place of `algorithm`.
};

}  // namespace classmatch
