// How much is placed at each score. Scores are ours and not the paper's.
#pragma once

#include "classmatch/report.hpp"

namespace classmatch {

/// The different scores of an instance, numbered from the lowest.
class ScoreLevels {
 public:
  ScoreLevels() = default;
  explicit ScoreLevels(const Instance& instance);

  std::size_t size() const { return scores_.size(); }
  std::size_t level_of(double score) const;

  /// From the mass that was placed at each level. Empty if the instance has no scores.
  std::optional<Scores> summarize(std::span<const double> placed) const;

 private:
  Prefer prefer_ = Prefer::none;
  std::vector<double> scores_;
};

}  // namespace classmatch
