#include "algorithms/forecast_plan.hpp"

#include <algorithm>
#include <numeric>

#include "algorithms/random_matching.hpp"

namespace classmatch {

namespace {

/// 300 samples, or as many as fit in about the work of 300 million likes.
std::uint32_t samples_for(const Instance& forecast) {
  const std::uint64_t work = forecast.edges() + forecast.arrivals() + forecast.classes().agents();
  return static_cast<std::uint32_t>(std::clamp<std::uint64_t>(300'000'000 / work, 8, 300));
}

/// Sorts the entries into rows by counting.
template <class RowOf>
ForecastPlan::Rows rows_of(const std::vector<ForecastPlan::Entry>& entries, std::uint32_t rows,
                           RowOf row_of) {
  ForecastPlan::Rows result{std::vector<std::uint32_t>(rows + 1), entries};
  for (const auto& entry : entries) ++result.begins[row_of(entry)];
  std::partial_sum(result.begins.begin(), result.begins.end(), result.begins.begin());
  for (const auto& entry : entries) result.entries[--result.begins[row_of(entry)]] = entry;
  return result;
}

}  // namespace

ForecastPlan plan_forecast(const Instance& forecast, const Progress& progress) {
  ForecastPlan plan;
  plan.arrivals = forecast.arrivals();
  std::vector<std::uint32_t> listed;  // The stored item of each arrival.
  for (std::uint32_t index = 0; index < forecast.items(); ++index) {
    listed.insert(listed.end(), forecast.item(index).count, index);
    plan.counts.push_back(forecast.item(index).count);
  }

  const std::uint32_t samples = samples_for(forecast);
  RandomMatching matching(forecast);
  std::vector<std::uint32_t> totals(forecast.stored_likes());
  std::vector<std::uint32_t> drawn(listed.size());
  for (std::uint32_t sample = 0; sample < samples; ++sample) {
    if (progress) progress(static_cast<double>(sample) / samples);
    Random random(0, sample, Purpose::forecast);
    for (std::uint32_t& index : drawn) index = listed[random.below(listed.size())];
    const auto copies = matching.match(drawn, random);
    for (std::size_t like = 0; like < totals.size(); ++like) totals[like] += copies[like];
  }

  std::vector<ForecastPlan::Entry> entries;
  auto total = totals.begin();
  for (std::uint32_t index = 0; index < forecast.items(); ++index) {
    for (const Agent agent : forecast.item(index).likers) {
      const double mean = static_cast<double>(*total++) / samples;
      if (mean > 0) entries.push_back({index, agent, mean / forecast.classes().capacity(agent)});
    }
  }
  plan.by_item = rows_of(entries, forecast.items(), [](const auto& entry) { return entry.item; });
  plan.by_agent =
      rows_of(entries, forecast.classes().agents(), [](const auto& entry) { return entry.agent; });
  return plan;
}

}  // namespace classmatch
