#include "metrics/scores.hpp"

#include <algorithm>

#include "rounding.hpp"
#include "sum.hpp"

namespace classmatch {

ScoreLevels::ScoreLevels(const Instance& instance) : prefer_(instance.prefer()) {
  if (prefer_ == Prefer::none) return;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const auto scores = instance.item(index).scores;
    scores_.insert(scores_.end(), scores.begin(), scores.end());
  }
  std::sort(scores_.begin(), scores_.end());
  scores_.erase(std::unique(scores_.begin(), scores_.end()), scores_.end());
  scores_.shrink_to_fit();
}

std::size_t ScoreLevels::level_of(double score) const {
  return std::lower_bound(scores_.begin(), scores_.end(), score) - scores_.begin();
}

std::optional<Scores> ScoreLevels::summarize(std::span<const double> placed) const {
  if (prefer_ == Prefer::none) return std::nullopt;
  Scores result;
  Sum total;
  Sum mass;
  for (std::size_t level = 0; level < placed.size(); ++level) {
    if (placed[level] <= rounding_noise) continue;
    result.counts.push_back({scores_[level], placed[level]});
    total.add(scores_[level] * placed[level]);
    mass.add(placed[level]);
  }
  if (prefer_ == Prefer::high) std::reverse(result.counts.begin(), result.counts.end());
  result.total = total.value();
  if (!result.counts.empty()) result.mean = total.value() / mass.value();
  return result;
}

}  // namespace classmatch
