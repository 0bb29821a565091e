// V*_i(y_j): the most that class i could make of class j's bundle, if it could rematch it freely.
#pragma once

#include <functional>

#include "flow/flow.hpp"
#include "metrics/outcome.hpp"

namespace classmatch {

class OptimisticValues {
 public:
  /// Called with V*_i(y_j) at each checkpoint, while the flow still holds the last of them.
  using Visit = std::function<void(ClassId i, ClassId j, std::span<const double> values)>;

  /// Visits each pair i ≠ j in which class i likes part of j's bundle; the others cost nothing.
  void for_each_pair(const Instance& instance, const Outcome& outcome, Flow& flow,
                     const Visit& visit);

 private:
  struct Offer {
    Likers likers;
    std::uint32_t step;
    double mass;
  };

  std::vector<std::vector<Offer>> offers_;  // Of one bundle, by the class that likes them.
  std::vector<ClassId> rivals_;
  std::vector<double> values_;
};

}  // namespace classmatch
