#include "search/witness.hpp"

#include <cmath>
#include <tuple>

namespace classmatch {
namespace {

std::tuple<double, bool, double> rank(const Witness& witness) {
  const auto& [proportions, probes, small] = witness.candidate;
  const auto parts = static_cast<double>(small.agents() + small.items.size() + small.likes());
  return {rounded_score(witness), proportions.has_value(),
          proportions ? complexity_penalty(witness.candidate.gauntlet()) : parts};
}

}  // namespace

double rounded_score(const Witness& witness) {
  return std::round(witness.measurement.score * 0x1p30) * 0x1p-30;
}

double complexity_penalty(const Gauntlet& gauntlet) {
  return 2e-4 * extra_features(gauntlet) + 1e-6 * std::sqrt(std::sqrt(extent_of(gauntlet).edges));
}

bool is_better_witness(const Witness& a, const Witness& b) { return rank(a) < rank(b); }

void keep_better(std::optional<Witness>& kept, const Witness& other) {
  if (!kept || is_better_witness(other, *kept)) kept = other;
}

}  // namespace classmatch
