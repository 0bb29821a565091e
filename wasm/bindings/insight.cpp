// Looks inside a run: single moments, single trials, histories and rematchings.
#include <emscripten/bind.h>

#include <array>

#include "loaded_instance.hpp"
#include "rounding.hpp"
#include "snapshot.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(History, arrivals, usw_ratio, cef);
CLASSMATCH_FIELDS(Map, agents, items, radius);

namespace {

val moment(const LoadedInstance& loaded, const val& settings, std::uint32_t arrivals) {
  constexpr std::array branches{"unassigned",     "equal-filling", "water-filling",
                                "drawn-class",    "lowest-rank",   "selected",
                                "first-in-queue", "first-free",    "own"};
  const Seats& seats = loaded.seats();
  Snapshot now = snapshot(loaded.instance(), loaded.setup(settings), arrivals);
  std::vector<Agent> likers;
  if (arrivals > 0 && loaded.instance().items() > 0) {
    seats.append_owners(loaded.instance().item(now.item).likers, likers);
  }
  // An agent shows its lowest rank, or that of the seat which has just taken the item.
  std::vector<double> ranks = seats.minima(now.ranks);
  if (!ranks.empty() && !now.shares.empty()) {
    ranks[seats.owner(now.shares[0].agent)] = now.ranks[now.shares[0].agent];
  }
  return Object()
      .set("loads", to_js(seats.sums(std::move(now.loads))))
      .set("threshold", now.threshold)
      .set("fair", to_js(seats.sums(std::move(now.fair))))
      .set("ranks", to_js(ranks))
      .set("item", now.item)
      .set("likers", to_js(likers))
      .set("shares", to_js(seats.fold(now.shares)))
      .text("rule", branches.at(static_cast<std::size_t>(now.reason.branch)))
      .set("contenders", now.reason.contenders)
      .text("said", now.said);
}

val shares(const LoadedInstance& loaded, const val& settings) {
  return to_js(loaded.seats().sums(expected_shares(loaded.instance(), loaded.setup(settings))));
}

val map(const LoadedInstance& loaded) { return to_js(loaded.stored->generated.map); }

val history(const LoadedInstance& loaded, const val& settings) {
  return to_js(loaded.evaluator().history(loaded.setup(settings)));
}

val single_run(const LoadedInstance& loaded, const val& settings, std::uint32_t trial) {
  return loaded.report_to_js(loaded.evaluator().measure(loaded.setup(settings), trial));
}

val envy_ratios(const val& report) {
  // The ratios of a report's own figures, so that the page need not divide.
  const val optimistic = report["optimistic"];
  const auto k = optimistic["length"].as<std::size_t>();
  std::vector<double> ratios;
  for (std::size_t i = 0; i < k; ++i) {
    std::vector<double> row(k);
    val(emscripten::typed_memory_view(k, row.data())).call<void>("set", optimistic[i]);
    for (const double value : row) ratios.push_back(capped_ratio(row[i], value));
  }
  return typed_array(ratios);
}

val rematch(const LoadedInstance& loaded, const val& settings, ClassId i, ClassId j) {
  loaded.check_pair(i, j);
  const Rematching result = rematching(loaded.instance(), loaded.setup(settings), i, j);
  std::map<std::pair<Agent, std::uint32_t>, double> amounts;
  for (const auto [item, seat, amount] : result.assignments) {
    amounts[{loaded.seats().owner(seat), item}] += amount;
  }
  std::vector<std::uint32_t> items;
  std::vector<Share> shares;
  for (const auto& [edge, amount] : amounts) {
    items.push_back(edge.second);
    shares.push_back({edge.first, amount});
  }
  return Object()
      .set("bundle", to_js(result.bundle))
      .set("items", to_js(items))
      .set("shares", to_js(shares))
      .set("value", result.value);
}

}  // namespace

EMSCRIPTEN_BINDINGS(insight) {
  emscripten::function("moment", &Guarded<moment>::call);
  emscripten::function("shares", &Guarded<shares>::call);
  emscripten::function("map", &Guarded<map>::call);
  emscripten::function("history", &Guarded<history>::call);
  emscripten::function("singleRun", &Guarded<single_run>::call);
  emscripten::function("envyRatios", &Guarded<envy_ratios>::call);
  emscripten::function("rematch", &Guarded<rematch>::call);
}

}  // namespace classmatch::wasm
