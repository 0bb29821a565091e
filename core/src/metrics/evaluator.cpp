#include "metrics/evaluator.hpp"

#include <tuple>

#include "metrics/ratios.hpp"
#include "statistics/summary.hpp"

namespace classmatch {
namespace {

/// The lowest V_i / V*_i(y_j) at one checkpoint. A tie goes to the first pair.
struct Lowest {
  double ratio = 1;
  ClassId envious = 0;
  ClassId envied = 0;

  void offer(double candidate, ClassId i, ClassId j) {
    if (candidate > ratio) return;
    if (std::tie(candidate, i, j) < std::tie(ratio, envious, envied)) *this = {candidate, i, j};
  }
  std::optional<Envy> envy(std::uint32_t arrival) const {
    if (ratio >= 1) return std::nullopt;
    return Envy{arrival, envious, envied};
  }
};

}  // namespace

Report run(const Instance& instance, const Options& options) {
  return Evaluator(instance).run(options);
}

const Baseline& Evaluator::baseline() {
  if (!baseline_) {
    baseline_ = {optima(instance_, {instance_.arrivals()}, flow_).back(),
                 proportional_shares(instance_, flow_)};
  }
  return *baseline_;
}

Checkpoints Evaluator::checkpoints(const Options& options) const {
  return choose_checkpoints(instance_, algorithm_for(options).kind == Kind::randomized);
}

Report Evaluator::run(const Options& options, History* history) {
  if (algorithm_for(options).kind != Kind::randomized) {
    return measure(options, 0, checkpoints(options), history);
  }
  Tally tally(instance_, checkpoints(options));
  sample(options, 0, options.trials, tally);
  return summarize(tally, baseline(), options, history);
}

Algorithm& Evaluator::play(const Options& options, std::uint32_t trial,
                           const Checkpoints& checkpoints) {
  const AlgorithmRow& row = algorithm_for(options);
  const double threshold = row.threshold(options.gamma);
  if (row_ != &row || threshold_ != threshold || stretches_ != checkpoints) {
    algorithm_ = row.make(instance_.classes(), threshold);
    algorithm_->expect_repeated_runs();
    threshold_ = threshold;
    stretches_ = checkpoints;
  }
  row_ = nullptr;  // If memory runs out below, what the algorithm has kept is incomplete.
  algorithm_->start(options.seed, trial);
  outcome_.record(*algorithm_, instance_, checkpoints);
  row_ = &row;
  return *algorithm_;
}

Report Evaluator::measure(const Options& options, std::uint32_t trial,
                          const Checkpoints& checkpoints, History* history) {
  const Algorithm& algorithm = play(options, trial, checkpoints);
  const Classes& classes = instance_.classes();
  Report report;
  for (Agent a = 0; a < classes.agents(); ++a) report.loads.push_back(algorithm.load(a));
  for (ClassId i = 0; i < classes.count(); ++i) {
    report.class_values.push_back(outcome_.class_value(i).back());
  }
  complete_totals(report, baseline(), options);

  if (row_->kind == Kind::whole) report.cef1 = 1;
  std::vector<Lowest> lowest(checkpoints.size());
  const auto compare = [&](const OptimisticValues::Pair& pair) {
    const auto& [i, j, optimistic, needs_an_item] = pair;
    const auto value = outcome_.class_value(i);
    for (std::size_t step = 0; step < lowest.size(); ++step) {
      lowest[step].offer(capped_ratio(value[step], optimistic[step]), i, j);
    }
    report.optimistic[i][j] = optimistic.back();
    if (!report.cef1) return;
    const double less_one = optimistic.back() - (needs_an_item ? 1 : 0);
    report.cef1 = std::min(*report.cef1, capped_ratio(value.back(), less_one));
  };
  optimistic_.for_each_pair(instance_, outcome_, flow_, OptimisticValues::Exact::where_envied,
                            compare);

  report.cef = lowest.back().ratio;
  report.cef_at = lowest.back().envy(checkpoints.back());
  for (const Lowest& moment : lowest) report.worst_cef = std::min(report.worst_cef, moment.ratio);
  std::size_t worst = 0;
  while (lowest[worst].ratio > report.worst_cef + rounding_noise) ++worst;
  report.worst_cef_at = lowest[worst].envy(checkpoints[worst]);
  report.worst_cef_exact = sees_every_fall(instance_, checkpoints);

  for (std::size_t step = 0; history != nullptr && step < lowest.size(); ++step) {
    Sum usw;
    for (ClassId i = 0; i < classes.count(); ++i) usw.add(outcome_.class_value(i)[step]);
    history->usw.push_back(usw.value());
    history->cef.push_back(lowest[step].ratio);
  }
  return report;
}

std::vector<double> Evaluator::usw_ratios(const History& history, const Checkpoints& checkpoints) {
  std::vector<double> ratios = optima(instance_, checkpoints, flow_);
  std::transform(history.usw.begin(), history.usw.end(), ratios.begin(), ratios.begin(),
                 capped_ratio);
  return ratios;
}

void Evaluator::sample(const Options& options, std::uint32_t first, std::uint32_t count,
                       Tally& tally) {
  for (std::uint32_t trial = first; trial - first < count; ++trial) {
    const Algorithm& algorithm = play(options, trial, tally.checkpoints());
    tally.add_trial(trial, algorithm, outcome_);
    optimistic_.for_each_pair(instance_, outcome_, flow_, OptimisticValues::Exact::everywhere,
                              [&](const OptimisticValues::Pair& pair) {
                                tally.add_pair(trial, pair.i, pair.j, outcome_.class_value(pair.i),
                                               pair.values);
                              });
  }
}

}  // namespace classmatch
