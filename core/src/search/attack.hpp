// An attack is a gauntlet in proportions, so that what works on a small one can be tried on a large
// one. Unlike the family, none of this is part of a link: it may change as the search improves.
//
// It uses only arithmetic that IEEE 754 fixes, so that every machine makes the same choices.
#pragma once

#include "families/gauntlet.hpp"
#include "random.hpp"

namespace classmatch {

enum class Goal : std::uint8_t { welfare, fairness };

struct Attack {
  double classes = 1;  ///< Small ones.
  double members = 1;  ///< Of each.
  double rate = 1;     ///< Shared items for each small agent.
  double room = 1;     ///< Agents of the large class for each shared item.
  double pace = 0;     ///< Rounds for each member.
  double taper = 0;
  double band = 0;
  double overlap = 0;  ///< The rounds that an agent of the large class likes. 0 is all.
  double decoys = 0;   ///< For each member.
  double bait = 0;     ///< For each small agent, rounded up in all.
  double depth = 0;
  double apart = 0;  ///< Triangles for each small class: 0 is one for all.
  double last = 0;
  double stairs = 0;
  bool watching = false;
  bool flip = false;
  bool front = false;
};

/// The instance, with `probes` trials of its own if it watches the algorithm. Parameters that make
/// no difference have their defaults.
Gauntlet gauntlet_of(const Attack& attack, std::uint32_t probes);

/// How many parts of the gauntlet are in use, beyond the two phases.
int ornaments(const Gauntlet& gauntlet);

/// What is known to hurt, each at several strengths. The search begins with these.
std::vector<std::vector<Attack>> known_attacks(Goal goal);

/// A small change, the start or end of one part, or a part taken from `other`.
Attack vary(Attack attack, const Attack& other, Goal goal, Random& random);

}  // namespace classmatch
