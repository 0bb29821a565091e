#include "statistics/moments.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace classmatch {

namespace {

/// An event that occurred in no trial leaves no variance in the sums. Allowing for a few such
/// events gives about the rule of three, and matters less as the trials grow.
double unseen_variance(double mean, RareEvent rare_event) {
  const double size = rare_event == RareEvent::whole_run ? std::max(1.0, mean) : 1;
  return 2.5 * size * size;
}

double seen_variance(double n, double sum, double squares) {
  return n > 1 ? std::max(0.0, squares - sum * sum / n) * (n / (n - 1)) : 0;
}

}  // namespace

double variance_of_sum(double n, double sum, double squares, RareEvent rare_event) {
  return seen_variance(n, sum, squares) + unseen_variance(sum / n, rare_event);
}

Interval ratio_limits(const Moments& moments, double z, RareEvent rare_event) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const auto [n, v, vv, w, ww, vw, fixed_denominator] = moments;
  if (n < 2) return {0, infinity};

  const double unseen = unseen_variance(std::max(v, w) / n, rare_event);
  const double unbias = n / (n - 1);
  const double var_v = seen_variance(n, v, vv) + unseen;
  const double var_w = fixed_denominator ? 0 : seen_variance(n, w, ww) + unseen;
  const double covariance = fixed_denominator ? 0 : (vw - v * w / n) * unbias;

  if (w <= 0) return {std::max(0.0, v - z * std::sqrt(var_v)) / (z * std::sqrt(unseen)), infinity};

  // The limits are ratio + d, where (d w)² = z² Var(v − (ratio + d) w), or a d² + 2 b d = c.
  const double ratio = v / w;
  const double a = w * w - z * z * var_w;
  const double b = z * z * (covariance - ratio * var_w);
  const double c = z * z * (var_v - 2 * ratio * covariance + ratio * ratio * var_w);
  const double root = std::sqrt(std::max(0.0, b * b + a * c));
  return {v * v > z * z * var_v ? std::max(0.0, ratio - c / (root - b)) : 0,
          a > 0 ? ratio + c / (root + b) : infinity};
}

double z_95(double n) {
  // The Cornish–Fisher series, in the degrees of freedom.
  const double x = 1 / std::max(1.0, n - 1);
  return 1.959964 + x * (2.372272 + x * (2.822499 + x * (2.555850 + x * 1.589534)));
}

}  // namespace classmatch
