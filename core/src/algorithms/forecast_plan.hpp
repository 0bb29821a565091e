// What the algorithm `forecast` learns from its forecast before any item arrives: how often each
// item goes to each agent in maximum matchings of instances that are drawn from the forecast.
#pragma once

#include "classmatch/options.hpp"

namespace classmatch {

struct ForecastPlan {
  /// One seat of `agent` gets `share` copies of `item` on average. Only positive shares are kept.
  struct Entry {
    std::uint32_t item;
    Agent agent;
    double share;
  };
  /// The entries of row n are those from begins[n] up to begins[n + 1].
  struct Rows {
    std::vector<std::uint32_t> begins;
    std::vector<Entry> entries;

    std::span<const Entry> operator[](std::uint32_t row) const {
      return {entries.data() + begins[row], entries.data() + begins[row + 1]};
    }
  };

  std::uint32_t arrivals = 0;
  std::vector<double> counts;  ///< By item: how many copies the forecast has.
  Rows by_item;
  Rows by_agent;
};

/// The plan depends on the forecast alone, and so serves every seed, trial and γ. It costs up to
/// 300 maximum matchings.
ForecastPlan plan_forecast(const Instance& forecast, const Progress& progress);

}  // namespace classmatch
