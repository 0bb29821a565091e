#pragma once

#include <cstdint>
#include <string>

#include "classmatch/rule.hpp"

namespace classmatch {

/// Each trial takes the arrivals as listed, permutes them, or draws as many with replacement.
enum class Order : std::uint8_t { given, shuffled, iid };

/// Is told now and then which part of a long computation is done, from 0 to 1. It may throw, which
/// cancels the computation.
using Progress = std::function<void(double done)>;

struct Options {
  std::string algorithm = "eftt";
  double gamma = 0.5;      ///< The threshold γ, in [0, 1].
  std::uint32_t seed = 1;  ///< Seeds the algorithm, a random order and a random family.
  /// How many runs to average over, if the algorithm or the order is random; 1 to limits::trials.
  std::uint32_t trials = 1000;
  Order order = Order::given;
  Rule rule{};  ///< If a rule is set, it runs in place of `algorithm`.
  /// What the algorithm `forecast` expects to arrive: another instance with the same classes, which
  /// must outlive the call or the matcher. If it is null, a run takes the instance itself.
  const Instance* forecast = nullptr;
  Progress progress{};
};

}  // namespace classmatch
