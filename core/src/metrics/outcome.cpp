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
  bool whole = true;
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
      whole = whole && mass == 1;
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
  algorithm.write_loads(loads_);
  values_.clear();
  for (ClassId i = 0; i < classes.count(); ++i) {
    // A count of whole items is exact. With fractions, the loads have less rounding error.
    if (!whole) {
      sums_[i] = {};
      const Agent end = classes.first(i + 1);
      for (Agent a = classes.first(i); a < end; ++a) sums_[i].add(loads_[a]);
    }
    values_.push_back(sums_[i].value());
  }
  traits_ = algorithm.traits();
}

}  // namespace classmatch
