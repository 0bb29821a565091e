#pragma once

#include "convert.hpp"
#include "families/family.hpp"
#include "metrics/evaluator.hpp"

namespace classmatch::wasm {

/// An instance that stays in WebAssembly memory between calls, with what is known of it.
struct Subject {
  explicit Subject(Generated made) : generated(std::move(made)), evaluator(generated.instance) {}
  const Instance& instance() const { return generated.instance; }

  Generated generated;
  Evaluator evaluator;
};

/// The flat arrays in which an instance crosses the boundary.
val graph_to_js(const Instance& instance);

}  // namespace classmatch::wasm
