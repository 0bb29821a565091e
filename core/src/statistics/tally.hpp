// Sums over trials. They are in fixed point and so exact: tallies can be made anywhere and merged
// in any order. Even and odd trials are kept apart, as two folds.
#pragma once

#include <array>

#include "metrics/baseline.hpp"
#include "metrics/stages.hpp"
#include "statistics/grid.hpp"
#include "statistics/moments.hpp"

namespace classmatch {

/// Sums in the even and in the odd trials.
using Folds = std::array<Moments, 2>;

class Tally {
 public:
  /// For at most `most_trials` trials in all.
  Tally(const Instance& instance, Checkpoints checkpoints, std::uint32_t most_trials,
        std::size_t score_levels = 0);

  /// Adds all of a trial but its pairs, which follow through add_pair.
  void add_trial(std::uint32_t trial, const Outcome& outcome, const Stages& stages);
  /// Only where each trial has a baseline of its own.
  void add_baseline(std::uint32_t trial, const Outcome& outcome, const Baseline& baseline);
  void add_pair(std::uint32_t trial, ClassId i, ClassId j, std::span<const double> value,
                std::span<const double> optimistic);

  /// The form in which a tally travels between workers.
  const std::vector<std::uint64_t>& words() const { return words_; }
  /// Adds the words of a tally that was made with the same arguments, or throws Error.
  void merge(std::span<const std::uint64_t> words);

  const Checkpoints& checkpoints() const { return checkpoints_; }
  std::uint32_t classes() const { return classes_; }
  std::uint32_t trials() const { return static_cast<std::uint32_t>(words_[0] + words_[1]); }
  std::vector<double> mean_loads() const;
  /// By level of score.
  std::vector<double> mean_placed() const;
  double mean_waste() const { return mass_grid_.value(words_[waste_at]) / trials(); }
  /// Whether class i liked part of j's bundle in some trial.
  bool has_pair(ClassId i, ClassId j) const { return row_of_[pair_id(i, j)] != 0; }

  /// V_i at a step, with no yardstick.
  Folds class_value(ClassId i, std::size_t step) const;
  /// V_i against V*_i(y_j), for a pair that the tally has.
  Folds envy(ClassId i, ClassId j, std::size_t step) const;
  /// In the end: the welfare against the optimum, and V_i against its proportional share. Without
  /// add_baseline, the yardsticks are 0.
  Folds welfare() const;
  Folds proportion(ClassId i) const;

 private:
  /// The grids of one class, or of all together: for a figure, and for a product of two.
  struct Grids {
    Grid plain;
    Grid square;
  };

  // words_ holds the trials by fold, the most trials, and the waste. Then come *series*, each by
  // fold, then by sum, then by step. A series of values has ΣV and ΣV²; one of yardsticks has ΣW,
  // ΣW² and ΣVW. First the values of each class and the welfare, then their final yardsticks, then
  // the loads, the mass placed at each score, and last the id and the yardsticks of each pair that
  // has been seen.
  static constexpr std::size_t most_trials_at = 2;
  static constexpr std::size_t waste_at = 3;
  std::size_t steps() const { return checkpoints_.size(); }
  std::size_t values_at(ClassId i) const { return waste_at + 1 + i * steps() * 4; }
  std::size_t baseline_at(ClassId i) const { return values_at(classes_) + 4 + std::size_t{i} * 6; }
  std::size_t loads_at() const { return baseline_at(classes_ + 1); }
  std::size_t placed_at() const { return loads_at() + agents_; }
  std::size_t rows_at() const { return placed_at() + score_levels_; }
  std::size_t row_size() const { return 1 + steps() * 6; }
  std::size_t pair_id(ClassId i, ClassId j) const { return std::size_t{j} * classes_ + i; }
  std::size_t row_for(std::size_t pair);

  void add_values(std::size_t at, std::uint32_t trial, Grids grids, std::span<const double> values);
  void add_yardsticks(std::size_t at, std::uint32_t trial, Grids grids,
                      std::span<const double> values, std::span<const double> yardsticks);
  Folds values(std::size_t at, const Grids& grids, std::size_t step, std::size_t steps) const;
  Folds against(Folds folds, std::size_t at, const Grids& grids, std::size_t step,
                std::size_t steps) const;

  std::uint32_t classes_;
  std::uint32_t agents_;
  std::size_t score_levels_;
  Checkpoints checkpoints_;
  std::vector<Grids> grids_;  // By class, and then of the welfare.
  Grid load_grid_;
  Grid mass_grid_;
  std::vector<std::uint64_t> words_;
  std::vector<std::uint32_t> row_of_;  // By pair id; 0 until the pair is seen.
};

}  // namespace classmatch
