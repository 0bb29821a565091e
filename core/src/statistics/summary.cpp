#include "statistics/summary.hpp"

#include "metrics/totals.hpp"
#include "statistics/unseen_moments.hpp"

namespace classmatch {
namespace {

Moments both(const Folds& folds) { return folds[0] + folds[1]; }

Folds against(double denominator, Folds folds) {
  for (Moments& fold : folds) fold = Moments::against(denominator, fold.n, fold.v, fold.vv);
  return folds;
}

}  // namespace

Summary::Summary(const Tally& tally, const Arrivals& arrivals, RareEvent rare_event)
    : tally_(tally), rare_event_(rare_event), first_contested_(tally.classes(), SIZE_MAX) {
  for (ClassId i = 0; i < tally.classes(); ++i) {
    for (ClassId j = 0; j < tally.classes(); ++j) pairs_ += tally.has_pair(i, j);
  }
  const auto note = [this](std::uint32_t /*index*/, std::size_t step, const Item& item) {
    if (!contested(item)) return;
    for (const Group& group : item.groups) {
      first_contested_[group.class_id] = std::min(first_contested_[group.class_id], step);
    }
  };
  if (arrivals.in_given_order()) {
    for_each_stretch(arrivals, tally.checkpoints(), note);
  } else if (arrivals.count() > 0) {
    const Instance& instance = arrivals.instance();
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      note(index, 0, instance.item(index));
    }
  }
}

double Summary::mean_value(ClassId i, std::size_t step) const {
  return both(tally_.class_value(i, step)).v / tally_.trials();
}

Estimate Summary::lowest_cef(std::size_t first, std::size_t end, std::size_t moments) const {
  LowestRatio lowest(pairs_ * moments, rare_event_);
  for (ClassId i = 0; i < tally_.classes(); ++i) {
    if (first_contested_[i] < end) {
      lowest.allow_for_unseen(both(tally_.class_value(i, std::max(first, first_contested_[i]))));
    }
    for (ClassId j = 0; j < tally_.classes(); ++j) {
      double before = 0;
      for (std::size_t step = first; step < end && tally_.has_pair(i, j); ++step) {
        const double optimistic = tally_.optimistic(i, j, step).sum;
        // V_i only grows, so the ratio can only fall when V* grows too.
        if (optimistic > before)
          lowest.offer(tally_.envy(i, j, step), {tally_.checkpoints()[step], i, j});
        before = optimistic;
      }
    }
  }
  return lowest.estimate();
}

Estimate Summary::lowest_share(std::size_t metric, const Baseline* fixed) const {
  LowestRatio lowest(tally_.classes(), rare_event_);
  for (ClassId i = 0; i < tally_.classes(); ++i) {
    const Folds folds = tally_.share(metric, i);
    lowest.offer(fixed != nullptr
                     ? against(share_metrics()[metric].share(fixed->prop_shares[i]), folds)
                     : folds);
  }
  return lowest.estimate();
}

Report Summary::report(const Baseline* fixed, std::size_t moments) const {
  const std::size_t last = tally_.checkpoints().size() - 1;
  const double trials = tally_.trials();
  Report report;
  report.trials = tally_.trials();
  report.loads = tally_.mean_loads();
  report.wasted = tally_.mean_waste();

  const Folds welfare = fixed != nullptr ? against(fixed->opt, tally_.welfare()) : tally_.welfare();
  Baseline means{both(welfare).w / trials, {}};
  for (ClassId i = 0; i < tally_.classes(); ++i) {
    report.class_values.push_back(mean_value(i, last));
    means.prop_shares.push_back(both(tally_.share(0, i)).w / trials);  // The first is cprop.
  }
  complete_totals(report, fixed != nullptr ? *fixed : means);
  for (ClassId j = 0; j < tally_.classes(); ++j) {
    for (ClassId i = 0; i < tally_.classes(); ++i) {
      if (tally_.has_pair(i, j))
        report.optimistic[i][j] = tally_.optimistic(i, j, last).sum / trials;
    }
  }

  const Estimate usw = estimate_ratio(both(welfare), rare_event_);
  const Estimate cef = lowest_cef(last, last + 1);
  Estimate worst = lowest_cef(0, last + 1, moments);
  if (cef.value < worst.value) {  // The end is also a moment, so the worst moment cannot be better.
    worst = {cef.value,
             {std::min(worst.interval.low, cef.value), worst.interval.high},
             cef.at,
             cef.means};
  }
  const double z = z_95(trials);
  for (const UnseenMoment& unseen : unseen_moments(tally_, worst.interval.low, z, rare_event_)) {
    worst.interval.low = std::min(worst.interval.low, unseen.bound);
  }
  report.usw_ratio = usw.value;
  report.cef = cef.value;
  report.cef_at = cef.at;
  report.cef_values = cef.means;
  report.worst_cef_values = worst.means;
  report.worst_cef = worst.value;
  report.worst_cef_at = worst.at;
  Intervals& intervals = report.intervals.emplace();
  intervals.usw_ratio = usw.interval;
  intervals.cef = cef.interval;
  intervals.worst_cef = worst.interval;
  for (std::size_t metric = 0; metric < share_metrics().size(); ++metric) {
    const Estimate lowest = lowest_share(metric, fixed);
    report.*share_metrics()[metric].field = lowest.value;
    intervals.*share_metrics()[metric].interval = lowest.interval;
  }
  return report;
}

}  // namespace classmatch
