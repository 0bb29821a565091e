#include "statistics/lowest_ratio.hpp"

#include <algorithm>
#include <bit>
#include <numbers>

#include "rounding.hpp"

namespace classmatch {
namespace {

/// Widens the interval to hold the estimate, and cuts it off at 1 as the ratio is.
Estimate tidied(Estimate estimate) {
  auto& [low, high] = estimate.interval;
  low = std::min(low, estimate.value);
  high = std::clamp(high, estimate.value, 1.0);
  return estimate;
}

EnvyValues means_of(const Moments& moments) {
  return {moments.v / moments.n, moments.w / moments.n};
}

}  // namespace

Estimate estimate_ratio(const Moments& moments, RareEvent rare_event) {
  if (moments.w <= 0 && moments.fixed_denominator) return {};
  return tidied(
      {capped_ratio(moments.v, moments.w), ratio_limits(moments, z_95(moments.n), rare_event)});
}

// A fold compares candidates by their ratio plus `discount_` standard errors. With few candidates,
// a large margin would miss a real but noisy minimum. With tens of thousands, noise alone reaches
// 4.5 standard errors.
LowestRatio::LowestRatio(std::size_t candidates, RareEvent rare_event)
    : discount_(std::min(5.0, 0.3 * (64 - std::countl_zero<std::uint64_t>(candidates)))),
      rare_event_(rare_event) {}

void LowestRatio::offer(const std::array<Moments, 2>& folds, Envy at) {
  const Moments all = folds[0] + folds[1];
  if (all.w <= 0) return;
  ++offered_;
  low_ = std::min(low_, ratio_limits(all, z_95(all.n), rare_event_).low);
  if (const double plain = capped_ratio(all.v, all.w); plain < plain_.value) {
    plain_ = {.value = plain, .at = at, .means = means_of(all)};
  }
  for (std::size_t fold = 0; fold < 2; ++fold) {
    if (folds[fold].n == 0) continue;
    const double upper = ratio_limits(folds[fold], discount_).high;
    auto& pick = picks_[fold];
    if (!pick || upper < pick->upper ||
        (upper == pick->upper && folds[fold].w > pick->denominator)) {
      pick = Pick{upper, folds[fold].w, folds[1 - fold], all, at};
    }
  }
}

void LowestRatio::allow_for_unseen(const Moments& value) {
  low_ = std::min(low_, ratio_limits(value, z_95(value.n), rare_event_).low);
}

Estimate LowestRatio::estimate() const {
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
  if (surer == nullptr) return {1, {low_, 1}};
  Estimate result = plain_;  // With a single trial nothing is held out.
  if (measured.w > 0)
    result = {.value = capped_ratio(measured.v, measured.w),
              .at = surer->at,
              .means = means_of(measured)};
  if (result.value == 1) result = {};
  // Each fold measures what the other chose, so among near ties their errors are correlated. At
  // worst the two measurements are worth only one, which widens the interval by √2.
  const double leaning = offered_ > 1 ? std::numbers::sqrt2 : 1;
  result.interval = {low_, ratio_limits(measured, leaning * z_95(measured.n), rare_event_).high};
  return tidied(result);
}

}  // namespace classmatch
