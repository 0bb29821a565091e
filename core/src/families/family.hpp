// The types and helper functions that all families of instances share.
//
// Stored links name a family and its parameters, so its output and its defaults must never change.
// For the same reason families use only arithmetic that IEEE 754 fixes to the last bit.
#pragma once

#include <optional>

#include "algorithms/setup.hpp"
#include "classmatch/generate.hpp"
#include "random.hpp"

namespace classmatch {

/// Every parameter of a family, checked, with the defaults filled in.
struct Arguments {
  Parameters values;
  Setup setup;

  double real(std::string_view name) const { return values.find(name)->second; }
  std::uint32_t whole(std::string_view name) const {
    return static_cast<std::uint32_t>(real(name));
  }
  Random random() const { return {setup.seed, 0, Purpose::family}; }
};

/// Where agents and items lie in the unit square, as x, y, x, y, …
struct Map {
  std::vector<double> agents;
  std::vector<double> items;
  double radius;
};

struct Generated {
  Instance instance;
  std::optional<Map> map{};
};

/// Appends the agents first, first + 1, … to a list of likers.
inline void append_run(std::vector<Agent>& likers, Agent first, std::uint32_t count) {
  const std::size_t start = likers.size();
  likers.resize(start + count);
  for (std::uint32_t n = 0; n < count; ++n) likers[start + n] = first + n;
}

/// Class sizes: each class gets one agent, and class i gets a part of the rest in proportion to 1 /
/// (1 + 3 skew i).
std::vector<std::uint32_t> skewed_sizes(std::uint32_t k, std::uint32_t agents, double skew);

/// The number of likes in a triangle of n items, which is 1 + 2 + … + n.
inline std::uint64_t triangle_likes(std::uint64_t n) { return n * (n + 1) / 2; }

}  // namespace classmatch
