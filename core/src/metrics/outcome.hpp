// One run of an algorithm, kept as the metrics need it: what each class gained, and when.
#pragma once

#include "arrivals.hpp"
#include "metrics/scores.hpp"
#include "sum.hpp"

namespace classmatch {

/// A class that held `before` gained `mass` of one stored item, evenly from the arrivals after
/// `start` up to and including arrival `end`.
struct Piece {
  std::uint32_t item;
  std::uint32_t start;
  std::uint32_t end;
  bool contested;  ///< Whether another class likes the item too.
  double before;
  double mass;

  /// What the piece had brought by arrival t, for start <= t <= end.
  double by(std::uint32_t t) const { return t == end ? mass : mass * (t - start) / (end - start); }
};

class Outcome {
 public:
  /// Feeds the arrivals to an algorithm that has just been started.
  void record(Algorithm& algorithm, const Arrivals& arrivals, const ScoreLevels& levels = {});

  /// y_i, in order of time. Any two pieces, of any classes, span the same arrivals or share none.
  std::span<const Piece> bundle(ClassId i) const { return bundles_[i]; }
  /// The final value V_i of each class.
  const std::vector<double>& values() const { return values_; }
  const std::vector<double>& loads() const { return loads_; }
  /// By level of score.
  const std::vector<double>& placed() const { return placed_; }
  const RunTraits& traits() const { return traits_; }

 private:
  std::vector<std::vector<Piece>> bundles_;
  std::vector<double> values_;
  std::vector<double> loads_;
  std::vector<double> placed_;
  RunTraits traits_;
  std::vector<Gain> gains_;
  std::vector<Sum> sums_;
};

}  // namespace classmatch
