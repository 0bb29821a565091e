#pragma once

#include "classmatch/instance.hpp"

namespace classmatch::bench {

/// n agents in 4 classes and n items, each liked by 10 agents.
Instance sparse(std::uint32_t n);

/// The same likes in one class, each with a whole score from 1 to `worst`. With one class and no
/// capacities, hindsight's aims are those of the plain minimum-cost problem.
Instance scored(std::uint32_t n, std::uint32_t worst);

/// 2,000 agents in 4 classes. Each item has one liker fewer than the one before. If `shuffled`,
/// that liker is a random one and not the last.
Instance triangle(bool shuffled);

/// The least work that any algorithm must do: it reads a word for each like, and keeps each item's
/// minimum.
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
