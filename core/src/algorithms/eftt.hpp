// Equal Filling Till Threshold (paper §4.1), in closed form.
//
// A class's deficit is the mass that would lift all its likers to γ. If the deficits add up to
// more than the item, the item ends in phase I: classes get equal shares, each at most its
// deficit, and water-fill them. Otherwise phase I lifts every liker to γ and phase II goes on from
// there, which together is plain water-filling of the whole item.
#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/water_filling.hpp"

namespace classmatch {

class Eftt final : public Algorithm {
 public:
  /// Ordinary agents have capacity 1. When EFTT guides OCS, the capacity is infinite, and the
  /// threshold may be too.
  Eftt(const Classes& classes, double threshold, double capacity = 1)
      : Algorithm(classes),
        threshold_(threshold),
        capacity_(capacity),
        filling_(classes.agents()) {}

  void start(std::uint32_t /*seed*/, std::uint32_t /*trial*/) override { filling_.reset(); }
  std::span<const Share> arrive(const Item& item) override;
  void trace(const Item& item, std::vector<Gain>& gains) override;
  double load(Agent agent) const override { return filling_.loads()[agent]; }
  void limit_shares(ShareLimits limits) override { filling_.limits = limits; }

 private:
  double threshold_;
  double capacity_;
  WaterFilling filling_;
};

}  // namespace classmatch
