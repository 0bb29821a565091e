// Confidence limits for a ratio of expectations, E[V] / E[W], by Fieller's method.
#pragma once

#include "classmatch/report.hpp"

namespace classmatch {

/// Sums over n trials of a numerator V, its denominator W, and their products.
struct Moments {
  double n = 0;
  double v = 0;
  double vv = 0;
  double w = 0;
  double ww = 0;
  double vw = 0;
  bool fixed_denominator = false;  ///< W is a known number, not a measurement.

  static Moments against(double denominator, double n, double v, double vv) {
    return {n, v, vv, n * denominator, n * denominator * denominator, v * denominator, true};
  }
  Moments operator+(const Moments& other) const {
    return {n + other.n,
            v + other.v,
            vv + other.vv,
            w + other.w,
            ww + other.ww,
            vw + other.vw,
            fixed_denominator || other.fixed_denominator};
  }
};

/// How much an event that was too rare to occur in any trial might change a figure: by about one
/// item, or by as much as the figure itself.
enum class RareEvent : std::uint8_t { one_item, whole_run };

/// The range of ratios that lie within z standard errors of the data. The upper limit may be
/// infinite, and it always is if the denominator was never above 0.
Interval ratio_limits(const Moments& moments, double z, RareEvent rare_event = RareEvent::one_item);

/// The variance of a sum over n trials, from that sum and the sum of squares.
double variance_of_sum(double n, double sum, double squares, RareEvent rare_event);

/// The two-sided 95% point of Student's t for n trials.
double z_95(double n);

}  // namespace classmatch
