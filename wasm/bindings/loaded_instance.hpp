// An instance that stays in WebAssembly memory between calls.
#pragma once

#include "evaluator.hpp"
#include "families/family.hpp"
#include "graph.hpp"

namespace classmatch::wasm {

/// An instance with all that is kept for it from one call to the next.
struct StoredInstance {
  explicit StoredInstance(Generated made, val its_names = val::undefined())
      : generated(std::move(made)), names(std::move(its_names)), evaluator(generated.instance) {}

  Generated generated;
  val names;
  std::optional<Instance> forecast;
  std::shared_ptr<InstanceCache> cache = std::make_shared<InstanceCache>();
  Evaluator evaluator;
  val latest_algorithm = val::undefined();
  std::uint32_t algorithms_seen = 0;
};

/// A stored instance, or its first so many arrivals.
struct LoadedInstance : Handle {
  std::shared_ptr<StoredInstance> stored;
  std::uint32_t until = limits::arrivals;

  const Instance& instance() const { return stored->generated.instance; }
  Evaluator& evaluator() const { return stored->evaluator; }
  Setup setup(const val& settings) const;

  /// Throws Error unless both are classes.
  void check_pair(ClassId i, ClassId j) const;
};

}  // namespace classmatch::wasm
