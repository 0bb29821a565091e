// Records what an algorithm did on a witness, so that its explanation states only what happened.
// If the algorithm needs trials, every amount is a mean over them.
#pragma once

#include "search/measurement.hpp"

namespace classmatch {

/// A small instance is recorded item by item and agent by agent. A large one is recorded phase by
/// phase and class by class.
enum class Detail : std::uint8_t { items, phases };

/// One item or one phase. Each list has an entry for each agent, or for each class.
struct ObservedPart {
  double arrivals = 0;
  std::vector<double> likers;        ///< How many agents like at least one of these items.
  std::vector<double> first_likers;  ///< How many like the first of them.
  std::vector<double> last_likers;   ///< How many like the last of them.
  std::vector<double> given;         ///< What the algorithm gave.
  std::vector<double> hindsight;     ///< What the algorithm `hindsight` gives.
};

/// For a metric of envy, a record of phases ends at the moment when the metric is lowest.
struct Observation {
  std::vector<std::uint32_t> class_sizes;
  std::vector<ObservedPart> parts;
  std::uint32_t trials = 1;
  bool randomized = false;  ///< Whether the algorithm made random choices.
  /// The value and the denominator whose ratio is lowest, and the class that they belong to. For
  /// welfare they belong to all the classes together.
  double value = 0;
  double denominator = 0;
  std::optional<ClassId> worst_class{};
  /// If the denominator is a share: what that class could use if every item were split equally.
  std::optional<double> proportional_share{};
  /// Only with Detail::items and in the given order: entry t is the most that could be placed in
  /// all, given the algorithm's decisions on the first t items.
  std::vector<double> reachable{};
};

/// `report` must be that of this setup on this instance.
Observation observe(const Instance& instance, const MetricRow& metric, Setup setup,
                    const Report& report, Detail detail);

}  // namespace classmatch
