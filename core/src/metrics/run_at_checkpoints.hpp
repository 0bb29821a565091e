// The class values and bundles of one run at each checkpoint.
#pragma once

#include "metrics/checkpoints.hpp"
#include "metrics/outcome.hpp"

namespace classmatch {

/// The amount of an item that a class received between the checkpoint `step` and the one before.
struct Portion {
  std::uint32_t item;
  std::uint32_t step;
  double mass;
};

class RunAtCheckpoints {
 public:
  void take(const Instance& instance, const Outcome& outcome, const Checkpoints& checkpoints);

  std::size_t steps() const { return steps_; }
  /// V_i at each checkpoint.
  std::span<const double> class_value(ClassId i) const { return {&values_[i * steps_], steps_}; }
  /// Class j's bundle in arrival order, without the items that no other class likes.
  std::span<const Portion> contested_bundle(ClassId j) const { return bundles_[j]; }

 private:
  std::size_t steps_ = 0;
  std::vector<double> values_;
  std::vector<std::vector<Portion>> bundles_;
};

}  // namespace classmatch
