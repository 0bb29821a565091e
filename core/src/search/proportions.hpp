// The parameters of the family `gauntlet`, written as proportions, so that what hurts an algorithm
// on a small instance can be tried on a large one. No link stores them, so they may change.
//
// Only arithmetic that IEEE 754 fixes is used, so that every machine makes the same choices.
#pragma once

#include "families/gauntlet.hpp"
#include "metrics/table.hpp"
#include "random.hpp"

namespace classmatch {

/// A field without a comment means what it does in Gauntlet.
struct Proportions {
  double classes = 1;  ///< The number of small classes.
  double members = 1;  ///< The number of agents in each small class.
  double shared = 1;   ///< Shared items for each agent of the small classes.
  double large = 1;    ///< Agents of the large class for each shared item.
  double rounds = 0;   ///< Rounds for each member.
  double taper = 0;
  double band = 0;
  double overlap = 0;  ///< How many rounds an agent of the large class likes. 0 means all.
  double decoys = 0;   ///< Decoys for each member.
  double baits = 0;    ///< Items for the decoys, for each agent of the small classes.
  double depth = 0;
  double triangles = 0;  ///< Triangles for each small class. 0 means one for all classes.
  double last = 0;
  double stairs = 0;
  bool adaptive = false;  ///< Whether the emptiest agents leave first, and not the last ones.
  bool flip = false;
  bool front = false;
};

/// Rounds the proportions to parameters. An adaptive instance runs the algorithm `probes` times to
/// see which agents are emptiest. Parameters that make no difference get their defaults.
Gauntlet gauntlet_of(const Proportions& proportions, std::uint32_t probes);

/// Counts the optional features that the instance uses beyond the paper's two phases.
int extra_features(const Gauntlet& gauntlet);

/// The constructions that are known to lower a metric of this kind, each in several variants.
std::vector<std::vector<Proportions>> known_constructions(Denominator denominator);

/// Changes a number a little, turns a feature on or off, or copies a feature from `other`.
Proportions mutate(Proportions proportions, const Proportions& other, Denominator denominator,
                   Random& random);

}  // namespace classmatch
