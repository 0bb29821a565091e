// Estimates the lowest of many ratios of expectations.
//
// The plain minimum of noisy estimates is far too low. So the trials are split into two folds.
// Each fold picks the candidate with the lowest *upper* limit, which passes over those that are
// low by noise alone, and the other fold measures it. That measurement is of a ratio no lower than
// the true minimum, so it gives the upper limit. The lower limit is the least of all candidates'
// own lower limits, since the true minimum is one of the candidates.
#pragma once

#include <array>

#include "statistics/moments.hpp"

namespace classmatch {

struct Estimate {
  double value = 1;
  Interval interval{1, 1};
  std::optional<Envy> at{};
};

/// One ratio, capped at 1. What is proved is known: an estimate that falls short of `guarantee` by
/// no more than noise can explain is raised to it. A real breach stays visible.
Estimate estimate_ratio(const Moments& moments, std::optional<double> guarantee);

class LowestRatio {
 public:
  /// The more candidates will be offered, the more noise a fold must discount.
  explicit LowestRatio(std::size_t candidates);

  /// Offers a candidate, by its sums in the two folds.
  void offer(const std::array<Moments, 2>& folds, Envy at = {});

  /// The lowest ratio, capped and raised as by estimate_ratio.
  Estimate estimate(std::optional<double> guarantee) const;

 private:
  struct Pick {
    double upper;
    double yardstick;
    Moments held_out;
    Moments all;
    Envy at;
  };

  double discount_;
  std::array<std::optional<Pick>, 2> picks_;
  std::size_t offered_ = 0;
  double low_ = 1;
  Estimate plain_;
};

}  // namespace classmatch
