#pragma once

#include "convert.hpp"
#include "evaluator.hpp"
#include "families/family.hpp"
#include "seats.hpp"

namespace classmatch::wasm {

/// An instance, of seats, that stays in WebAssembly memory between calls.
struct Stored {
  explicit Stored(Generated made, Seats its_seats = {}, val its_names = val::undefined())
      : generated(std::move(made)),
        seats(std::move(its_seats)),
        names(std::move(its_names)),
        evaluator(generated.instance) {}

  Generated generated;
  Seats seats;
  val names;
  Evaluator evaluator;
};

/// A stored instance, or its first so many arrivals.
struct LoadedInstance {
  std::shared_ptr<Stored> stored;
  std::uint32_t until = limits::arrivals;

  const Instance& instance() const { return stored->generated.instance; }
  const Seats& seats() const { return stored->seats; }
  Evaluator& evaluator() const { return stored->evaluator; }
  Setup setup(const val& settings) const;
  /// Throws Error unless both are classes.
  void check_pair(ClassId i, ClassId j) const;
  /// With an agent's seats folded into one load.
  val report_to_js(Report report) const;
};

/// The flat arrays in which an instance crosses the boundary.
val graph_to_js(const Instance& instance, const Seats& seats = {});

}  // namespace classmatch::wasm
