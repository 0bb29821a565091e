#include "statistics/lowest_ratio.hpp"

#include <algorithm>
#include <bit>
#include <numbers>

#include "metrics/ratios.hpp"

namespace classmatch {
namespace {

/// Noise reaches this many standard errors about once in 10^9 times.
constexpr double beyond_noise = 6;

Estimate respecting(std::optional<double> guarantee, Estimate result, const Moments& measured) {
  auto& [low, high] = result.interval;
  low = std::min(low, result.value);
  if (guarantee && ratio_limits(measured, beyond_noise).high >= *guarantee) {
    if (high < *guarantee) high += *guarantee - result.value;
    result.value = std::max(result.value, *guarantee);
    low = std::max(low, *guarantee);
  }
  high = std::clamp(high, result.value, 1.0);
  return result;
}

}  // namespace

Estimate estimate_ratio(const Moments& moments, std::optional<double> guarantee) {
  if (moments.w <= 0) return {};
  const Estimate plain{capped_ratio(moments.v, moments.w), ratio_limits(moments, z_95(moments.n))};
  return respecting(guarantee, plain, moments);
}

// Among few candidates a large discount would pass over a real but noisy minimum. Among tens of
// thousands, noise alone reaches 4.5 standard errors.
LowestRatio::LowestRatio(std::size_t candidates)
    : discount_(std::min(5.0, 0.3 * (64 - std::countl_zero<std::uint64_t>(candidates)))) {}

void LowestRatio::offer(const std::array<Moments, 2>& folds, Envy at) {
  const Moments all = folds[0] + folds[1];
  if (all.w <= 0) return;
  ++offered_;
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
  if (surer == nullptr) return {};
  Estimate result = plain_;  // With a single trial nothing is held out.
  if (measured.w > 0) result = {.value = capped_ratio(measured.v, measured.w), .at = surer->at};
  if (result.value == 1) result.at.reset();
  // The folds pick for each other, so among near ties their errors lean the same way. At worst
  // the two measurements are worth one.
  const double leaning = offered_ > 1 ? std::numbers::sqrt2 : 1;
  result.interval = {low_, ratio_limits(measured, leaning * z_95(measured.n)).high};
  return respecting(guarantee, result, measured);
}

}  // namespace classmatch
