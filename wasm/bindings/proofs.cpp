// The bindings for the dual solution, the marking scheme, and the price of fairness at a finite
// size.
#include "certificates/dual.hpp"
#include "certificates/marking.hpp"
#include "curves.hpp"
#include "families/table.hpp"
#include "families/two_phase.hpp"
#include "loaded_instance.hpp"

namespace classmatch::wasm {

/// What the page needs beside a dual solution to draw it.
struct DualView {
  double threshold;
  bool marked;
  std::vector<double> histogram;
  Numbers potential;
};
struct FiniteBound {
  double alpha;
  double finite;
  double limit;
};
CLASSMATCH_FIELDS(Dual::Tightest, item, agent, slack, interval);
CLASSMATCH_FIELDS(Dual, delta, agents, items, total, slacks, margins, tightest);
CLASSMATCH_FIELDS(DualView, threshold, marked, histogram, potential);
CLASSMATCH_FIELDS(Marking, marks, value, uncovered, slack, interval);
CLASSMATCH_FIELDS(FiniteBound, alpha, finite, limit);

namespace {

val dual(const LoadedInstance& loaded, const val& settings) {
  const Setup setup = loaded.setup(settings);
  const Dual solution = dual_of(loaded.instance(), setup);
  const DualView view{setup.threshold, setup.proof == Proof::ranking,
                      slack_histogram(solution.slacks, 25),
                      sampled([&](double z) { return potential(setup.threshold, z); })};
  return val::global("Object").call<val>("assign", to_js(solution), to_js(view));
}

Marking marking(const LoadedInstance& loaded, const val& settings, ClassId i, ClassId j) {
  loaded.check_pair(i, j);
  return mark(loaded.instance(), loaded.setup(settings), i, j);
}

FiniteBound finite_bound(const val& parameters, const val& settings) {
  // Only γ matters here. The algorithm is not read, since it may be a rule that is not loaded.
  Setup setup;
  setup.gamma = number_from(settings["gamma"], "gamma");
  const Arguments arguments =
      arguments_for(family_for("adaptive"), parameters_from(parameters), setup);
  const double alpha = arguments.real("alpha");
  return {alpha, TwoPhase(arguments).welfare_bound(), price_of_fairness(alpha)};
}

}  // namespace

EMSCRIPTEN_BINDINGS(proofs) {
  expose<dual>("dual");
  expose<marking>("marking");
  expose<finite_bound>("finiteBound");
}

}  // namespace classmatch::wasm
