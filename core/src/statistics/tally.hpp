// A tally holds the sums over trials from which all estimates are made. The sums are in fixed point
// and so exact, which lets tallies from different threads be merged in any order. Even and odd
// trials are kept apart as two folds, for the reason given in lowest_ratio.hpp.
#pragma once

#include <array>

#include "metrics/baseline.hpp"
#include "metrics/fine_grid.hpp"
#include "metrics/run_at_checkpoints.hpp"
#include "metrics/table.hpp"
#include "statistics/fixed_point.hpp"
#include "statistics/moments.hpp"

namespace classmatch {

/// Sums in the even and in the odd trials.
using Folds = std::array<Moments, 2>;

/// The sum of a figure over trials, and the sum of its squares.
struct Sums {
  double sum = 0;
  double sum_of_squares = 0;
};

class Tally {
 public:
  /// For at most `most_trials` trials in all.
  Tally(const Instance& instance, Checkpoints checkpoints, std::uint32_t most_trials,
        std::size_t score_levels = 0, std::shared_ptr<const FineGrid> fine_grid = nullptr);

  /// Adds one trial, except for its figures on pairs of classes, which add_pair adds.
  void add_trial(std::uint32_t trial, const Outcome& outcome, const RunAtCheckpoints& run);
  /// Adds a trial's optimum and fair shares. This is needed only if they differ between trials.
  void add_baseline(std::uint32_t trial, const Outcome& outcome, const Baseline& baseline);
  void add_pair(std::uint32_t trial, ClassId i, ClassId j, std::span<const double> value,
                std::span<const double> optimistic);

  /// The sums as a flat list, which can be sent to another thread.
  const std::vector<std::uint64_t>& words() const { return words_; }
  /// Adds the words of a tally that was made with the same arguments, or throws Error.
  void merge(std::span<const std::uint64_t> words);

  const Checkpoints& checkpoints() const { return checkpoints_; }
  std::uint32_t classes() const { return classes_; }
  std::uint32_t trials() const { return static_cast<std::uint32_t>(words_[0] + words_[1]); }
  std::vector<double> mean_loads() const;
  /// By level of score.
  std::vector<double> mean_placed() const;
  double mean_waste() const { return mass_format_.value(words_[waste_at]) / trials(); }
  /// Whether class i liked part of j's bundle in some trial.
  bool has_pair(ClassId i, ClassId j) const { return row_of_[pair_id(i, j)] != 0; }

  /// The sums of V_i at a step, with no denominator.
  Folds class_value(ClassId i, std::size_t step) const;
  /// The sums of V_i and V*_i(y_j). has_pair(i, j) must be true.
  Folds envy(ClassId i, ClassId j, std::size_t step) const;
  /// The sums of V*_i(y_j) over all trials. has_pair(i, j) must be true. This is much quicker than
  /// envy(), so a loop over all pairs and steps can use it to decide which of them to skip.
  Sums optimistic(ClassId i, ClassId j, std::size_t step) const {
    const auto& [plain, square] = formats_[i];
    const std::uint64_t* const even = &words_[row_of_[pair_id(i, j)] + 1 + step];
    const std::uint64_t* const odd = even + 3 * steps();  // A fold has ΣW, ΣW² and ΣVW.
    return {plain.value(*even) + plain.value(*odd),
            square.value(even[steps()]) + square.value(odd[steps()])};
  }
  /// Null if the tally keeps nothing between its checkpoints.
  const FineGrid* fine_grid() const { return fine_grid_.get(); }
  /// For each cell: as v, V_i after its first arrival, and as w, the class's mass of contested
  /// items after its last. Both folds are together, and there are no products.
  std::vector<Moments> fine_totals(ClassId i) const;

  /// In the end: the welfare against the optimum, and V_i against one of share_metrics(). Without
  /// add_baseline, the denominators are 0.
  Folds welfare() const;
  Folds share(std::size_t metric, ClassId i) const;

 private:
  /// The fixed-point formats for the figures of one class, or of all classes together. Products of
  /// two figures need a coarser one.
  struct Formats {
    FixedPoint plain;
    FixedPoint square;
  };

  // words_ holds, in this order:
  // - the trials of each fold, the most trials, and the waste;
  // - ΣV and ΣV² of each class and of the welfare, by fold, then by sum, then by step;
  // - ΣW, ΣW² and ΣVW of the optimum and of each class's shares, at the end;
  // - the loads, and the mass placed at each score;
  // - for each class and cell of the fine grid, how much its four sums exceed the cell before;
  // - for each pair that has been seen, its id and its denominators at each step.
  static constexpr std::size_t most_trials_at = 2;
  static constexpr std::size_t waste_at = 3;
  std::size_t steps() const { return checkpoints_.size(); }
  std::size_t values_at(ClassId i) const { return waste_at + 1 + i * steps() * 4; }
  std::size_t optimum_at() const { return values_at(classes_) + 4; }
  std::size_t share_at(std::size_t metric, ClassId i) const {
    return optimum_at() + 6 * (1 + metric * classes_ + i);
  }
  std::size_t loads_at() const { return share_at(share_metrics().size(), 0); }
  std::size_t placed_at() const { return loads_at() + agents_; }
  std::size_t fine_at(ClassId i) const { return placed_at() + score_levels_ + i * fine_cells_ * 4; }
  std::size_t rows_at() const { return fine_at(classes_); }
  std::size_t row_size() const { return 1 + steps() * 6; }
  std::size_t pair_id(ClassId i, ClassId j) const { return std::size_t{j} * classes_ + i; }
  std::size_t row_for(std::size_t pair);

  void add_fine_totals(ClassId i, std::span<const Piece> bundle);
  void add_values(std::size_t at, std::uint32_t trial, Formats formats,
                  std::span<const double> values);
  void add_denominators(std::size_t at, std::uint32_t trial, Formats formats,
                        std::span<const double> values, std::span<const double> denominators);
  Folds values(std::size_t at, const Formats& formats, std::size_t step, std::size_t steps) const;
  Folds against(Folds folds, std::size_t at, const Formats& formats, std::size_t step,
                std::size_t steps) const;

  std::uint32_t classes_;
  std::uint32_t agents_;
  std::size_t score_levels_;
  std::shared_ptr<const FineGrid> fine_grid_;
  std::size_t fine_cells_;
  Checkpoints checkpoints_;
  std::vector<Formats> formats_;  // There is one for each class, and a last one for the welfare.
  FixedPoint load_format_;
  FixedPoint mass_format_;
  std::vector<std::uint64_t> words_;
  // The row of each pair of classes, or 0 until a trial shows that pair.
  std::vector<std::uint32_t> row_of_;
};

}  // namespace classmatch
