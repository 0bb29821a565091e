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
  std::optional<EnvyValues> means{};  ///< The two sides of the ratio, if `at` is set.
};

/// Estimates a single ratio of expectations, capped at 1.
Estimate estimate_ratio(const Moments& moments, RareEvent rare_event = RareEvent::one_item);

class LowestRatio {
 public:
  /// `candidates` is how many ratios will be offered. The more there are, the more noise is allowed
  /// for.
  explicit LowestRatio(std::size_t candidates, RareEvent rare_event = RareEvent::one_item);

  /// Offers a candidate, by its sums in the two folds.
  void offer(const std::array<Moments, 2>& folds, Envy at = {});

  /// Widens the interval for a candidate whose denominator was 0 in every trial, but could be
  /// positive in a rare one.
  void allow_for_unseen(const Moments& value);

  /// The lowest ratio, capped at 1.
  Estimate estimate() const;

 private:
  struct Pick {
    double upper;
    double denominator;
    Moments held_out;
    Moments all;
    Envy at;
  };

  double discount_;
  RareEvent rare_event_;
  std::array<std::optional<Pick>, 2> picks_;
  std::size_t offered_ = 0;
  double low_ = 1;
  Estimate plain_;
};

}  // namespace classmatch
