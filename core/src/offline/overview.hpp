// Who got what in one run or in a given assignment, and how each class fared.
#pragma once

#include "algorithms/setup.hpp"
#include "classmatch/share.hpp"

namespace classmatch {

struct ClassFigures {
  std::uint32_t placed = 0;  ///< How many of its agents got something.
  double most_alone = 0;     ///< The most that it could get if there were no other class.
  std::optional<double> mean_score;
  /// The class that it envies most, if any, and how much of that class's bundle it could use.
  std::optional<ClassId> envied;
  double envied_value = 0;
};

struct Overview {
  /// These four have an entry for each agent and item that it holds, sorted by agent and then by
  /// item. The score is NaN if the item has none.
  std::vector<Agent> agents;
  std::vector<std::uint32_t> items;
  std::vector<double> amounts;
  std::vector<double> scores;
  Prefer prefer = Prefer::none;

  std::vector<Agent> unplaced;
  std::vector<double> unfilled;  ///< How much of each stored item went to nobody.
  std::vector<std::uint32_t> more_copies_of;
  std::vector<Agent> more_capacity_for;

  std::vector<ClassFigures> classes;
  /// The class that got the least part of what it could get alone, unless all got the same part.
  std::optional<ClassId> worst_class;
  double largest_load = 0;
  double squared_loads = 0;
  bool whole = true;  ///< No item was split.
  Report report;
};

/// The overview of the first trial.
Overview overview_of_run(const Instance& instance, const Setup& setup);

/// The same, but it throws Error if the algorithm splits items.
Overview overview_of_whole_run(const Instance& instance, const Setup& setup);

/// The placements must be valid likes, as those that check_placements accepts are.
Overview overview_of_placements(const Instance& instance, std::span<const Placement> placements);

}  // namespace classmatch
