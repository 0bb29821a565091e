// Looks inside a run: single moments, single trials, rematchings and certificates.
#include <emscripten/bind.h>

#include <array>

#include "certificates/dual.hpp"
#include "certificates/marking.hpp"
#include "checks.hpp"
#include "curves.hpp"
#include "families/table.hpp"
#include "families/two_phase.hpp"
#include "metrics/ratios.hpp"
#include "metrics/snapshot.hpp"
#include "subject.hpp"

namespace classmatch::wasm {
namespace {

void check_pair(const Subject& subject, ClassId i, ClassId j) {
  const double classes = subject.instance().classes().count();
  for (const ClassId id : {i, j}) check_range("a class of the pair", id + 1.0, 1, classes, true);
}

val open_prefix(const Subject& subject, std::uint32_t arrivals) {
  return val(std::make_shared<Subject>(Generated{prefix(subject.instance(), arrivals)}));
}

val moment(const Subject& subject, const val& options, std::uint32_t arrivals) {
  constexpr std::array rules{"unassigned",  "equal-filling", "water-filling",  "drawn-class",
                             "lowest-rank", "selected",      "first-in-queue", "first-free"};
  const Snapshot now = snapshot(subject.instance(), options_from(options), arrivals);
  const bool any = arrivals > 0 && subject.instance().items() > 0;
  const Likers likers = any ? subject.instance().item(now.item).likers : Likers();
  return Object()
      .set("loads", typed_array(now.loads))
      .set("threshold", now.threshold)
      .set("fair", typed_array(now.fair))
      .set("ranks", typed_array(now.ranks))
      .set("item", now.item)
      .set("likers", typed_array(likers.data(), likers.size()))
      .set("shares", to_js(now.shares))
      .text("rule", rules.at(static_cast<std::size_t>(now.reason.rule)))
      .set("contenders", now.reason.contenders);
}

val shares(const Subject& subject, const val& options) {
  return typed_array(expected_shares(subject.instance(), options_from(options)));
}

val map(const Subject& subject) {
  const auto& places = subject.generated.map;
  if (!places) return val::undefined();
  return Object()
      .set("agents", typed_array(places->agents))
      .set("items", typed_array(places->items))
      .set("radius", places->radius);
}

val history(Subject& subject, const val& settings) {
  const Options options = options_from(settings);
  const Checkpoints checkpoints = subject.evaluator.checkpoints(options);
  History past;
  subject.evaluator.run(options, &past);
  return Object()
      .set("arrivals", typed_array(checkpoints))
      .set("uswRatio", typed_array(subject.evaluator.usw_ratios(past, checkpoints)))
      .set("cef", typed_array(past.cef));
}

val single_run(Subject& subject, const val& settings, std::uint32_t trial) {
  const Options options = options_from(settings);
  return to_js(subject.evaluator.measure(options, trial, subject.evaluator.checkpoints(options)));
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

val rematch(const Subject& subject, const val& options, ClassId i, ClassId j) {
  check_pair(subject, i, j);
  const Rematching result = rematching(subject.instance(), options_from(options), i, j);
  std::vector<std::uint32_t> items;
  std::vector<Share> shares;
  for (const auto [item, agent, amount] : result.assignments) {
    items.push_back(item);
    shares.push_back({agent, amount});
  }
  return Object()
      .set("bundle", typed_array(result.bundle))
      .set("items", typed_array(items))
      .set("shares", to_js(shares))
      .set("value", result.value);
}

val dual(const Subject& subject, const val& settings) {
  const Options options = options_from(settings);
  const AlgorithmRow& row = algorithm_for(options);
  if (row.proof == Proof::none) {
    throw Error(options.algorithm + " has no certificate; eftt and hybrid-ranking do");
  }
  const double gamma = row.threshold(options.gamma);
  const Dual result = row.proof == Proof::filling
                          ? eftt_dual(subject.instance(), gamma)
                          : hybrid_ranking_dual(subject.instance(), gamma, options);
  const bool small = subject.instance().stored_likes() <= 1000;
  val tightest = val::null();
  if (const auto& edge = result.tightest) {
    Object found;
    found.set("item", edge->item).set("agent", edge->agent).set("slack", edge->slack);
    tightest = edge->interval ? found.set("interval", to_js(*edge->interval)) : found;
  }
  return Object()
      .set("threshold", gamma)
      .set("delta", result.delta)
      .set("total", result.total)
      .set("agents", typed_array(result.agents))
      .set("items", typed_array(result.items))
      .set("tightest", tightest)
      .set("slacks",
           typed_array(small ? edge_slacks(subject.instance(), result) : std::vector<double>()))
      .set("histogram", typed_array(slack_histogram(subject.instance(), result, 25)))
      .set("potential", sampled([gamma](double z) { return potential(gamma, z); }));
}

val marking(const Subject& subject, const val& settings, ClassId i, ClassId j) {
  check_pair(subject, i, j);
  const Options options = options_from(settings);
  const double gamma = algorithm_for(options).threshold(options.gamma);
  const Marking result = mark(subject.instance(), gamma, options, i, j);
  return Object()
      .set("marks", result.marks)
      .set("value", result.value)
      .set("uncovered", static_cast<double>(result.uncovered))
      .set("slack", result.slack)
      .set("interval", to_js(result.interval));
}

val finite_bound(const val& parameters, const val& options) {
  const Arguments arguments =
      arguments_for(family_for("adaptive"), parameters_from(parameters), options_from(options));
  const double alpha = arguments.real("alpha");
  return Object()
      .set("alpha", alpha)
      .set("finite", TwoPhase(arguments).welfare_bound())
      .set("limit", price_of_fairness(alpha));
}

}  // namespace

EMSCRIPTEN_BINDINGS(insight) {
  emscripten::function("openPrefix", &Guarded<open_prefix>::call);
  emscripten::function("moment", &Guarded<moment>::call);
  emscripten::function("shares", &Guarded<shares>::call);
  emscripten::function("map", &Guarded<map>::call);
  emscripten::function("history", &Guarded<history>::call);
  emscripten::function("singleRun", &Guarded<single_run>::call);
  emscripten::function("envyRatios", &Guarded<envy_ratios>::call);
  emscripten::function("rematch", &Guarded<rematch>::call);
  emscripten::function("dual", &Guarded<dual>::call);
  emscripten::function("marking", &Guarded<marking>::call);
  emscripten::function("finiteBound", &Guarded<finite_bound>::call);
}

}  // namespace classmatch::wasm
