#pragma once

namespace classmatch {

/// A user's arithmetic, or a sum of very many shares, may be off by this much of an item. An excess
/// this small is dropped, and a remainder this small counts as neither wasted nor lost.
inline constexpr double negligible_mass = 1e-9;

/// Two ratios that differ by less than this count as equal. This decides only whether a ratio is
/// reported as exactly 1, and which of several equally bad moments is named.
inline constexpr double rounding_noise = 1e-12;

/// min(1, value / denominator), and 1 where there is nothing to be had.
inline double capped_ratio(double value, double denominator) {
  return value >= denominator * (1 - rounding_noise) ? 1 : value / denominator;
}

}  // namespace classmatch
