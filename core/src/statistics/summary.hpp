// Turns a tally of trials into a report. It does not know the guarantees, so it cannot
// move a figure toward one.
#pragma once

#include "statistics/lowest_ratio.hpp"
#include "statistics/tally.hpp"

namespace classmatch {

class Summary {
 public:
  /// The tally must hold a trial, and outlive this. The arrivals may be those of any trial.
  Summary(const Tally& tally, const Arrivals& arrivals, RareEvent rare_event);

  /// `fixed` is the baseline of every trial, or null if the tally holds one for each. `moments` is
  /// the number of checkpoints before those where CEF cannot fall were dropped.
  Report report(const Baseline* fixed, std::size_t moments) const;

  double mean_value(ClassId i, std::size_t step) const;
  /// The lowest E[V_i] / E[V*_i(Y_j)] over the steps in [first, end).
  Estimate lowest_cef(std::size_t first, std::size_t end, std::size_t moments = 1) const;

 private:
  Estimate lowest_share(std::size_t metric, const Baseline* fixed) const;

  const Tally& tally_;
  RareEvent rare_event_;
  std::size_t pairs_ = 0;
  /// For each class, the first step by which an item that it shares with another class can have
  /// arrived.
  std::vector<std::size_t> first_contested_;
};

}  // namespace classmatch
