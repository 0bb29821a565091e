#include "search/search.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "checks.hpp"
#include "search/shrink.hpp"

namespace classmatch {
namespace {

// The work for one instance at effort 1, in the units of cost.hpp.
constexpr double compare_work = 3e7;
constexpr double report_work = 1e8;
constexpr double compare_small_work = 2e6;
constexpr double shrink_small_work = 4e6;
constexpr double fine_shrink_work = 1e6;
constexpr double small_run_cost = 1000;

constexpr std::size_t small_instances_kept = 3;
constexpr std::size_t local_searches_at_once = 12;

double scale_of(const Search& search) { return std::sqrt(search.options.effort); }

EvolutionSettings evolution_settings(const Search& search, bool randomized) {
  return {goal_for(search.options.goal), scale_of(search), randomized,
          Random(search.options.seed, search.batches, Purpose::stress)};
}

bool is_exactly_zero(const Witness& witness) {
  return !witness.measurement.interval && witness.measurement.value == 0;
}

/// Adds a task with as many trials as the work pays for.
void add_task(Search& search, Action action, const Candidate& candidate, double work) {
  const bool for_report = search.stage == SearchStage::report;
  const double cost = candidate.proportions ? run_cost(candidate.gauntlet(),
                                                       goal_for(search.options.goal).denominator)
                                            : small_run_cost;
  const double affordable =
      std::min<double>(work * search.options.effort / cost, most_search_trials);
  const Trials trials{for_report ? 0 : first_trial_of_round(Evolution::rounds),
                      std::max(for_report ? search.options.trials : 100,
                               static_cast<std::uint32_t>(affordable / 100) * 100)};
  search.tasks.push_back({search.options.goal, action, candidate, trials});
}

/// The number of instances that a search for a given size tries.
std::uint32_t steps_for_size(const Search& search) {
  return search.options.steps.value_or(search.randomized ? 6'000 : 40'000);
}

/// The next local search to start, if the search has steps left for one.
std::optional<LocalSearch> next_local_search(const Search& search) {
  const std::uint32_t n = search.local_searches;
  if (const auto& size = search.options.size) {
    const std::uint32_t each = 1000;
    const std::uint32_t all = steps_for_size(search);
    if (n * each >= all) return std::nullopt;
    return LocalSearch{*size, n, std::min(each, all - n * each), 400};
  }
  constexpr std::array<Size, 6> sizes{
      {{2, 4, 4}, {3, 6, 6}, {2, 6, 6}, {2, 8, 8}, {4, 8, 8}, {3, 8, 8}}};
  const double scale = scale_of(search);
  if (n >= (search.randomized ? 4 : 24) * scale || is_exactly_zero(search.small.front())) {
    return std::nullopt;
  }
  const auto steps = static_cast<std::uint32_t>((search.randomized ? 200 : 2000) * scale);
  return LocalSearch{sizes[n % sizes.size()], n, steps, 100};
}

/// Small instances are compared on these trials while the search explores.
constexpr std::uint32_t small_trials = 1000;

void add_local_search(Search& search, const LocalSearch& local) {
  search.tasks.push_back({search.options.goal,
                          Action::local_search,
                          {},
                          {first_trial_of_round(0), small_trials},
                          local});
}

void start_local_searches(Search& search, std::size_t count) {
  for (; count > 0; --count, ++search.local_searches) {
    const auto local = next_local_search(search);
    if (!local) return;
    add_local_search(search, *local);
  }
}

void keep_small(Search& search, const Witness& witness) {
  auto& kept = search.small;
  const auto same = [&](const Witness& w) { return w.candidate.small == witness.candidate.small; };
  if (std::any_of(kept.begin(), kept.end(), same)) return;
  kept.insert(std::upper_bound(kept.begin(), kept.end(), witness, is_better_witness), witness);
  kept.resize(std::min(kept.size(), small_instances_kept));
}

/// A result may come from a thread that has run a stranger's code, so its parts are checked.
Witness witness_of(const Task& task, const TaskResult& result) {
  const bool is_gauntlet = task.candidate.proportions.has_value();
  if ((!is_gauntlet && !result.small) || task.local.has_value() != result.local.has_value() ||
      (task.action == Action::observe) != result.observation.has_value()) {
    throw Error("a result of the search does not fit its task");
  }
  if (const auto& small = result.small) {
    check_limit(small->items.size(), SmallInstance::most_items, "items in a small instance");
    check_limit(instance_of(*small).classes().agents(), SmallInstance::most_agents,
                "agents in a small instance");
  }
  return {is_gauntlet || !result.small ? task.candidate : Candidate{.small = *result.small},
          result.measurement, result.observation};
}

/// Notes what any result can show, whichever stage asked for it.
void record(Search& search, const Task& task, const TaskResult& result, const Witness& witness) {
  const Measurement& measured = result.measurement;
  search.instances += result.local && task.local ? result.local->done - task.local->done : 1;
  search.randomized = search.randomized || measured.interval;
  if (!measured.interval) keep_better(search.worst_exact, witness);
  if (result.small) keep_small(search, {{.small = *result.small}, measured});
  if (measured.wasted > (search.wasteful ? search.wasteful->measurement.wasted + 1e-9 : 0)) {
    search.wasteful = witness;
  }
}

/// Forgets the estimates, whose trials are about to be replaced.
void keep_only_exact(Search& search) {
  search.worst = search.worst_exact;
  std::erase_if(search.small, [](const Witness& w) { return w.measurement.interval.has_value(); });
}

void explore(Search& search, std::span<const Witness> witnesses,
             std::span<const TaskResult> results) {
  Evolution& evolution = search.evolution;
  // The first batch was sized for a randomized algorithm, since nothing was known about it.
  const bool first = search.batches == 1;
  if (!evolution.offspring.empty()) {
    evolution.learn(witnesses, evolution_settings(search, search.randomized));
  }
  search.worst = search.worst_exact;
  keep_better(search.worst, search.small.front());
  if (!evolution.population.empty()) {
    keep_better(search.worst, evolution.population.front().witness);
    const EvolutionSettings settings = evolution_settings(search, search.randomized);
    if (!search.cut_short && !(search.worst_exact && is_exactly_zero(*search.worst_exact))) {
      search.tasks =
          first && !search.randomized ? evolution.regrow(settings) : evolution.next(settings);
    }
  }

  std::size_t free_places = local_searches_at_once;
  for (const TaskResult& result : results) {
    if (!result.local || result.local->done >= result.local->steps || free_places == 0) continue;
    add_local_search(search, *result.local);
    --free_places;
  }
  start_local_searches(search, free_places);
}

void add_comparisons(Search& search) {
  std::vector<Witness> finalists = search.evolution.finalists;
  if (search.evolution.round < Evolution::rounds && !search.evolution.population.empty()) {
    finalists.push_back(search.evolution.population.front().witness);
  }
  search.evolution = {};
  for (const Witness& finalist : finalists) {
    const auto same = [&](const Task& task) {
      return task.candidate.gauntlet() == finalist.candidate.gauntlet();
    };
    if (finalist.measurement.interval &&
        std::none_of(search.tasks.begin(), search.tasks.end(), same)) {
      add_task(search, Action::measure, finalist.candidate, compare_work);
    }
  }
  for (const Witness& small : search.small) {
    if (!small.measurement.interval) continue;
    add_task(search, Action::measure, small.candidate, compare_small_work);
  }
}

double agents_and_items(const Candidate& candidate) {
  const Extent extent = extent_of(candidate.gauntlet());
  return extent.agents + extent.arrivals;
}

/// Halves one dimension at a time. When no half is as bad, an exact witness tries smaller steps.
/// For an estimate those would be lost in the noise, and a costly witness is costly because the
/// evolution found that its size helps.
void add_smaller_gauntlets(Search& search, const Witness& worst) {
  const auto& proportions = worst.candidate.proportions;
  if (!proportions) return;
  const Denominator denominator = goal_for(search.options.goal).denominator;
  const bool costly =
      run_cost(worst.candidate.gauntlet(), denominator) > fine_shrink_work * scale_of(search);
  if (search.shrink_factor > 0.5 && (worst.measurement.interval || costly)) return;
  for (const Proportions& smaller : scaled_down(*proportions, denominator, search.shrink_factor)) {
    const Candidate candidate{smaller, worst.candidate.probes};
    if (agents_and_items(candidate) >= agents_and_items(worst.candidate)) continue;
    search.tasks.push_back({search.options.goal,
                            Action::measure,
                            candidate,
                            {first_trial_of_round(Evolution::rounds),
                             worst.measurement.interval ? worst.measurement.trials : 100}});
  }
}

void shrink_large(Search& search, std::span<const Witness> smaller) {
  if (!search.worst) return;
  const Witness* smallest = nullptr;
  for (const Witness& witness : smaller) {
    if (rounded_score(witness) <= rounded_score(*search.worst) &&
        (smallest == nullptr ||
         agents_and_items(witness.candidate) < agents_and_items(smallest->candidate))) {
      smallest = &witness;
    }
  }
  if (smallest != nullptr) {
    search.worst = *smallest;
    add_smaller_gauntlets(search, *search.worst);
  }
  if (search.tasks.empty() && search.shrink_factor == 0.5) {
    search.shrink_factor = 0.875;
    add_smaller_gauntlets(search, *search.worst);
  }
}

void add_shrinking(Search& search) {
  // A search for a given size keeps that size.
  if (search.options.size) return;
  for (const Witness& small : search.small) {
    add_task(search, Action::shrink, small.candidate, shrink_small_work);
    if (small.measurement.interval) return;
  }
}

/// The tasks are for the small witness, then the large one if it is worse, and then the waste.
void add_reports(Search& search) {
  const Witness& small = search.small.front();
  const bool large_is_worse = search.worst && search.worst->candidate.proportions &&
                              rounded_score(*search.worst) < rounded_score(small);
  // A search for a given size is reported on exactly the trials that were asked for.
  add_task(search, Action::observe, small.candidate,
           search.options.size ? 0 : report_work * (large_is_worse ? 0.02 : 0.2));
  if (large_is_worse) add_task(search, Action::observe, search.worst->candidate, report_work);
  if (search.wasteful) add_task(search, Action::measure, search.wasteful->candidate, 0);
}

void take_reports(Search& search, std::span<const Witness> witnesses) {
  if (search.wasteful) {
    search.wasteful = witnesses.back();
    witnesses = witnesses.first(witnesses.size() - 1);
  }
  const Witness& small = witnesses.front();
  const Witness& large = witnesses.back();
  search.small = {small};
  search.worst = large.measurement.value < small.measurement.value ? large : small;
}

/// Moves on until a stage has something to do.
void enter_next_stage(Search& search) {
  while (search.tasks.empty() && search.stage != SearchStage::done) {
    search.stage = static_cast<SearchStage>(static_cast<int>(search.stage) + 1);
    if (search.stage == SearchStage::compare) add_comparisons(search);
    if (search.stage == SearchStage::shrink_large && search.worst) {
      add_smaller_gauntlets(search, *search.worst);
    }
    if (search.stage == SearchStage::shrink_small) add_shrinking(search);
    if (search.stage == SearchStage::report) add_reports(search);
  }
}

double progress_of(const Search& search) {
  constexpr double exploring = 0.85;
  if (search.stage != SearchStage::explore) {
    return exploring +
           (1 - exploring) * static_cast<int>(search.stage) / static_cast<int>(SearchStage::done);
  }
  if (!search.options.size) return exploring * search.evolution.progress(scale_of(search));
  return exploring * std::min(1.0, search.instances / steps_for_size(search));
}

}  // namespace

Search start_search(SearchOptions options) {
  goal_for(options.goal);
  check_range("effort", options.effort, 0.001, 100, false);
  Search search{std::move(options)};
  if (const auto& size = search.options.size) {
    check_range("agents", size->agents, 1, SmallInstance::most_agents, true);
    check_range("classes", size->classes, 1, size->agents, true);
    check_range("items", size->items, 1, SmallInstance::most_items, true);
    check_range("steps", steps_for_size(search), 1, 1e9, true);
    // The first local search shows whether the algorithm is randomized, and so how many follow.
    start_local_searches(search, 1);
    return search;
  }
  search.tasks = search.evolution.start(evolution_settings(search, true));
  for (SmallInstance& small : known_small_instances()) {
    search.tasks.push_back({search.options.goal,
                            Action::measure,
                            {.small = std::move(small)},
                            {first_trial_of_round(0), small_trials}});
  }
  return search;
}

void advance_search(Search& search, std::span<const TaskResult> results) {
  if (results.size() != search.tasks.size()) throw Error("a search needs one result for each task");
  if (search.stage == SearchStage::done) return;
  const std::vector<Task> tasks = std::exchange(search.tasks, {});
  ++search.batches;
  if (search.stage == SearchStage::compare) keep_only_exact(search);
  if (search.stage == SearchStage::shrink_small) search.small.clear();

  std::vector<Witness> witnesses;
  for (std::size_t at = 0; at < tasks.size(); ++at) {
    witnesses.push_back(witness_of(tasks[at], results[at]));
    if (search.stage != SearchStage::report) record(search, tasks[at], results[at], witnesses[at]);
  }
  if (search.stage == SearchStage::explore) explore(search, witnesses, results);
  if (search.stage == SearchStage::compare) {
    for (const Witness& witness : witnesses) keep_better(search.worst, witness);
  }
  if (search.stage == SearchStage::shrink_large) shrink_large(search, witnesses);
  if (search.stage == SearchStage::report) take_reports(search, witnesses);
  enter_next_stage(search);
  search.progress = progress_of(search);
}

}  // namespace classmatch
