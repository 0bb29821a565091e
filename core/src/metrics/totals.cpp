#include "metrics/totals.hpp"

#include <algorithm>

#include "metrics/table.hpp"
#include "rounding.hpp"

namespace classmatch {

void complete_totals(Report& report, const Baseline& baseline) {
  const std::size_t k = report.class_values.size();
  report.optimistic.assign(k, std::vector<double>(k));
  report.prop_shares = baseline.prop_shares;
  Sum usw;
  for (std::size_t i = 0; i < k; ++i) {
    const double value = report.class_values[i];
    usw.add(value);
    report.optimistic[i][i] = value;
    for (const MetricRow& metric : share_metrics()) {
      double& lowest = report.*metric.field;
      lowest = std::min(lowest, capped_ratio(value, metric.share(report.prop_shares[i])));
    }
  }
  report.usw = usw.value();
  report.opt = baseline.opt;
  report.usw_ratio = capped_ratio(report.usw, report.opt);
}

}  // namespace classmatch
