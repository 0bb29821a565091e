#include "metrics/outcome.hpp"

namespace classmatch {

void Outcome::record(Algorithm& algorithm, const Arrivals& arrivals) {
  const Classes& classes = arrivals.instance().classes();
  bundles_.resize(classes.count());
  for (auto& bundle : bundles_) bundle.clear();
  sums_.assign(classes.count(), {});

  std::uint32_t arrived = 0;
  arrivals.for_each([&](std::uint32_t index, const Item& item) {
    gains_.clear();
    algorithm.trace(item, gains_);
    for (const auto& [j, start, end, mass] : gains_) {
      auto& bundle = bundles_[j];
      if (!bundle.empty() && bundle.back().end == arrived + end) {
        bundle.back().mass += mass;
      } else {
        bundle.push_back({index, arrived + start, arrived + end, sums_[j].value(), mass});
      }
      sums_[j].add(mass);
    }
    arrived += item.count;
  });

  loads_.resize(classes.agents());
  values_.clear();
  for (ClassId i = 0; i < classes.count(); ++i) {
    Sum value;  // The loads have been rounded once each; the shares, at every arrival.
    const Agent end = classes.first(i + 1);
    for (Agent a = classes.first(i); a < end; ++a) value.add(loads_[a] = algorithm.load(a));
    values_.push_back(value.value());
  }
  conduct_ = algorithm.conduct();
}

}  // namespace classmatch
