// A task is one short piece of a search. Tasks are the only part that runs the algorithm. They are
// plain data and independent of each other, so any thread can take any of them.
#pragma once

#include "search/local_search.hpp"
#include "search/observation.hpp"
#include "search/proportions.hpp"

namespace classmatch {

/// An instance that the search tries: a gauntlet if it has proportions, and otherwise `small`.
struct Candidate {
  std::optional<Proportions> proportions{};
  std::uint32_t probes = 0;
  SmallInstance small{};

  Gauntlet gauntlet() const { return gauntlet_of(proportions.value_or(Proportions{}), probes); }
};

enum class Action : std::uint8_t {
  measure,       ///< Measures the candidate.
  local_search,  ///< Advances `local`, and measures the worst instance that it finds.
  shrink,        ///< Shrinks a small candidate, and measures what is left.
  observe,       ///< Measures it on a report's trials, and records what the algorithm did.
};

struct Task {
  std::string goal;  ///< The id of the metric to lower.
  Action action = Action::measure;
  Candidate candidate{};
  Trials trials{};
  std::optional<LocalSearch> local{};
};

struct TaskResult {
  Measurement measurement{};
  /// The instance that was measured, unless it is a gauntlet that is too large for this form.
  std::optional<SmallInstance> small{};
  std::optional<LocalSearch> local{};
  std::optional<Observation> observation{};
};

/// Throws Error if the algorithm fails, or if its reports do not have the goal's metric.
TaskResult perform(const Task& task, const Setup& setup);

}  // namespace classmatch
