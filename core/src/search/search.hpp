// The search for an instance on which an algorithm has a low value of one metric. It knows the
// algorithm only by running it, and what it finds is an upper limit on what the algorithm can
// promise.
//
// It works as an iterator: it hands out a batch of tasks and is told their results.
//
//     for (Search search = start_search(options); !search.tasks.empty();) {
//       std::vector<TaskResult> results;
//       for (const Task& task : search.tasks) results.push_back(perform(task, setup));
//       advance_search(search, results);
//     }
//
// Its state is plain data, so it can move between threads. The same options give the same answer,
// wherever the tasks are done.
#pragma once

#include "search/evolution.hpp"

namespace classmatch {

struct SearchOptions {
  std::string goal = "uswRatio";  ///< The id of the metric to lower.
  double effort = 1;              ///< From 0.001 to 100. The work grows in proportion to it.
  std::uint32_t seed = 1;
  std::uint32_t trials = 1000;  ///< The fewest fresh trials for a witness that needs any.
  /// If set, only instances with these classes and agents, and at most these items, are tried.
  std::optional<Size> size{};
  /// With `size`, the number of instances to try. The default is lower if they need trials.
  std::optional<std::uint32_t> steps{};
};

enum class SearchStage : std::uint8_t {
  explore,       ///< The evolution and the local searches run side by side.
  compare,       ///< Their winners are measured on new trials, because some won by luck.
  shrink_large,  ///< The worst gauntlet is scaled down for as long as it stays as bad.
  shrink_small,  ///< The worst small instances lose every part that they do not need.
  report,        ///< The witnesses are measured on a report's trials, which were not used before.
  done,
};

struct Search {
  SearchOptions options;
  std::vector<Task> tasks{};  ///< The next batch. It is empty when the search is done.
  double progress = 0;
  double instances = 0;  ///< How many were tried.
  /// The worst instance. Before the search is done, an estimate is on the search's own trials.
  std::optional<Witness> worst{};
  /// The worst few small instances, worst first. At the end it holds one, the small witness.
  std::vector<Witness> small{};
  /// The instance on which most was wasted, if any was.
  std::optional<Witness> wasteful{};
  /// The caller may set this to end the evolution early. The witnesses are still shrunk.
  bool cut_short = false;

  // The rest is for the search itself.
  SearchStage stage = SearchStage::explore;
  std::uint32_t batches = 0;
  bool randomized = false;
  std::uint32_t local_searches = 0;  ///< How many have been started.
  double shrink_factor = 0.5;
  std::optional<Witness> worst_exact{};
  Evolution evolution{};
};

/// Throws Error on an unknown goal, or an effort or a size that is out of range.
Search start_search(SearchOptions options);

/// Takes a result for each task, in their order, and makes the next batch. Throws Error if the
/// results do not fit the tasks.
void advance_search(Search& search, std::span<const TaskResult> results);

}  // namespace classmatch
