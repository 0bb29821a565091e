#pragma once

namespace classmatch {

/// A user's arithmetic, or a sum of very many shares, may be off by this much of an item. Such an
/// excess is cut, and such a rest counts as neither wasted nor lost.
inline constexpr double negligible_mass = 1e-9;

/// Ratios that differ by less are told apart by rounding alone. It decides
/// only whether a ratio reads as exactly 1, and which of equally bad moments is named.
inline constexpr double rounding_noise = 1e-12;

/// min(1, value / yardstick), and 1 where there is nothing to be had.
inline double capped_ratio(double value, double yardstick) {
  return value >= yardstick * (1 - rounding_noise) ? 1 : value / yardstick;
}

}  // namespace classmatch
