#include "algorithms/semi_ocs.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace classmatch {

std::optional<Agent> SemiOcs::select(std::span<const Offer> offers, Random coins) {
  if (candidates_.size() < offers.size()) candidates_.resize(offers.size());
  std::size_t count = 0;
  for (const Offer& offer : offers) {
    const std::uint8_t* const flags = fresh_.data() + offer.first;
    const auto fresh =
        std::accumulate(flags + 1, flags + (offer.end - offer.first), std::uint32_t{*flags});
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
  for (Candidate& candidate : candidates) {
    const Offer& offer = *candidate.offer;
    total += candidate.fresh * offer.share * std::exp(offer.exponent - highest);
    candidate.running_weight = total;
  }
  const double drawn = coins.uniform() * total;
  const auto chosen = candidates.begin() + std::count_if(candidates.begin(), candidates.end() - 1,
                                                         [drawn](const Candidate& c) {
                                                           return c.running_weight <= drawn;
                                                         });

  Agent agent = chosen->offer->first;
  for (std::uint32_t skip = coins.below(chosen->fresh); skip >= fresh_[agent]; ++agent) {
    skip -= fresh_[agent];
  }
  fresh_[agent] = 0;
  return agent;
}

}  // namespace classmatch
