// Looks for a bad large instance by an evolutionary search over the family `gauntlet`.
//
// The population starts with one member for each known construction. A member is replaced when one
// of its mutations scores lower. In each of four rounds the instances and their trials grow and the
// population shrinks, so that most of the work goes where the algorithm is weak.
#pragma once

#include "search/cost.hpp"
#include "search/witness.hpp"

namespace classmatch {

/// What the rest of the search tells the evolution about the next batch.
struct EvolutionSettings {
  const MetricRow& metric;
  /// The square root of the effort. It multiplies both the candidates and the work for each.
  double scale;
  /// Whether candidates must be small enough for many trials.
  bool randomized;
  Random random;
};

struct Member {
  Witness witness{};
  Growth growth = Growth::both;   ///< How its mutations are scaled to the budget.
  std::optional<double> score{};  ///< Empty until it has been measured in this round.
};

/// Where a task of the current batch came from.
struct Offspring {
  std::uint32_t parent = 0;
  Growth growth = Growth::none;
};

struct Evolution {
  static constexpr std::uint32_t rounds = 4;

  std::uint32_t round = 0;
  double spent = 0;                ///< The work done in this round, counted in candidates.
  std::vector<Member> population;  ///< The lowest score comes first.
  std::vector<Offspring> offspring;
  std::vector<double> tried;       ///< Hashes of the instances that this round has tried.
  std::vector<Witness> finalists;  ///< The winners of the later rounds.

  /// The first batch tries every known construction.
  std::vector<Task> start(EvolutionSettings settings);
  /// Scales every member to the budget again, and forgets its score.
  std::vector<Task> regrow(EvolutionSettings settings);
  /// Takes a witness for each task of the latest batch.
  void learn(std::span<const Witness> measured, const EvolutionSettings& settings);
  /// The next batch, which is empty once the last round is over.
  std::vector<Task> next(EvolutionSettings settings);
  /// The share of the work that is done.
  double progress(double scale) const;
};

/// Round r measures on trials from this number on. Rounds beyond the last are free for other uses.
std::uint32_t first_trial_of_round(std::uint32_t round);

/// No instance gets more trials than this while the search compares candidates.
inline constexpr std::uint32_t most_search_trials = 50'000;

}  // namespace classmatch
