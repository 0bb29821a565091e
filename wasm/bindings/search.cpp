// The search for bad instances. Its state, its tasks and their results cross as plain objects, so
// that any thread can take the next step.
#include "search/search.hpp"

#include <emscripten/bind.h>

#include "convert.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(Gauntlet, k, q, large, shared, rounds, taper, band, window, decoys, baits, depth,
                  triangles, last, stairs, probes, flip, front);
CLASSMATCH_FIELDS(Proportions, classes, members, shared, large, rounds, taper, band, overlap,
                  decoys, baits, depth, triangles, last, stairs, adaptive, flip, front);
CLASSMATCH_FIELDS(SmallInstance, class_sizes, items);
CLASSMATCH_FIELDS(Candidate, proportions, probes, small);
CLASSMATCH_FIELDS(Trials, first, count);
CLASSMATCH_FIELDS(Size, classes, agents, items);
CLASSMATCH_FIELDS(Measurement, value, score, interval, trials, wasted, size, envy, worst_cef_exact);
CLASSMATCH_FIELDS(LocalSearch, size, stream, steps, trials, done, current);
CLASSMATCH_FIELDS(ObservedPart, arrivals, likers, first_likers, last_likers, given, hindsight);
CLASSMATCH_FIELDS(Observation, class_sizes, parts, trials, randomized, value, denominator,
                  worst_class, proportional_share, reachable);
CLASSMATCH_FIELDS(Task, goal, action, candidate, trials, local);
CLASSMATCH_FIELDS(TaskResult, measurement, small, local, observation);
CLASSMATCH_FIELDS(Witness, candidate, measurement, observation);
CLASSMATCH_FIELDS(Member, witness, growth, score);
CLASSMATCH_FIELDS(Offspring, parent, growth);
CLASSMATCH_FIELDS(Evolution, round, spent, population, offspring, tried, finalists);
CLASSMATCH_FIELDS(SearchOptions, goal, effort, seed, trials, size, steps);
CLASSMATCH_FIELDS(Search, options, tasks, progress, instances, worst, small, wasteful, cut_short,
                  stage, batches, randomized, local_searches, shrink_factor, worst_exact,
                  evolution);

namespace {

Search next_search(Search search, const std::vector<TaskResult>& results) {
  advance_search(search, results);
  return search;
}

TaskResult run_task(const val& settings, const Task& task) {
  return perform(task, setup_from(settings));
}

Gauntlet gauntlet_parameters(const Candidate& candidate) { return candidate.gauntlet(); }

}  // namespace

EMSCRIPTEN_BINDINGS(search) {
  expose<start_search>("startSearch");
  expose<next_search>("advanceSearch");
  expose<run_task>("runSearchTask");
  expose<gauntlet_parameters>("gauntletParameters");
}

}  // namespace classmatch::wasm
