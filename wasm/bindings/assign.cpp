// Who got what in one run, and the audit of a given assignment.
#include "loaded_instance.hpp"
#include "offline/overview.hpp"
#include "offline/placement_check.hpp"

namespace classmatch::wasm {

/// Placements cross as three typed arrays, which is far quicker than an object for each.
struct PlacementLists {
  std::vector<std::uint32_t> items;
  std::vector<Agent> agents;
  std::vector<std::uint32_t> copies;
};

/// It holds either a fault or the rest.
struct Audit {
  std::optional<PlacementFault> fault;
  std::optional<Overview> overview;
  std::vector<std::uint32_t> not_liked;
};

CLASSMATCH_FIELDS(PlacementLists, items, agents, copies);
CLASSMATCH_FIELDS(Audit, fault, overview, not_liked);
CLASSMATCH_ENUM(PlacementFault::Kind, "distinct", "count", "capacity");
CLASSMATCH_FIELDS(PlacementFault, kind, position, limit);
CLASSMATCH_FIELDS(ClassFigures, placed, most_alone, mean_score, envied, envied_value);
CLASSMATCH_FIELDS(Overview, agents, items, amounts, scores, prefer, unplaced, unfilled,
                  more_copies_of, more_capacity_for, classes, worst_class, largest_load,
                  squared_loads, whole, report);

namespace {

Overview overview(const LoadedInstance& loaded, const val& settings, bool whole_only) {
  const auto make = whole_only ? overview_of_whole_run : overview_of_run;
  return make(loaded.instance(), loaded.setup(settings));
}

Audit audit_lists(const LoadedInstance& loaded, const PlacementLists& lists) {
  std::vector<Placement> placements;
  placements.reserve(lists.items.size());
  for (std::size_t at = 0; at < lists.items.size(); ++at) {
    placements.push_back({lists.items[at], lists.agents.at(at), lists.copies.at(at)});
  }
  auto [liked, not_liked, fault] = check_placements(loaded.instance(), placements);
  if (fault) return {fault, {}, {}};
  return {{}, overview_of_placements(loaded.instance(), liked), std::move(not_liked)};
}

}  // namespace

EMSCRIPTEN_BINDINGS(assign) {
  expose<overview>("overview");
  expose<audit_lists>("audit");
}

}  // namespace classmatch::wasm
