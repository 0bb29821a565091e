#include "statistics/moments.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace classmatch {

Interval ratio_limits(const Moments& moments, double z, RareEvent rare_event) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const auto [n, v, vv, w, ww, vw, fixed_yardstick] = moments;
  if (n < 2) return {0, infinity};

  // An event too rare to have been seen leaves no variance behind. Allowing for a few of them
  // gives about the rule of three, and fades as the trials grow.
  const double size = rare_event == RareEvent::whole_run ? std::max({1.0, v / n, w / n}) : 1;
  const double unseen = 2.5 * size * size;
  const double unbias = n / (n - 1);
  const double var_v = std::max(0.0, vv - v * v / n) * unbias + unseen;
  const double var_w = fixed_yardstick ? 0 : std::max(0.0, ww - w * w / n) * unbias + unseen;
  const double covariance = fixed_yardstick ? 0 : (vw - v * w / n) * unbias;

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
