#include "statistics/unseen_moments.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace classmatch {

namespace {

/// A mean, moved down and up by the margin.
struct Limits {
  double low = 0;
  double high = 0;
};

class Bounds {
 public:
  Bounds(const Tally& tally, double z, RareEvent rare_event)
      : tally_(tally), grid_(*tally.fine_grid()), z_(z), rare_event_(rare_event) {
    for (ClassId i = 0; i < tally.classes(); ++i) {
      for (const Moments& sums : tally.fine_totals(i)) {
        values_.push_back(std::max(0.0, limits_of(sums.v, sums.vv).low));
        contested_.push_back(limits_of(sums.w, sums.ww));
      }
    }
  }

  /// Lowers `lowest` to the bound of one pair in the cells from `begin` to `end`, which are those
  /// between a checkpoint and the one before.
  void search(ClassId i, ClassId j, std::size_t step, std::size_t begin, std::size_t end,
              UnseenMoment& lowest) const {
    const double at_end = optimistic(i, j, step);
    if (value(i, begin) >= lowest.bound * at_end) return;
    const double at_start = begin > 0 ? optimistic(i, j, step - 1) : 0;
    const auto before = [&](ClassId id) { return begin > 0 ? contested(id, begin - 1) : Limits{}; };
    const double liked_before = begin > 0 ? grid_.liked(i, begin - 1) : 0;
    double liked = liked_before;
    for (std::size_t cell = begin; cell < end; ++cell) {
      const auto [first, last] = grid_.cells()[cell];
      const double earlier = std::exchange(liked, grid_.liked(i, cell));
      if (liked == earlier || first == tally_.checkpoints()[step]) continue;
      const double gained = contested(j, cell).high - before(j).low;
      const double missed = liked - liked_before - (contested(i, cell).low - before(i).high);
      const double most = std::min(at_end, at_start + std::min(gained, missed));
      if (value(i, cell) < lowest.bound * most) lowest = {last, value(i, cell) / most};
    }
  }

 private:
  Limits limits_of(double sum, double squares) const {
    const double n = tally_.trials();
    const double margin = z_ * std::sqrt(variance_of_sum(n, sum, squares, rare_event_));
    return {(sum - margin) / n, (sum + margin) / n};
  }

  double optimistic(ClassId i, ClassId j, std::size_t step) const {
    const Sums sums = tally_.has_pair(i, j) ? tally_.optimistic(i, j, step) : Sums{};
    return limits_of(sums.sum, sums.sum_of_squares).high;
  }

  double value(ClassId i, std::size_t cell) const {
    return values_[i * grid_.cells().size() + cell];
  }
  Limits contested(ClassId i, std::size_t cell) const {
    return contested_[i * grid_.cells().size() + cell];
  }

  const Tally& tally_;
  const FineGrid& grid_;
  double z_;
  RareEvent rare_event_;
  std::vector<double> values_;  // By class and cell: the lower limit of V_i.
  std::vector<Limits> contested_;
};

}  // namespace

std::vector<UnseenMoment> unseen_moments(const Tally& tally, double level, double z,
                                         RareEvent rare_event) {
  if (tally.fine_grid() == nullptr) return {};
  const Bounds bounds(tally, z, rare_event);
  const auto& cells = tally.fine_grid()->cells();
  std::vector<UnseenMoment> found;
  for (std::size_t step = 0, begin = 0, end = 0; begin < cells.size(); ++step, begin = end) {
    while (end < cells.size() && cells[end].last <= tally.checkpoints()[step]) ++end;
    UnseenMoment lowest{0, level};
    for (ClassId i = 0; i < tally.classes() && begin < end; ++i) {
      for (ClassId j = 0; j < tally.classes(); ++j) {
        if (i != j) bounds.search(i, j, step, begin, end, lowest);
      }
    }
    if (lowest.arrival > 0) found.push_back(lowest);
  }
  return found;
}

double lowest_upper_limit(const Tally& tally, double z) {
  double lowest = 1;
  for (ClassId i = 0; i < tally.classes(); ++i) {
    for (std::size_t step = 0; step < tally.checkpoints().size(); ++step) {
      const Folds values = tally.class_value(i, step);
      const double value = values[0].v + values[1].v;
      for (ClassId j = 0; j < tally.classes(); ++j) {
        if (!tally.has_pair(i, j)) continue;
        // A ratio's upper limit is never below the ratio, so only a lower ratio can lower `lowest`.
        if (value >= lowest * tally.optimistic(i, j, step).sum) continue;
        const Folds folds = tally.envy(i, j, step);
        lowest = std::min(lowest, ratio_limits(folds[0] + folds[1], z).high);
      }
    }
  }
  return lowest;
}

}  // namespace classmatch
