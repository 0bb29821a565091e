#include "metrics/outcome.hpp"

#include <utility>

#include "metrics/checkpoints.hpp"

namespace classmatch {

void Outcome::record(Algorithm& algorithm, const Arrivals& arrivals, const ScoreLevels& levels) {
  const Classes& classes = arrivals.instance().classes();
  bundles_.resize(classes.count());
  for (auto& bundle : bundles_) bundle.clear();
  sums_.assign(classes.count(), {});

  placed_.assign(levels.size(), 0);
  if (!placed_.empty()) loads_.assign(classes.agents(), 0);
  std::uint32_t arrived = 0;
  arrivals.for_each([&](std::uint32_t index, const Item& item) {
    gains_.clear();
    algorithm.trace(item, gains_);
    for (const auto& [j, start, end, mass] : gains_) {
      auto& bundle = bundles_[j];
      if (!bundle.empty() && bundle.back().end == arrived + end) {
        bundle.back().mass += mass;
      } else {
        bundle.push_back(
            {index, arrived + start, arrived + end, contested(item), sums_[j].value(), mass});
      }
      sums_[j].add(mass);
    }
    // Gains are by class, so what each liker got is read from the rise of its load.
    for (std::size_t at = 0; !placed_.empty() && !gains_.empty() && at < item.likers.size(); ++at) {
      const double load = algorithm.load(item.likers[at]);
      const double rise = load - std::exchange(loads_[item.likers[at]], load);
      if (rise > 0 && !item.scores.empty()) placed_[levels.level_of(item.scores[at])] += rise;
    }
    arrived += item.count;
  });

  loads_.resize(classes.agents());
  values_.clear();
  for (ClassId i = 0; i < classes.count(); ++i) {
    Sum value;  // Summing the loads is more exact than summing all the shares.
    const Agent end = classes.first(i + 1);
    for (Agent a = classes.first(i); a < end; ++a) value.add(loads_[a] = algorithm.load(a));
    values_.push_back(value.value());
  }
  traits_ = algorithm.traits();
}

}  // namespace classmatch
