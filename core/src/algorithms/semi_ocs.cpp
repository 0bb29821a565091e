#include "algorithms/semi_ocs.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace classmatch {

std::optional<Agent> SemiOcs::select(std::span<const Offer> offers, Random coins) {
  candidates_.clear();
  double highest = 0;
  for (const Offer& offer : offers) {
    const auto fresh = std::accumulate(fresh_.data() + offer.first, fresh_.data() + offer.end, 0U);
    if (fresh == 0) continue;
    candidates_.push_back({&offer, fresh, 0});
    highest = std::max(highest, offer.exponent);
  }
  if (candidates_.empty()) return std::nullopt;

  // exp overflows near y = 15, so weights are relative to the highest exponent among candidates.
  double total = 0;
  for (Candidate& candidate : candidates_) {
    const Offer& offer = *candidate.offer;
    total += candidate.fresh * offer.share * std::exp(offer.exponent - highest);
    candidate.running_weight = total;
  }
  const double drawn = coins.uniform() * total;
  const auto chosen =
      std::find_if(candidates_.begin(), candidates_.end() - 1,
                   [drawn](const Candidate& c) { return drawn < c.running_weight; });

  Agent agent = chosen->offer->first;
  for (std::uint32_t skip = coins.below(chosen->fresh); skip >= fresh_[agent]; ++agent) {
    skip -= fresh_[agent];
  }
  fresh_[agent] = 0;
  return agent;
}

}  // namespace classmatch
