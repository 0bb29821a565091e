// V*_i(y_j): the most that class i could make of class j's bundle, if it could rematch it freely.
#pragma once

#include <functional>

#include "flow/flow.hpp"
#include "metrics/outcome.hpp"

namespace classmatch {

class OptimisticValues {
 public:
  struct Pair {
    ClassId i;
    ClassId j;
    std::span<const double> values;  ///< V*_i(y_j) at each checkpoint.
    bool needs_an_item;  ///< Of whole items: in the end, one of them is in every best rematching.
  };
  using Visit = std::function<void(const Pair& pair)>;

  /// What must be exact before the last checkpoint. One run needs V* only where it passes V_i, and
  /// elsewhere makes do with an upper bound that does not; a mean over trials needs all of it.
  enum class Exact : std::uint8_t { everywhere, where_envied };

  /// Visits each pair i ≠ j in which class i likes part of j's bundle; the others cost nothing.
  void for_each_pair(const Instance& instance, const Outcome& outcome, Flow& flow, Exact exact,
                     const Visit& visit);

 private:
  struct Offer {
    Likers likers;
    std::uint32_t step;
    double mass;
  };

  bool rematch(std::span<const Offer> offers, std::span<const double> content_with, Flow& flow);

  std::vector<std::vector<Offer>> offers_;  // Of one bundle, by the class that likes them.
  std::vector<ClassId> rivals_;
  std::vector<double> values_;
};

}  // namespace classmatch
