// One family that holds the known attacks and their mixtures: the stress test's large instances.
// It is ours, not the paper's. docs/tightness.md describes it, with the attacks as examples.
//
// There are k − 1 small classes and a large one, and four acts, of which any may be empty: bait for
// decoys, rounds of shared items, triangles in the small classes, and a triangle in the large one.
#pragma once

#include <array>

#include "families/family.hpp"

namespace classmatch {

/// The family's parameters. All but the three shares are whole numbers.
struct Gauntlet {
  double k;
  double q;       ///< Agents in a small class, beside its decoys.
  double large;   ///< Agents in the large class.
  double shared;  ///< Items that both the small classes and the large one like.
  double
      rounds;    ///< The shared items are dealt evenly to so many rounds, each with its own likers.
  double taper;  ///< The share of the small classes that leaves, evenly, between the rounds.
  double band;   ///< Only the last so many left in a small class like a round. 0 is all.
  double
      window;  ///< So many of the large class like a round, sliding from first to last. 0 is all.
  double decoys;     ///< Further agents in each small class, who like only bait.
  double baits;      ///< Items that come first, dealt evenly to the small classes' decoys.
  double depth;      ///< The share of the small classes that the triangles begin with.
  double triangles;  ///< The small classes are dealt evenly to so many triangles.
  double last;       ///< The share of the large class that its own triangle begins with.
  double stairs;     ///< The steps in which a triangle's agents leave. 0 is one by one.
  double probes;     ///< If 0 the last agents leave first; else the emptiest in so many own trials.
  double flip;       ///< 1 reverses the agents of each class.
  double front;      ///< 1 reverses the classes, so that the large one is first.

  bool operator==(const Gauntlet&) const = default;
};

struct GauntletField {
  const char* id;
  double Gauntlet::*value;
};

inline constexpr std::array<GauntletField, 17> gauntlet_fields{{
    {"k", &Gauntlet::k},
    {"q", &Gauntlet::q},
    {"large", &Gauntlet::large},
    {"shared", &Gauntlet::shared},
    {"rounds", &Gauntlet::rounds},
    {"taper", &Gauntlet::taper},
    {"band", &Gauntlet::band},
    {"window", &Gauntlet::window},
    {"decoys", &Gauntlet::decoys},
    {"baits", &Gauntlet::baits},
    {"depth", &Gauntlet::depth},
    {"triangles", &Gauntlet::triangles},
    {"last", &Gauntlet::last},
    {"stairs", &Gauntlet::stairs},
    {"probes", &Gauntlet::probes},
    {"flip", &Gauntlet::flip},
    {"front", &Gauntlet::front},
}};

/// The size of an instance to within rounding, known without building it.
struct Extent {
  double agents = 0;
  double items = 0;  ///< As stored, and so are the likes.
  double likes = 0;
  double rival_likes = 0;  ///< Each times the other classes that like its item.
  double arrivals = 0;     ///< With repeats written out, and so are the edges and groups.
  double edges = 0;
  double groups = 0;
};

/// The parameters must be within the ranges of the family's row.
Instance instance_of(const Gauntlet& gauntlet, const Setup& setup);

/// O(1).
Extent extent_of(const Gauntlet& gauntlet);

}  // namespace classmatch
