#pragma once

#include "classmatch/instance.hpp"

namespace classmatch::bench {

/// n agents in 4 classes and n items, each liked by 10 agents.
Instance sparse(std::uint32_t n);

/// 2,000 agents in 4 classes. Shuffled, they leave in a random order instead of in turn.
Instance triangle(bool shuffled);

/// The floor for any algorithm: reads a word for each like, and keeps each item's minimum.
class Scan {
 public:
  explicit Scan(const Instance& instance);
  double operator()() const;

 private:
  std::vector<std::uint32_t> words_;  // By agent.
  std::vector<std::uint32_t> ends_;
  std::vector<Agent> likers_;
};

}  // namespace classmatch::bench
