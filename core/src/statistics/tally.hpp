// Sums over the trials of a randomized algorithm.
//
// Such algorithms assign whole items, so every sum is of whole numbers and exact: tallies can be
// made anywhere and merged in any order. Even and odd trials are kept apart, as two folds.
#pragma once

#include <array>

#include "metrics/outcome.hpp"
#include "statistics/moments.hpp"

namespace classmatch {

class Tally {
 public:
  Tally(const Instance& instance, Checkpoints checkpoints);

  /// Adds a trial's loads and class values. Its pairs follow through add_pair.
  void add_trial(std::uint32_t trial, const Algorithm& algorithm, const Outcome& outcome);
  void add_pair(std::uint32_t trial, ClassId i, ClassId j, std::span<const double> value,
                std::span<const double> optimistic);

  /// The form in which a tally travels between workers.
  const std::vector<std::uint64_t>& words() const { return words_; }
  /// Adds the words of a tally with the same instance and checkpoints.
  void merge(std::span<const std::uint64_t> words);

  const Checkpoints& checkpoints() const { return checkpoints_; }
  /// Whether the checkpoints include every arrival that can lower CEF.
  bool exact() const { return exact_; }
  std::uint32_t classes() const { return classes_; }
  std::uint32_t trials() const { return static_cast<std::uint32_t>(words_[0] + words_[1]); }
  std::vector<double> mean_loads() const;
  /// The pairs in which class i liked part of j's bundle in some trial, in order.
  std::vector<std::pair<ClassId, ClassId>> pairs() const;

  /// By fold: the final welfare, V_i at a step, and V_i against V*_i(y_j) for one of pairs().
  std::array<Moments, 2> welfare(double yardstick) const;
  std::array<Moments, 2> class_value(ClassId i, std::size_t step, double yardstick) const;
  std::array<Moments, 2> envy(ClassId i, ClassId j, std::size_t step) const;

 private:
  // words_ holds, each by fold: the trials; Σusw and Σusw²; ΣV and ΣV² by class and step. Then
  // how often each agent was matched, and then a row for each pair that has been seen: its id,
  // and ΣW, ΣW² and ΣVW by fold and step.
  static constexpr std::size_t welfare_at = 2;
  std::size_t values_at(std::size_t fold, ClassId i) const {
    return welfare_at + 4 + (fold * classes_ + i) * checkpoints_.size() * 2;
  }
  std::size_t matched_at() const { return values_at(2, 0); }
  std::size_t rows_at() const { return matched_at() + agents_; }
  std::size_t row_size() const { return 1 + checkpoints_.size() * 6; }
  std::size_t row_for(std::size_t pair);
  Moments against(double yardstick, std::size_t fold, std::size_t at) const;

  std::uint32_t classes_;
  std::uint32_t agents_;
  Checkpoints checkpoints_;
  bool exact_;
  std::vector<std::uint64_t> words_;
  std::vector<std::uint32_t> row_of_;  // By pair id, i k + j; 0 until the pair is seen.
};

}  // namespace classmatch
