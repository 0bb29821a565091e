// The search for bad instances, advanced in pieces so that its progress can be shown.
#include "search/hunt.hpp"

#include <emscripten/bind.h>

#include "loaded_instance.hpp"

namespace classmatch::wasm {
namespace {

val open_hunt(const val& quarry, const val& options) {
  return val(std::make_shared<Hunt>(
      Quarry{quarry["goal"].as<std::string>(), whole_from(quarry, "classes", 1, Hunt::most_agents),
             whole_from(quarry, "agents", 1, Hunt::most_agents),
             whole_from(quarry, "items", 1, Hunt::most_items)},
      setup_from(options)));
}

val advance(Hunt& hunt, std::uint32_t steps) {
  hunt.advance(steps);
  return Object()
      .set("graph", graph_to_js(hunt.best()))
      .set("report", to_js(hunt.best_report()))
      .flag("trials", hunt.ran_trials());
}

}  // namespace

EMSCRIPTEN_BINDINGS(hunt) {
  emscripten::class_<Hunt>("Hunt").smart_ptr<std::shared_ptr<Hunt>>("HuntPointer");
  emscripten::function("openHunt", &Guarded<open_hunt>::call);
  emscripten::function("advance", &Guarded<advance>::call);
}

}  // namespace classmatch::wasm
