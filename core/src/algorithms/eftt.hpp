// Equal Filling Till Threshold (paper §4.1), in closed form.
//
// A class's deficit is the mass that would lift all its likers to γ. If the deficits add up to
// more than the item, the item ends in phase I: classes get equal shares, each at most its
// deficit, and water-fill them. Otherwise phase I lifts every liker to γ and phase II goes on from
// there, which together is plain water-filling of the whole item.
#pragma once

#include "algorithms/algorithm.hpp"

namespace classmatch {

class Eftt final : public Algorithm {
 public:
  /// The guide of OCS has an infinite capacity, and perhaps an infinite threshold.
  Eftt(const Classes& classes, double threshold, double capacity = 1);

  void start(std::uint32_t seed, std::uint32_t trial) override;
  std::span<const Share> arrive(const Item& item) override;
  double load(Agent agent) const override { return loads_[agent]; }

 private:
  /// Some likers, how many of them lie below a level, and the mass that would lift those to it.
  struct Pool {
    Likers likers;
    double level;
    std::size_t below = 0;
    double needed = 0;
  };

  Pool pool_of(Likers likers, double ceiling, double mass) const;
  Pool pool_at(Likers likers, double level) const;
  double equal_share(double mass) const;
  void water_fill(Pool pool, double mass);

  double threshold_;
  double capacity_;
  std::vector<double> loads_;
  std::vector<Pool> pools_;    // Below γ, by class; what each needs is its deficit.
  std::vector<Share> shares_;  // The first `given_` are of the arriving item.
  std::size_t given_ = 0;
};

}  // namespace classmatch
