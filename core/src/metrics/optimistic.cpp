#include "metrics/optimistic.hpp"

namespace classmatch {

void OptimisticValues::for_each_pair(const Instance& instance, const RunAtCheckpoints& run,
                                     Flow& flow, Exact exact, const Visit& visit) {
  values_.resize(run.steps());
  for (ClassId j = 0; j < instance.classes().count(); ++j) {
    const auto bundle = run.contested_bundle(j);
    // Rivals that like one and the same part of the bundle, with as much room, have the same V*.
    const Liked* alone = nullptr;
    rivals_.for_each(instance, j, bundle, [&](ClassId i, std::span<const Liked> liked) {
      const bool known = alone != nullptr && liked.size() == 1 && liked[0].begin == alone->begin &&
                         liked[0].room == alone->room;
      const std::size_t loose = exact == Exact::where_envied ? values_.size() : 0;
      if (!known) follow(liked, bundle, run.class_value(i).first(loose), flow);
      alone = liked.size() == 1 ? liked.data() : nullptr;
      visit(i, j, values_);
    });
  }
}

/// Fills values_. At a step where an upper bound on V* is at most `own_values`, the class has no
/// envy, so the bound is kept in place of the exact value.
void OptimisticValues::follow(std::span<const Liked> liked, std::span<const Portion> bundle,
                              std::span<const double> own_values, Flow& flow) {
  Rematch rematch(liked, flow);
  std::uint32_t step = 0;
  const auto advance_to = [&](std::size_t later) {
    for (; step < later; ++step) {
      const bool no_envy = step < own_values.size() && rematch.bound() <= own_values[step];
      values_[step] = no_envy ? rematch.bound() : rematch.value();
    }
  };
  for (const Liked& part : liked) {
    for (const Portion& portion : bundle.subspan(part.begin, part.end - part.begin)) {
      advance_to(portion.step);
      rematch.add(part, portion.mass);
    }
  }
  advance_to(values_.size());
}

}  // namespace classmatch
