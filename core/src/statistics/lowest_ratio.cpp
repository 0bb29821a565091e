#include "statistics/lowest_ratio.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "metrics/ratios.hpp"

namespace classmatch {
namespace {

/// Noise reaches this many standard errors about once in 10^9 times.
constexpr double beyond_noise = 6;

}  // namespace

// The largest of m normal errors is near sqrt(2 ln m). Counting bits keeps the logarithm, and so
// the picks, the same with every maths library.
LowestRatio::LowestRatio(std::size_t candidates)
    : discount_(
          std::max(2.0, std::sqrt(1.386 * (64 - std::countl_zero<std::uint64_t>(candidates))))) {}

void LowestRatio::offer(const std::array<Moments, 2>& folds, Envy at) {
  const Moments all = folds[0] + folds[1];
  if (all.w <= 0) return;
  low_ = std::min(low_, ratio_limits(all, z_95(all.n)).low);
  if (const double plain = capped_ratio(all.v, all.w); plain < plain_.value) {
    plain_ = {.value = plain, .at = at};
  }
  for (std::size_t fold = 0; fold < 2; ++fold) {
    if (folds[fold].n == 0) continue;
    const double upper = ratio_limits(folds[fold], discount_).high;
    auto& pick = picks_[fold];
    if (!pick || upper < pick->upper || (upper == pick->upper && folds[fold].w > pick->yardstick)) {
      pick = Pick{upper, folds[fold].w, folds[1 - fold], all, at};
    }
  }
}

Estimate LowestRatio::estimate(std::optional<double> guarantee) const {
  if (!picks_[0] && !picks_[1]) return {};
  Moments measured;
  const Pick* surer = nullptr;
  for (const auto& pick : picks_) {
    if (!pick) continue;
    measured = measured + pick->held_out;
    if (surer == nullptr ||
        ratio_limits(pick->all, discount_).high < ratio_limits(surer->all, discount_).high) {
      surer = &*pick;
    }
  }
  Estimate result = plain_;  // With a single trial nothing is held out.
  if (measured.w > 0) result = {.value = capped_ratio(measured.v, measured.w), .at = surer->at};
  if (result.value == 1) result.at.reset();
  double low = std::min(low_, result.value);
  double high = ratio_limits(measured, z_95(measured.n)).high;

  if (guarantee && ratio_limits(measured, beyond_noise).high >= *guarantee) {
    if (high < *guarantee) high += *guarantee - result.value;
    result.value = std::max(result.value, *guarantee);
    low = std::max(low, *guarantee);
  }
  result.interval = {low, std::clamp(high, result.value, 1.0)};
  return result;
}

}  // namespace classmatch
