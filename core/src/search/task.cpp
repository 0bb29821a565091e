#include "search/task.hpp"

#include "search/shrink.hpp"

namespace classmatch {

TaskResult perform(const Task& task, const Setup& setup) {
  require_online(setup, "the stress test");
  const MetricRow& metric = goal_for(task.goal);
  const bool is_gauntlet = task.candidate.proportions.has_value();
  TaskResult result{.local = task.local};
  SmallInstance small = task.candidate.small;
  if (result.local) small = advance_local_search(*result.local, metric, setup);
  if (task.action == Action::shrink) {
    // Shrinking tries many instances, so each gets fewer trials than the one that is left.
    const Trials trials{task.trials.first + task.trials.count,
                        std::max(100U, task.trials.count / 8)};
    small = shrink(std::move(small), metric, setup, trials);
  }
  std::erase(small.items, 0U);

  const Instance instance =
      is_gauntlet ? instance_of(task.candidate.gauntlet(), setup) : instance_of(small);
  result.small = is_gauntlet ? small_form(instance) : std::move(small);
  if (task.action == Action::observe) {
    const Report report = report_for(instance, metric, setup, task.trials.count);
    result.measurement = measurement_of(instance, metric, report);
    result.observation =
        observe(instance, metric, setup, report, is_gauntlet ? Detail::phases : Detail::items);
  } else {
    result.measurement = measure(instance, metric, setup, task.trials);
  }
  return result;
}

}  // namespace classmatch
