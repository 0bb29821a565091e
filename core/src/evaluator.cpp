#include "evaluator.hpp"

#include "algorithms/replay.hpp"
#include "metrics/envy.hpp"
#include "metrics/totals.hpp"
#include "rounding.hpp"
#include "statistics/summary.hpp"
#include "statistics/unseen_moments.hpp"

namespace classmatch {
namespace {

/// Reports use the trials from 0, and adversaries those just after first_private_trial.
constexpr std::uint32_t first_pilot_trial = first_private_trial - 100;

/// One random number can change the whole run of a user's rule.
RareEvent rare_event_of(const Setup& setup) {
  return setup.row == nullptr ? RareEvent::whole_run : RareEvent::one_item;
}

/// An assignment that is made all at once has no earlier moments.
void take_end_as_worst_moment(Report& report) {
  report.worst_cef = report.cef;
  report.worst_cef_at = report.cef_at;
  report.worst_cef_values = report.cef_values;
  report.worst_cef_exact = true;
  if (report.intervals) report.intervals->worst_cef = report.intervals->cef;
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
  if (setup.needs_trials(outcome_.traits())) return std::nullopt;
  return report_outcome(setup, arrivals);
}

Report Evaluator::measure(const Setup& setup, std::uint32_t trial) {
  const Arrivals arrivals(instance_, setup, trial);
  play(setup, arrivals, trial);
  return report_outcome(setup, arrivals);
}

Report Evaluator::measure(std::span<const Placement> placements) {
  Replay replay(instance_, [placements](std::uint32_t /*seed*/, std::uint32_t /*trial*/) {
    return std::vector(placements.begin(), placements.end());
  });
  replay.start(0, 0);
  const Arrivals arrivals(instance_, {});
  outcome_.record(replay, arrivals, score_levels_);
  return report_outcome(arrivals, true, false);
}

void Evaluator::play(const Setup& setup, const Arrivals& arrivals, std::uint32_t trial) {
  // The kept algorithm is put back only after a whole run. If the run throws, the algorithm may
  // hold a half-made recording, and is dropped.
  auto algorithm = std::move(algorithm_);
  const Identity wanted = identity_of(setup);
  if (!algorithm || made_for_ != wanted) {
    algorithm = setup.make(instance_);
    if (arrivals.in_given_order()) algorithm->expect_repeated_runs();
    made_for_ = wanted;
  }
  algorithm->start(setup.seed, trial);
  outcome_.record(*algorithm, arrivals, score_levels_);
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
  Report report = report_outcome(arrivals, setup.whole, setup.is_online());
  report.guarantee = setup.guarantee_on(instance_);
  return report;
}

Report Evaluator::report_outcome(const Arrivals& arrivals, bool whole, bool online) {
  const RunTraits& traits = outcome_.traits();
  Report report;
  report.loads = outcome_.loads();
  report.class_values = outcome_.values();
  report.wasted = traits.wasted;
  complete_totals(report, baseline(arrivals));
  report.scores = score_levels_.summarize(outcome_.placed());
  if (whole && !traits.divisible) report.cef1 = 1;
  if (scope_ == Scope::everything) measure_envy(arrivals, outcome_, flow_, report);
  if (!online) take_end_as_worst_moment(report);
  return report;
}

Evaluator::Identity Evaluator::identity_of(const Setup& setup) {
  const double gamma = setup.row != nullptr ? setup.threshold : setup.gamma;
  return {setup.row, setup.rule_number, gamma, setup.order, setup.until, setup.forecast};
}

const Evaluator::Sampling& Evaluator::sampling(const Setup& setup) {
  const std::tuple wanted{identity_of(setup), setup.seed, setup.trials};
  if (sampling_for_ != wanted || (setup.rule && setup.rule_number == 0)) {
    sampling_ = choose_sampling(setup);
    sampling_for_ = wanted;
  }
  return sampling_;
}

/// Where the usual checkpoints miss moments, a few private trials show at which of those CEF may be
/// lower than at any checkpoint, and those are added. The choice does not depend on the reported
/// trials, so it biases no estimate, and every thread makes the same one.
Evaluator::Sampling Evaluator::choose_sampling(const Setup& setup) {
  constexpr int rounds = 3;
  constexpr std::size_t added_in_a_round = 2;
  const Arrivals arrivals(instance_, setup);
  if (!setup.is_online()) return {{arrivals.count()}, nullptr};
  Checkpoints checkpoints = where_cef_can_fall(arrivals, choose_checkpoints(arrivals, true));
  if (scope_ == Scope::no_envy || sees_every_fall(arrivals, checkpoints))
    return {checkpoints, nullptr};

  const std::uint32_t trials = std::clamp(setup.trials / 125, 2U, 8U);
  for (int round = 0;; ++round) {
    auto grid = std::make_shared<const FineGrid>(arrivals, checkpoints);
    if (round == rounds || !can_afford_more(instance_, checkpoints, added_in_a_round))
      return {checkpoints, grid};
    Tally pilot(instance_, checkpoints, trials, 0, grid);
    sample(setup, first_pilot_trial, trials, pilot);
    // So few trials are noisy, so only a moment that stays low when given the benefit counts.
    auto found = unseen_moments(pilot, lowest_upper_limit(pilot, 2), -2, RareEvent::one_item);
    if (found.empty()) return {checkpoints, grid};
    std::stable_sort(found.begin(), found.end(),
                     [](const auto& a, const auto& b) { return a.bound < b.bound; });
    found.resize(std::min(found.size(), added_in_a_round));
    for (const UnseenMoment& moment : found) insert_checkpoint(checkpoints, moment.arrival);
  }
}

Tally Evaluator::tally(const Setup& setup) {
  const auto& [checkpoints, fine_grid] = sampling(setup);
  return {instance_, checkpoints, setup.trials, score_levels_.size(), fine_grid};
}

void Evaluator::sample(const Setup& setup, std::uint32_t first, std::uint32_t count, Tally& tally) {
  Arrivals arrivals(instance_, setup, first);
  for (std::uint32_t trial = first; trial - first < count; ++trial) {
    if (trial != first) arrivals.draw(trial);
    play(setup, arrivals, trial);
    at_checkpoints_.take(instance_, outcome_, tally.checkpoints());
    tally.add_trial(trial, outcome_, at_checkpoints_);
    if (!arrivals.same_items()) tally.add_baseline(trial, outcome_, baseline(arrivals));
    if (scope_ == Scope::no_envy) continue;
    optimistic_.for_each_pair(
        instance_, at_checkpoints_, flow_, OptimisticValues::Exact::everywhere,
        [&](ClassId i, ClassId j, std::span<const double> optimistic) {
          tally.add_pair(trial, i, j, at_checkpoints_.class_value(i), optimistic);
        });
  }
}

Report Evaluator::summarize(const Setup& setup, const Tally& tally) {
  if (tally.trials() == 0) throw Error("a report needs at least one trial");
  const Arrivals arrivals(instance_, setup);
  Report report = Summary(tally, arrivals, rare_event_of(setup))
                      .report(arrivals.same_items() ? &baseline(arrivals) : nullptr,
                              choose_checkpoints(arrivals, true).size());
  report.worst_cef_exact = sees_every_fall(arrivals, tally.checkpoints());
  report.scores = score_levels_.summarize(tally.mean_placed());
  report.guarantee = setup.guarantee_on(instance_);
  if (!setup.is_online()) take_end_as_worst_moment(report);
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

/// For one exact run: chooses the history's moments, fills in its fairness, and returns the welfare
/// at each moment. trace_trials does the same for means over trials.
std::vector<double> Evaluator::trace_outcome(const Report& report, const Arrivals& arrivals,
                                             History& history) {
  Checkpoints& moments = history.arrivals = choose_checkpoints(arrivals, false);
  if (report.worst_cef_at) insert_checkpoint(moments, report.worst_cef_at->arrival);
  at_checkpoints_.take(instance_, outcome_, moments);
  history.cef.assign(moments.size(), 1);
  optimistic_.for_each_pair(
      instance_, at_checkpoints_, flow_, OptimisticValues::Exact::where_envied,
      [&](ClassId i, ClassId /*j*/, std::span<const double> optimistic) {
        for (std::size_t step = 0; step < moments.size(); ++step) {
          const double ratio = capped_ratio(at_checkpoints_.class_value(i)[step], optimistic[step]);
          history.cef[step] = std::min(history.cef[step], ratio);
        }
      });
  std::vector<double> welfare(moments.size());
  for (ClassId i = 0; i < instance_.classes().count(); ++i) {
    for (std::size_t step = 0; step < moments.size(); ++step) {
      welfare[step] += at_checkpoints_.class_value(i)[step];
    }
  }
  return welfare;
}

std::vector<double> Evaluator::trace_trials(const Setup& setup, const Arrivals& arrivals,
                                            History& history) {
  history.arrivals = choose_checkpoints(arrivals, true);
  for (const std::uint32_t arrival : sampling(setup).checkpoints)
    insert_checkpoint(history.arrivals, arrival);
  Tally sums(instance_, history.arrivals, setup.trials);
  sample(setup, 0, setup.trials, sums);
  const Summary summary(sums, arrivals, rare_event_of(setup));
  std::vector<double> welfare(history.arrivals.size());
  for (std::size_t step = 0; step < welfare.size(); ++step) {
    const Estimate cef = summary.lowest_cef(step, step + 1);
    history.cef.push_back(cef.value);
    history.cef_low.push_back(cef.interval.low);
    history.cef_high.push_back(cef.interval.high);
    for (ClassId i = 0; i < sums.classes(); ++i) welfare[step] += summary.mean_value(i, step);
  }
  return welfare;
}

}  // namespace classmatch
