#include "statistics/summary.hpp"

#include "metrics/ratios.hpp"
#include "statistics/lowest_ratio.hpp"

namespace classmatch {
namespace {

using Pairs = std::vector<std::pair<ClassId, ClassId>>;

Moments both(const std::array<Moments, 2>& folds) { return folds[0] + folds[1]; }

/// The lowest E[V_i] / E[V*_i(Y_j)] over the steps in [first, end).
Estimate lowest_cef(const Tally& tally, const Pairs& pairs, std::size_t first, std::size_t end,
                    const Guarantee& guarantee) {
  LowestRatio lowest(pairs.size() * (end - first));
  for (const auto& [i, j] : pairs) {
    double before = 0;
    for (std::size_t step = first; step < end; ++step) {
      const auto folds = tally.envy(i, j, step);
      const double optimistic = folds[0].w + folds[1].w;
      // V_i only grows, so the ratio can only fall when V* grows too.
      if (optimistic > before) lowest.offer(folds, {tally.checkpoints()[step], i, j});
      before = optimistic;
    }
  }
  return lowest.estimate(guarantee.cef);
}

}  // namespace

Report summarize(const Tally& tally, const Baseline& baseline, const Options& options,
                 History* history) {
  const std::size_t steps = tally.checkpoints().size();
  const std::size_t last = steps - 1;
  const auto mean_value = [&](ClassId i, std::size_t step) {
    return both(tally.class_value(i, step, 0)).v / tally.trials();
  };

  Report report;
  report.trials = tally.trials();
  report.loads = tally.mean_loads();
  LowestRatio proportionality(tally.classes());
  for (ClassId i = 0; i < tally.classes(); ++i) {
    report.class_values.push_back(mean_value(i, last));
    proportionality.offer(tally.class_value(i, last, baseline.prop_shares[i]));
  }
  complete_totals(report, baseline, options);
  const Pairs pairs = tally.pairs();
  for (const auto& [i, j] : pairs) {
    report.optimistic[i][j] = both(tally.envy(i, j, last)).w / tally.trials();
  }

  const Estimate usw = estimate_ratio(both(tally.welfare(baseline.opt)), report.guarantee.usw);
  const Estimate cprop = proportionality.estimate(report.guarantee.cprop);
  const Estimate cef = lowest_cef(tally, pairs, last, steps, report.guarantee);
  Estimate worst = lowest_cef(tally, pairs, 0, steps, report.guarantee);
  if (cef.value < worst.value) {  // The end is one of the moments.
    worst = {cef.value, {std::min(worst.interval.low, cef.value), worst.interval.high}, cef.at};
  }
  report.usw_ratio = usw.value;
  report.cprop = cprop.value;
  report.cef = cef.value;
  report.cef_at = cef.at;
  report.worst_cef = worst.value;
  report.worst_cef_at = worst.at;
  report.worst_cef_exact = tally.exact();
  report.intervals = {usw.interval, cef.interval, worst.interval, cprop.interval};

  for (std::size_t step = 0; history != nullptr && step < steps; ++step) {
    Sum total;
    for (ClassId i = 0; i < tally.classes(); ++i) total.add(mean_value(i, step));
    history->usw.push_back(total.value());
    history->cef.push_back(lowest_cef(tally, pairs, step, step + 1, report.guarantee).value);
  }
  return report;
}

}  // namespace classmatch
