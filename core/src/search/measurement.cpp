#include "search/measurement.hpp"

#include "checks.hpp"
#include "evaluator.hpp"
#include "rounding.hpp"
#include "search/small_instance.hpp"

namespace classmatch {
namespace {

[[noreturn]] void refuse(const MetricRow& metric) {
  throw Error(std::string(metric.id) +
              " can be searched only for an algorithm that splits no item, in the given order");
}

/// A metric that is never estimated from trials is a figure of each single run.
bool is_of_one_run(const MetricRow& metric) { return metric.interval == nullptr; }

/// The most items by which a class falls short of its denominator.
double largest_shortfall(const Report& report, Denominator denominator) {
  double largest = 0;
  for (std::size_t i = 0; i < report.class_values.size(); ++i) {
    const auto& could_use = report.optimistic[i];
    const double most = denominator == Denominator::envy
                            ? *std::max_element(could_use.begin(), could_use.end())
                            : report.prop_shares[i];
    largest = std::max(largest, most - report.class_values[i]);
  }
  return largest;
}

Size size_of(const Instance& instance) {
  return {instance.classes().count(), instance.classes().agents(), instance.arrivals()};
}

Scope scope_for(const MetricRow& metric) {
  return metric.denominator == Denominator::envy ? Scope::everything : Scope::no_envy;
}

/// On a large instance a few moments are enough, because the search learns to put the worst moment
/// where it is looked for.
Checkpoints moments_to_check(const Instance& instance, const MetricRow& metric) {
  const std::uint32_t arrivals = instance.arrivals();
  Checkpoints moments{arrivals};
  if (!metric.every_moment) return moments;
  const bool small = arrivals <= SmallInstance::most_items &&
                     instance.classes().agents() <= SmallInstance::most_agents;
  const std::uint32_t parts = small ? arrivals : std::min(arrivals, 3U);
  for (std::uint32_t part = 1; part < parts; ++part) moments.push_back(arrivals * part / parts);
  for (const Phase& phase : instance.phases()) moments.push_back(phase.end);
  std::sort(moments.begin(), moments.end());
  moments.erase(std::unique(moments.begin(), moments.end()), moments.end());
  return moments;
}

/// Keeps the ratio whose upper limit, at z standard errors, is the lowest so far.
void offer(Measurement& lowest, const Moments& moments, double z, std::optional<Envy> envy = {}) {
  const double score = ratio_limits(moments, z).high;
  if (score >= lowest.score) return;
  lowest.value = capped_ratio(moments.v, moments.w);
  lowest.score = score;
  lowest.envy = envy;
  const auto [low, high] = ratio_limits(moments, z_95(moments.n));
  lowest.interval = {low, std::min(high, 1.0)};
}

void offer_pairs(Measurement& lowest, const Tally& tally) {
  // With more pairs, one of them is more likely to be low by luck, so the margin is wider.
  const double z = tally.classes() > 2 ? 3 : 2;
  const Checkpoints& moments = tally.checkpoints();
  for (ClassId i = 0; i < tally.classes(); ++i) {
    for (ClassId j = 0; j < tally.classes(); ++j) {
      for (std::size_t step = 0; step < moments.size() && tally.has_pair(i, j); ++step) {
        const Folds folds = tally.envy(i, j, step);
        offer(lowest, folds[0] + folds[1], z, Envy{moments[step], i, j});
      }
    }
  }
}

/// A tally holds a denominator only if it differs between trials. Otherwise it is `fixed`.
Moments with_denominator(const Folds& folds, double fixed) {
  const Moments sums = folds[0] + folds[1];
  return sums.w > 0 ? sums : Moments::against(fixed, sums.n, sums.v, sums.vv);
}

/// A quick estimate for comparing candidates. A report's intervals also allow for events that no
/// trial has shown, and with a dozen trials that allowance would hide what the trials do show.
Measurement estimate(const Instance& instance, const MetricRow& metric, const Setup& setup,
                     Trials trials, Evaluator& evaluator) {
  Tally tally(instance, moments_to_check(instance, metric), trials.count);
  evaluator.sample(setup, trials.first, trials.count, tally);
  Measurement lowest{1, 1, Interval{0, 1}, trials.count, tally.mean_waste(), size_of(instance)};
  if (metric.denominator == Denominator::envy) {
    offer_pairs(lowest, tally);
    return lowest;
  }
  const Report report = evaluator.summarize(setup, tally);
  if (metric.denominator == Denominator::optimum) {
    offer(lowest, with_denominator(tally.welfare(), report.opt), 1);
    return lowest;
  }
  const auto& rows = share_metrics();
  const auto row =
      static_cast<std::size_t>(&find_row(std::span(rows), metric.id, "goal") - rows.data());
  for (ClassId i = 0; i < tally.classes(); ++i) {
    offer(lowest, with_denominator(tally.share(row, i), metric.share(report.prop_shares[i])), 2);
  }
  return lowest;
}

}  // namespace

const MetricRow& goal_for(std::string_view id) { return find_row(metrics(), id, "goal"); }

Report report_for(const Instance& instance, const MetricRow& metric, Setup setup,
                  std::uint32_t trials) {
  setup.trials = trials;
  Evaluator evaluator(instance, scope_for(metric));
  if (!is_of_one_run(metric)) return evaluator.run(setup);
  if (setup.order != Order::given) refuse(metric);
  return evaluator.measure(setup, 0);
}

Measurement measurement_of(const Instance& instance, const MetricRow& metric,
                           const Report& report) {
  const std::optional<double> value = metric.value(report);
  if (!value) refuse(metric);
  Measurement measured{*value, *value, {}, report.trials, report.wasted, size_of(instance)};
  if (report.intervals) measured.interval = (*report.intervals).*metric.interval;
  if (metric.denominator == Denominator::envy) {
    measured.envy = metric.every_moment ? report.worst_cef_at : report.cef_at;
    measured.worst_cef_exact = report.worst_cef_exact;
  }
  // A metric that forgives one item is exactly 1 on most instances. Among those, a larger shortfall
  // is closer to lowering it, which gives the search a direction.
  if (*value == 1) measured.score += 0.01 / (1 + largest_shortfall(report, metric.denominator));
  return measured;
}

Measurement measure(const Instance& instance, const MetricRow& metric, const Setup& setup,
                    Trials trials) {
  if (trials.first == 0 || is_of_one_run(metric)) {
    return measurement_of(instance, metric, report_for(instance, metric, setup, trials.count));
  }
  Evaluator evaluator(instance, scope_for(metric));
  const auto report = evaluator.exact(setup, trials.first);
  return report ? measurement_of(instance, metric, *report)
                : estimate(instance, metric, setup, trials, evaluator);
}

}  // namespace classmatch
