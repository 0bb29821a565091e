// Certificates, and the bound at a finite size.
#include <emscripten/bind.h>

#include "certificates/dual.hpp"
#include "certificates/marking.hpp"
#include "curves.hpp"
#include "families/table.hpp"
#include "families/two_phase.hpp"
#include "loaded_instance.hpp"

namespace classmatch::wasm {

CLASSMATCH_FIELDS(Dual::Tightest, item, agent, slack, interval);
CLASSMATCH_FIELDS(Marking, marks, value, uncovered, slack, interval);

namespace {

/// For each like of an agent, the least slack among its seats.
std::vector<double> folded_slacks(const LoadedInstance& loaded, const Dual& dual) {
  std::vector<double> slacks;
  auto slack = dual.slacks.begin();
  for (std::uint32_t index = 0; index < loaded.instance().items(); ++index) {
    std::optional<Agent> before;
    for (const Agent seat : loaded.instance().item(index).likers) {
      if (before != loaded.seats().owner(seat)) slacks.push_back(*slack);
      slacks.back() = std::min(slacks.back(), *slack++);
      before = loaded.seats().owner(seat);
    }
  }
  return slacks;
}

val dual(const LoadedInstance& loaded, const val& settings) {
  const Setup setup = loaded.setup(settings);
  Dual result = dual_of(loaded.instance(), setup);
  if (result.tightest) result.tightest->agent = loaded.seats().owner(result.tightest->agent);
  const std::vector<double> slacks = folded_slacks(loaded, result);
  return Object()
      .set("threshold", setup.threshold)
      .flag("marked", setup.proof == Proof::ranking)
      .set("delta", result.delta)
      .set("total", result.total)
      .set("agents", to_js(loaded.seats().minima(std::move(result.agents))))
      .set("items", to_js(result.items))
      .set("tightest", result.tightest ? to_js(*result.tightest) : val::null())
      .set("slacks", typed_array(slacks.data(), slacks.size() <= 1000 ? slacks.size() : 0))
      .set("histogram", to_js(slack_histogram(slacks, 25)))
      .set("potential", sampled([&](double z) { return potential(setup.threshold, z); }));
}

val marking(const LoadedInstance& loaded, const val& settings, ClassId i, ClassId j) {
  loaded.check_pair(i, j);
  return to_js(mark(loaded.instance(), loaded.setup(settings), i, j));
}

val finite_bound(const val& parameters, const val& settings) {
  // Only γ counts, and the page asks this of a rule that it does not have at hand.
  Setup setup;
  setup.gamma = settings["gamma"].as<double>();
  const Arguments arguments =
      arguments_for(family_for("adaptive"), parameters_from(parameters), setup);
  const double alpha = arguments.real("alpha");
  return Object()
      .set("alpha", alpha)
      .set("finite", TwoPhase(arguments).welfare_bound())
      .set("limit", price_of_fairness(alpha));
}

}  // namespace

EMSCRIPTEN_BINDINGS(proofs) {
  emscripten::function("dual", &Guarded<dual>::call);
  emscripten::function("marking", &Guarded<marking>::call);
  emscripten::function("finiteBound", &Guarded<finite_bound>::call);
}

}  // namespace classmatch::wasm
