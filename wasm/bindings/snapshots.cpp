// The details of a run: single moments, single trials, histories and rematchings.
#include "loaded_instance.hpp"
#include "rounding.hpp"
#include "snapshot.hpp"

namespace classmatch::wasm {

CLASSMATCH_ENUM(Branch, "unassigned", "equal-filling", "water-filling", "drawn-class",
                "lowest-rank", "selected", "first-in-queue", "first-free", "own", "preferred",
                "falling-behind", "poorest", "planned");
CLASSMATCH_FIELDS(Snapshot, loads, threshold, fair, ranks, item, likers, holders, shares, rule,
                  contenders, behind, said);
CLASSMATCH_FIELDS(Rematching, bundle, items, shares, value);
CLASSMATCH_FIELDS(History, arrivals, usw_ratio, cef, cef_low, cef_high);
CLASSMATCH_FIELDS(Map, agents, items, radius);

struct OptimisticMatrix {
  std::vector<std::vector<double>> optimistic;
};
CLASSMATCH_FIELDS(OptimisticMatrix, optimistic);

namespace {

Snapshot moment(const LoadedInstance& loaded, const val& settings, std::uint32_t arrivals) {
  return snapshot(loaded.instance(), loaded.setup(settings), arrivals);
}

std::vector<double> shares(const LoadedInstance& loaded, const val& settings) {
  return expected_shares(loaded.instance(), loaded.setup(settings));
}

std::optional<Map> map(const LoadedInstance& loaded) { return loaded.stored->generated.map; }

History history(const LoadedInstance& loaded, const val& settings) {
  return loaded.evaluator().history(loaded.setup(settings));
}

Report single_run(const LoadedInstance& loaded, const val& settings, std::uint32_t trial) {
  return loaded.evaluator().measure(loaded.setup(settings), trial);
}

std::vector<double> envy_ratios(const OptimisticMatrix& report) {
  std::vector<double> ratios;
  for (std::size_t i = 0; i < report.optimistic.size(); ++i) {
    const auto& row = report.optimistic[i];
    for (const double value : row) ratios.push_back(capped_ratio(row.at(i), value));
  }
  return ratios;
}

Rematching rematch(const LoadedInstance& loaded, const val& settings, ClassId i, ClassId j) {
  loaded.check_pair(i, j);
  return rematching(loaded.instance(), loaded.setup(settings), i, j);
}

}  // namespace

EMSCRIPTEN_BINDINGS(snapshots) {
  expose<moment>("moment");
  expose<shares>("shares");
  expose<map>("map");
  expose<history>("history");
  expose<single_run>("singleRun");
  expose<envy_ratios>("envyRatios");
  expose<rematch>("rematch");
}

}  // namespace classmatch::wasm
