#include "search/task.hpp"

#include "evaluator.hpp"
#include "rounding.hpp"
#include "search/hunt.hpp"

namespace classmatch {
namespace {

constexpr std::uint32_t foray_trials = 100;

Finding finding_of(const Report& report, Goal goal) {
  const bool welfare = goal == Goal::welfare;
  Finding finding{.wasted = report.wasted};
  finding.value = finding.score = welfare ? report.usw_ratio : report.worst_cef;
  if (const auto& intervals = report.intervals) {
    finding.interval = welfare ? intervals->usw_ratio : intervals->worst_cef;
  }
  if (!welfare) finding.envy = report.worst_cef_at;
  return finding;
}

/// A few moments are enough: the search moves the worst one to where it is looked for.
Checkpoints few_moments(const Instance& instance) {
  Checkpoints moments{instance.arrivals()};
  for (std::uint32_t third = 1; third < 3; ++third) {
    if (instance.arrivals() >= 3) moments.push_back(instance.arrivals() * third / 3);
  }
  for (const Phase& phase : instance.phases()) moments.push_back(phase.end);
  std::sort(moments.begin(), moments.end());
  moments.erase(std::unique(moments.begin(), moments.end()), moments.end());
  return moments;
}

/// Keeps the ratio with the lowest upper limit, at z standard errors. A report's limits also allow
/// for events that no trial has shown; at a dozen trials, those would drown what the trials do
/// show.
void offer(Finding& finding, const Moments& moments, double z, std::optional<Envy> envy) {
  const double score = ratio_limits(moments, z).high;
  if (score >= finding.score) return;
  finding.value = capped_ratio(moments.v, moments.w);
  finding.score = score;
  finding.envy = envy;
  const auto [low, high] = ratio_limits(moments, z_95(moments.n));
  finding.interval = {low, std::min(high, 1.0)};
}

Finding estimate(const Task& task, const Instance& instance, Evaluator& evaluator,
                 const Setup& setup) {
  const Checkpoints moments =
      task.goal == Goal::welfare ? Checkpoints{instance.arrivals()} : few_moments(instance);
  Tally tally(instance, moments, task.trials);
  evaluator.sample(setup, task.first_trial, task.trials, tally);
  Finding finding{.interval = Interval{0, 1}, .wasted = tally.mean_waste()};
  if (task.goal == Goal::welfare) {
    Moments welfare = tally.welfare()[0] + tally.welfare()[1];
    if (welfare.w == 0) {  // Every trial has the same optimum.
      const double optimum = evaluator.summarize(setup, tally).opt;
      welfare = Moments::against(optimum, welfare.n, welfare.v, welfare.vv);
    }
    offer(finding, welfare, 1, std::nullopt);
    return finding;
  }
  // The more pairs there are, the lower luck takes one of them.
  const double z = tally.classes() > 2 ? 3 : 2;
  for (ClassId i = 0; i < tally.classes(); ++i) {
    for (ClassId j = 0; j < tally.classes(); ++j) {
      for (std::size_t step = 0; step < moments.size() && tally.has_pair(i, j); ++step) {
        const Folds folds = tally.envy(i, j, step);
        offer(finding, folds[0] + folds[1], z, Envy{moments[step], i, j});
      }
    }
  }
  return finding;
}

Finding measure(const Task& task, const Instance& instance, const Setup& setup) {
  Evaluator evaluator(instance, task.goal == Goal::welfare ? Scope::no_envy : Scope::everything);
  const auto report =
      task.first_trial == 0 ? evaluator.run(setup) : evaluator.exact(setup, task.first_trial);
  Finding finding =
      report ? finding_of(*report, task.goal) : estimate(task, instance, evaluator, setup);
  finding.size = {instance.classes().count(), instance.classes().agents(), instance.arrivals()};
  return finding;
}

Sketch hunt(const Foray& foray, Goal goal, const Setup& setup) {
  Hunt hunt(
      {goal == Goal::welfare ? "uswRatio" : "worstCef", foray.classes, foray.agents, foray.agents},
      setup, {foray.stream, foray.steps + 1, foray_trials});
  hunt.advance(foray.steps);
  return hunt.best_sketch();
}

}  // namespace

Finding perform(const Task& task, Setup setup) {
  setup.trials = task.trials;
  if (const auto* foray = std::get_if<Foray>(&task.subject)) {
    Sketch caught = hunt(*foray, task.goal, setup);
    Finding finding = measure(task, instance_of(caught), setup);
    finding.caught = std::move(caught);
    return finding;
  }
  const auto& specimen = std::get<Specimen>(task.subject);
  const auto* gauntlet = std::get_if<Gauntlet>(&specimen);
  return measure(
      task,
      gauntlet != nullptr ? instance_of(*gauntlet, setup) : instance_of(std::get<Sketch>(specimen)),
      setup);
}

}  // namespace classmatch
