// One assignment of whole items that people can use, and the audit of one that they made
// themselves. Neither is in the paper.
#pragma once

#include "classmatch/report.hpp"
#include "classmatch/share.hpp"

namespace classmatch {

/// So many copies of a stored item went to nobody.
struct Unfilled {
  std::uint32_t item;
  std::uint32_t count;
};

struct AssignResult {
  std::vector<Placement> placements;  ///< Sorted by agent, and then by item.
  std::vector<Agent> unplaced;        ///< The agents who got nothing.
  std::vector<Unfilled> unfilled;
  /// Exactly the items of which one more copy would raise the optimum.
  std::vector<std::uint32_t> more_copies_of;
  /// Exactly the agents for whom one more unit of capacity would raise the optimum.
  std::vector<Agent> more_capacity_for;
  Report report;  ///< The exact figures of this one assignment.
};

/// The best assignment in hindsight, with ties decided by the default seed.
AssignResult assign(const Instance& instance);

/// The first trial of an algorithm, which may be "hindsight", or of a rule. Throws Error on bad
/// options, and if the algorithm splits items, as the default of Options does.
AssignResult assign(const Instance& instance, const Options& options);

/// Measures a given assignment. A pair that is not a like is left out of the result. Throws Error
/// on an unknown item or agent, a broken count or capacity, and a distinct item that is held twice.
AssignResult audit(const Instance& instance, std::span<const Placement> placements);

}  // namespace classmatch
