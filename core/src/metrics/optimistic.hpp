// V*_i(y_j) at each checkpoint of a run.
#pragma once

#include <functional>

#include "metrics/rematch.hpp"
#include "metrics/run_at_checkpoints.hpp"

namespace classmatch {

class OptimisticValues {
 public:
  using Visit = std::function<void(ClassId i, ClassId j, std::span<const double> optimistic)>;

  /// A single run needs the exact V* only where it exceeds V_i, and elsewhere an upper bound below
  /// V_i is enough. A mean over trials needs the exact value everywhere.
  enum class Exact : std::uint8_t { everywhere, where_envied };

  /// Visits each pair i ≠ j in which class i likes part of j's bundle.
  void for_each_pair(const Instance& instance, const RunAtCheckpoints& run, Flow& flow, Exact exact,
                     const Visit& visit);

 private:
  void follow(std::span<const Liked> liked, std::span<const Portion> bundle,
              std::span<const double> own_values, Flow& flow);

  Rivals rivals_;
  std::vector<double> values_;
};

}  // namespace classmatch
