#include "metrics/outcome.hpp"

#include <numeric>

#include "sum.hpp"

namespace classmatch {

void Outcome::record(Algorithm& algorithm, const Instance& instance,
                     const Checkpoints& checkpoints) {
  const Classes& classes = instance.classes();
  steps_ = checkpoints.size();
  values_.assign(classes.count() * steps_, 0);
  bundles_.resize(classes.count());
  for (auto& bundle : bundles_) bundle.clear();

  const auto assign = [&](std::uint32_t index, std::uint32_t step, const Item& item) {
    const auto shares = algorithm.arrive(item);
    for (std::size_t at = 0; at < shares.size();) {
      const ClassId j = classes.of(shares[at].agent);
      const Agent first = classes.first(j);
      const std::uint32_t size = classes.size(j);
      double mass = 0;
      for (; at < shares.size() && shares[at].agent - first < size; ++at) mass += shares[at].amount;

      values_[j * steps_ + step] += mass;
      if (item.groups.size() < 2) continue;
      auto& bundle = bundles_[j];
      if (!bundle.empty() && bundle.back().item == index && bundle.back().step == step) {
        bundle.back().mass += mass;
      } else {
        bundle.push_back({index, step, mass});
      }
    }
  };
  for_each_stretch(instance, checkpoints, assign);

  for (ClassId i = 0; i < classes.count(); ++i) {
    double* const value = &values_[i * steps_];
    std::partial_sum(value, value + steps_, value);
    Sum exact;  // The loads have been rounded once each; the shares, at every arrival.
    for (Agent a = classes.first(i); a < classes.first(i + 1); ++a) exact.add(algorithm.load(a));
    value[steps_ - 1] = exact.value();
  }
}

}  // namespace classmatch
