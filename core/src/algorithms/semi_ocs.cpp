#include "algorithms/semi_ocs.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {

std::optional<Agent> SemiOcs::select(std::span<const Offer> offers, Random random) {
  if (candidates_.size() < offers.size()) candidates_.resize(offers.size());
  std::size_t count = 0;
  for (const Offer& offer : offers) {
    const std::uint32_t fresh = fresh_.count(offer.first, offer.end);
    candidates_[count] = {&offer, fresh, 0};
    count += fresh > 0;
  }
  if (count == 0) return std::nullopt;
  const std::span candidates(candidates_.data(), count);
  double highest = 0;
  for (const Candidate& candidate : candidates)
    highest = std::max(highest, candidate.offer->exponent);

  // exp overflows near y = 15, so weights are relative to the highest exponent among candidates.
  double total = 0;
  double exponent = highest;
  double factor = 1;
  for (Candidate& candidate : candidates) {
    const Offer& offer = *candidate.offer;
    if (offer.exponent != exponent) factor = std::exp((exponent = offer.exponent) - highest);
    total += candidate.fresh * offer.share * factor;
    candidate.running_weight = total;
  }
  const double drawn = random.uniform() * total;
  const auto chosen = candidates.begin() + std::count_if(candidates.begin(), candidates.end() - 1,
                                                         [drawn](const Candidate& c) {
                                                           return c.running_weight <= drawn;
                                                         });
  return fresh_.take(chosen->offer->first, random.below(chosen->fresh));
}

}  // namespace classmatch
