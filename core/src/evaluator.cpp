#include "evaluator.hpp"

#include "metrics/envy.hpp"
#include "metrics/totals.hpp"
#include "rounding.hpp"
#include "statistics/summary.hpp"

namespace classmatch {
namespace {

/// One coin of a user's rule may change its whole run.
Surprise surprise_of(const Setup& setup) {
  return setup.row == nullptr ? Surprise::whole_run : Surprise::one_item;
}

}  // namespace

Report run(const Instance& instance, const Options& options) {
  return Evaluator(instance).run(resolve(options));
}

Report Evaluator::run(const Setup& setup, std::uint32_t first) {
  if (auto report = exact(setup, first)) return std::move(*report);
  Tally sums = tally(setup);
  sample(setup, first, setup.trials, sums);
  return summarize(setup, sums);
}

std::optional<Report> Evaluator::exact(const Setup& setup, std::uint32_t trial) {
  if (setup.needs_trials()) return std::nullopt;
  const Arrivals arrivals(instance_, setup);
  play(setup, arrivals, trial);
  if (setup.needs_trials(outcome_.conduct())) return std::nullopt;
  return report_outcome(setup, arrivals);
}

Report Evaluator::measure(const Setup& setup, std::uint32_t trial) {
  const Arrivals arrivals(instance_, setup, trial);
  play(setup, arrivals, trial);
  return report_outcome(setup, arrivals);
}

void Evaluator::play(const Setup& setup, const Arrivals& arrivals, std::uint32_t trial) {
  // It is out of its place while it runs, since what it has kept is incomplete if that fails.
  auto algorithm = std::move(algorithm_);
  const std::tuple wanted{setup.row, setup.threshold, setup.order, setup.until};
  if (!algorithm || made_for_ != wanted) {
    algorithm = setup.make(instance_.classes());
    if (arrivals.in_given_order()) algorithm->expect_repeated_runs();
    made_for_ = wanted;
  }
  algorithm->start(setup.seed, trial);
  outcome_.record(*algorithm, arrivals);
  if (setup.row != nullptr) algorithm_ = std::move(algorithm);
}

const Baseline& Evaluator::baseline(const Arrivals& arrivals) {
  if (!arrivals.same_items() || baseline_holds_for_ != arrivals.count()) {
    baseline_holds_for_.reset();
    baseline_ = baseline_of(arrivals, flow_);
    if (arrivals.same_items()) baseline_holds_for_ = arrivals.count();
  }
  return baseline_;
}

Report Evaluator::report_outcome(const Setup& setup, const Arrivals& arrivals) {
  const Conduct& conduct = outcome_.conduct();
  Report report;
  report.loads = outcome_.loads();
  report.class_values = outcome_.values();
  report.wasted = conduct.wasted;
  complete_totals(report, baseline(arrivals));
  if (setup.whole && !conduct.divided && !setup.needs_trials(conduct)) report.cef1 = 1;
  if (scope_ == Scope::everything) measure_envy(arrivals, outcome_, flow_, report);
  report.guarantee = setup.guarantee;
  return report;
}

Tally Evaluator::tally(const Setup& setup) const {
  const Arrivals arrivals(instance_, setup);
  return {instance_, where_cef_can_fall(arrivals, choose_checkpoints(arrivals, true)),
          setup.trials};
}

void Evaluator::sample(const Setup& setup, std::uint32_t first, std::uint32_t count, Tally& tally) {
  Arrivals arrivals(instance_, setup, first);
  for (std::uint32_t trial = first; trial - first < count; ++trial) {
    if (trial != first) arrivals.draw(trial);
    play(setup, arrivals, trial);
    stages_.take(instance_, outcome_, tally.checkpoints());
    tally.add_trial(trial, outcome_, stages_);
    if (!arrivals.same_items()) tally.add_baseline(trial, outcome_, baseline(arrivals));
    if (scope_ == Scope::no_envy) continue;
    optimistic_.for_each_pair(instance_, stages_, flow_, OptimisticValues::Exact::everywhere,
                              [&](ClassId i, ClassId j, std::span<const double> optimistic) {
                                tally.add_pair(trial, i, j, stages_.class_value(i), optimistic);
                              });
  }
}

Report Evaluator::summarize(const Setup& setup, const Tally& tally) {
  if (tally.trials() == 0) throw Error("a report needs at least one trial");
  const Arrivals arrivals(instance_, setup);
  Report report = Summary(tally, arrivals, surprise_of(setup))
                      .report(arrivals.same_items() ? &baseline(arrivals) : nullptr,
                              choose_checkpoints(arrivals, true).size());
  report.worst_cef_exact = sees_every_fall(arrivals, tally.checkpoints());
  report.guarantee = setup.guarantee;
  return report;
}

History Evaluator::history(const Setup& setup) {
  Arrivals arrivals(instance_, setup);
  History history;
  const auto report = exact(setup);
  const std::vector<double> welfare =
      report ? trace_outcome(*report, arrivals, history) : trace_trials(setup, arrivals, history);

  const std::uint32_t orders = arrivals.in_given_order() ? 1 : setup.trials;
  std::vector<double> best(welfare.size());
  for (std::uint32_t trial = 0; trial < orders; ++trial) {
    arrivals.draw(trial);
    const std::vector<double> values = optima(arrivals, history.arrivals, flow_);
    for (std::size_t step = 0; step < best.size(); ++step) best[step] += values[step];
  }
  for (std::size_t step = 0; step < best.size(); ++step) {
    history.usw_ratio.push_back(capped_ratio(welfare[step], best[step] / orders));
  }
  return history;
}

/// This and the next choose the history's arrivals, fill in its fairness, and return the welfare.
std::vector<double> Evaluator::trace_outcome(const Report& report, const Arrivals& arrivals,
                                             History& history) {
  Checkpoints& moments = history.arrivals = choose_checkpoints(arrivals, false);
  if (const auto& worst = report.worst_cef_at) {
    const auto place = std::lower_bound(moments.begin(), moments.end(), worst->arrival);
    if (*place != worst->arrival) moments.insert(place, worst->arrival);
  }
  stages_.take(instance_, outcome_, moments);
  history.cef.assign(moments.size(), 1);
  optimistic_.for_each_pair(instance_, stages_, flow_, OptimisticValues::Exact::where_envied,
                            [&](ClassId i, ClassId /*j*/, std::span<const double> optimistic) {
                              for (std::size_t step = 0; step < moments.size(); ++step) {
                                const double ratio =
                                    capped_ratio(stages_.class_value(i)[step], optimistic[step]);
                                history.cef[step] = std::min(history.cef[step], ratio);
                              }
                            });
  std::vector<double> welfare(moments.size());
  for (ClassId i = 0; i < instance_.classes().count(); ++i) {
    for (std::size_t step = 0; step < moments.size(); ++step) {
      welfare[step] += stages_.class_value(i)[step];
    }
  }
  return welfare;
}

std::vector<double> Evaluator::trace_trials(const Setup& setup, const Arrivals& arrivals,
                                            History& history) {
  history.arrivals = choose_checkpoints(arrivals, true);
  Tally sums(instance_, history.arrivals, setup.trials);
  sample(setup, 0, setup.trials, sums);
  const Summary summary(sums, arrivals, surprise_of(setup));
  std::vector<double> welfare(history.arrivals.size());
  for (std::size_t step = 0; step < welfare.size(); ++step) {
    history.cef.push_back(summary.lowest_cef(step, step + 1).value);
    for (ClassId i = 0; i < sums.classes(); ++i) welfare[step] += summary.mean_value(i, step);
  }
  return welfare;
}

}  // namespace classmatch
