// Gauntlet is one family that contains all the hard instances that we know, and their mixtures. The
// stress test searches its parameters. It is ours and not the paper's, and docs/tightness.md
// describes it with examples.
//
// There are k − 1 small classes and a large one. The items come in four acts, any of which may be
// empty: items that only spare agents of the small classes like, rounds of items that all classes
// like, triangles in the small classes, and a triangle in the large class. A triangle is a series
// of items of which each is liked by fewer agents than the one before. An agent "leaves" when it
// likes none of the later items of its act.
#pragma once

#include <array>

#include "families/family.hpp"

namespace classmatch {

/// The family's parameters. All are whole numbers, except for the fractions taper, depth and last.
struct Gauntlet {
  double k;
  double q;          ///< The agents in a small class, not counting its spare agents.
  double large;      ///< Agents in the large class.
  double shared;     ///< Items that both the small classes and the large one like.
  double rounds;     ///< The shared items come in this many rounds, each with its own likers.
  double taper;      ///< The fraction of each small class that leaves during the rounds.
  double band;       ///< How many of a small class's remaining agents like a round, or 0 for all.
  double window;     ///< How many agents of the large class like a round, or 0 for all.
  double decoys;     ///< The spare agents in each small class, who like only the first act's items.
  double baits;      ///< The number of items in the first act.
  double depth;      ///< The fraction of each small class that likes a triangle's first item.
  double triangles;  ///< The number of triangles, among which the small classes are divided.
  double last;       ///< The fraction of the large class that likes its triangle's first item.
  /// The number of steps in which a triangle's agents leave, or 0 for one by one.
  double stairs;
  /// If this is 0, the last agents leave first. Otherwise the adversary runs this many trials of
  /// the algorithm, and the agents of lowest load leave first.
  double probes;
  double flip;   ///< 1 reverses the agents of each class.
  double front;  ///< 1 reverses the classes, so that the large one is first.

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

/// The approximate size of an instance, which is known without building it.
struct Extent {
  double agents = 0;
  double items = 0;  ///< The items and likes count a repeated item once.
  double likes = 0;
  double rival_likes = 0;  ///< Each like, times the number of other classes that like its item.
  double arrivals = 0;     ///< The arrivals, edges and groups count every copy.
  double edges = 0;
  double groups = 0;
};

/// The parameters must be within the ranges of the family's row.
Instance instance_of(const Gauntlet& gauntlet, const Setup& setup);

/// Takes constant time.
Extent extent_of(const Gauntlet& gauntlet);

}  // namespace classmatch
