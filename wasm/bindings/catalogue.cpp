// The tables, limits and curves: all that does not need an instance.
#include <emscripten/bind.h>
#include <emscripten/heap.h>
#include <malloc.h>

#include <array>

#include "algorithms/table.hpp"
#include "convert.hpp"
#include "curves.hpp"
#include "families/table.hpp"
#include "search/hunt.hpp"

namespace classmatch::wasm {
namespace {

val algorithm_to_js(const AlgorithmRow& row) {
  const bool whole = row.items == Items::whole;
  const bool coins = row.coins == Coins::tossed;
  return Object()
      .text("id", row.id)
      .text("name", row.name)
      .text("summary", row.summary)
      .flag("whole", whole)
      .flag("coins", coins)
      .flag("certified", row.proof != Proof::none)
      .flag("usesGamma", !row.fixed_threshold)
      .set("guarantees", sampled([&](double g) { return to_js(row.guarantee(row.threshold(g))); }));
}

val parameter_to_js(const Parameter& row) {
  return Object()
      .text("id", row.id)
      .text("label", row.label)
      .set("min", row.low)
      .set("max", row.high)
      .set("default", row.fallback)
      .flag("whole", row.whole)
      .set("comfortable", row.comfortable);
}

val family_to_js(const FamilyRow& row) {
  constexpr std::array natures{"typical", "hard", "adaptive"};
  return Object()
      .text("id", row.id)
      .text("name", row.name)
      .text("lookFor", row.look_for)
      .text("nature", natures.at(static_cast<std::size_t>(row.nature)))
      .set("parameters", list(row.parameters, parameter_to_js));
}

val catalogue() {
  return Object()
      .set("algorithms", list(algorithms(), algorithm_to_js))
      .set("families", list(families(), family_to_js))
      .set("bound", sampled(price_of_fairness))
      .set("olderBound", sampled(older_price_of_fairness))
      .set("defaults", to_js(Options()))
      .set("limits", Object()
                         .set("agents", limits::agents)
                         .set("classes", limits::classes)
                         .set("arrivals", limits::arrivals)
                         .set("storedLikes", limits::stored_likes)
                         .set("trials", limits::trials)
                         .set("huntAgents", Hunt::most_agents)
                         .set("huntItems", Hunt::most_items));
}

val memory() {
  return Object()
      .set("size", static_cast<double>(emscripten_get_heap_size()))
      .set("used", static_cast<double>(mallinfo().uordblks));
}

val check_options(const val& options) {
  setup_from(options);
  return val::undefined();
}

val check_family(const std::string& family, const val& parameters) {
  arguments_for(family_for(family), parameters_from(parameters), {});
  return val::undefined();
}

}  // namespace

EMSCRIPTEN_BINDINGS(catalogue) {
  emscripten::function("catalogue", &catalogue);
  emscripten::function("checkOptions", &Guarded<check_options>::call);
  emscripten::function("checkFamily", &Guarded<check_family>::call);
  emscripten::function("memory", &memory);
}

}  // namespace classmatch::wasm
