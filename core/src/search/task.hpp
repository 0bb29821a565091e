// One slice of a stress test's work: the only part that runs the algorithm.
#pragma once

#include <variant>

#include "search/attack.hpp"
#include "search/sketch.hpp"

namespace classmatch {

using Specimen = std::variant<Gauntlet, Sketch>;

/// One start of a hunt for a small instance.
struct Foray {
  std::uint32_t classes;
  std::uint32_t agents;  ///< And as many items.
  std::uint32_t steps;
  std::uint32_t stream;
};

struct Task {
  Goal goal;
  std::variant<Specimen, Foray> subject;
  /// From 0 they are a report's own trials, and the figure is that report's. The search uses
  /// private ones. One run is enough, and is all that is made, if it is exact.
  std::uint32_t first_trial;
  std::uint32_t trials;
};

struct Finding {
  double value = 1;
  /// What the search compares: of trials, a little more, so that a noisy figure does not win by
  /// luck.
  double score = 1;
  std::optional<Interval> interval{};  ///< Empty if one run was exact.
  double wasted = 0;
  std::array<std::uint32_t, 3> size{};  ///< Classes, agents and arrivals.
  std::optional<Envy> envy{};           ///< The worst moment, if the goal is fairness.
  Sketch caught{};                      ///< By a foray.
};

Finding perform(const Task& task, Setup setup);

}  // namespace classmatch
