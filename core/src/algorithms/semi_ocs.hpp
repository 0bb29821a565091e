// The multi-way semi-OCS of Gao, He, Huang, Nie, Yuan and Zhong (2021).
//
// Of the agents offered a share x that it has never selected, it selects one with probability
// proportional to x exp(y + y²/2 + c y³), where y is all that the agent was offered before. An
// agent offered y in all is then selected with probability at least 1 − exp(−y − y²/2 − c y³).
#pragma once

#include <optional>

#include "algorithms/agent_set.hpp"
#include "random.hpp"

namespace classmatch {

/// Each agent in [first, end) is offered `share`. The exponent is y + y²/2 + c y³ for what each was
/// offered before.
struct Offer {
  Agent first;
  Agent end;
  double share;
  double exponent;
};

class SemiOcs {
 public:
  explicit SemiOcs(std::uint32_t agents) : fresh_(agents) {}

  void start() { fresh_.fill(); }

  /// Selects an agent, or none if all who are offered a share have been selected before.
  std::optional<Agent> select(std::span<const Offer> offers, Random random);

 private:
  struct Candidate {
    const Offer* offer;
    std::uint32_t fresh;
    double running_weight;
  };

  AgentSet fresh_;  // The agents that have never been selected.
  std::vector<Candidate> candidates_;
};

}  // namespace classmatch
