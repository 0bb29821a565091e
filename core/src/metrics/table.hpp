// The table of metrics. The text of a report, its CSV, --require, the goals of a search and the
// page's readouts all derive from it.
#pragma once

#include <string_view>

#include "classmatch/report.hpp"

namespace classmatch {

/// What the value is divided by: the optimum, what a class could use of another's bundle, or a
/// class's share. Only those of envy go unmeasured under Scope::no_envy.
enum class Denominator : std::uint8_t { optimum, envy, share };

/// A ratio from 0 to 1 that a report holds, where higher is better.
struct MetricRow {
  std::string_view id;          ///< Its name in a report's JSON.
  std::string_view name;        ///< Its name in a sentence.
  std::string_view definition;  ///< One sentence.
  /// Empty if the report does not have this metric.
  std::optional<double> (*value)(const Report&);
  /// Null if the metric is never estimated.
  Interval Intervals::*interval;
  /// The field of Guarantee that holds what is proved of it, and that field's name in JSON. They
  /// are null and empty if nothing is ever proved.
  std::optional<double> Guarantee::*guarantee;
  std::string_view guarantee_id;
  Denominator denominator;
  bool every_moment = false;  ///< It is the lowest over all arrivals, and not that at the end.
  /// A metric whose denominator is a share is the lowest of V_i / share(prop_i) over the classes.
  /// It is computed from this row alone, for single runs and for trials, and stored in `field`.
  double (*share)(double proportional_share) = nullptr;
  double Report::*field = nullptr;
};

std::span<const MetricRow> metrics();

/// Those whose denominator is a share.
const std::vector<MetricRow>& share_metrics();

}  // namespace classmatch
