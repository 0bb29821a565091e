// Measures one metric of an algorithm on one candidate instance.
#pragma once

#include "algorithms/setup.hpp"
#include "metrics/table.hpp"

namespace classmatch {

/// The trials to run if the algorithm is randomized or the order is random. Otherwise one run is
/// exact, and no more are made.
struct Trials {
  /// Trials from 0 are those of an ordinary report, and give exactly that report's figure. While it
  /// compares candidates, the search uses private trials, which no report uses.
  std::uint32_t first = 0;
  std::uint32_t count = 1;
};

struct Size {
  std::uint32_t classes = 0;
  std::uint32_t agents = 0;
  std::uint32_t items = 0;
};

struct Measurement {
  double value = 1;
  /// The search prefers the lower score. An estimate's score is its value plus a margin for noise,
  /// so that a candidate does not win by luck.
  double score = 1;
  std::optional<Interval> interval{};  ///< Empty if one run was exact.
  std::uint32_t trials = 1;
  double wasted = 0;
  Size size{};
  /// If the metric is about envy: where it is lowest, and the report's `worst_cef_exact`.
  std::optional<Envy> envy{};
  std::optional<bool> worst_cef_exact{};
};

/// The metric with this id. Throws Error, listing the ids, if there is none.
const MetricRow& goal_for(std::string_view id);

/// The ordinary report, without the parts that the metric does not need. CEF1 is a figure of a
/// single run, so for that metric it is the report of the seed's first run, which `assign` also
/// makes.
Report report_for(const Instance& instance, const MetricRow& metric, Setup setup,
                  std::uint32_t trials);

/// Reads the metric from a report. Throws Error if the report does not have it.
Measurement measurement_of(const Instance& instance, const MetricRow& metric, const Report& report);

/// Throws Error if the algorithm's reports do not have this metric.
Measurement measure(const Instance& instance, const MetricRow& metric, const Setup& setup,
                    Trials trials);

}  // namespace classmatch
