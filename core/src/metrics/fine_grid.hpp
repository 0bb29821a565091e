// A fine division of the arrivals that can lower CEF, for bounding it between checkpoints.
//
// Trials cannot afford a flow after every arrival. But a class's own totals cost no flow, and are
// kept for every cell of this grid. statistics/unseen_moments.hpp makes the bound from them.
#pragma once

#include "metrics/checkpoints.hpp"

namespace classmatch {

class FineGrid {
 public:
  /// The first and the last arrival in a cell that can be contested. Early cells hold one each,
  /// and later ones more if there would be too many. No cell spans a checkpoint.
  struct Cell {
    std::uint32_t first;
    std::uint32_t last;
  };

  FineGrid(const Arrivals& arrivals, const Checkpoints& checkpoints);

  const std::vector<Cell>& cells() const { return cells_; }

  /// The first cell that ends at this arrival or later. The last cell must do so.
  std::uint32_t cell_at(std::uint32_t arrival) const { return cell_at_[arrival]; }

  /// The expected number of contested arrivals that class i likes, up to the end of a cell.
  double liked(ClassId i, std::size_t cell) const { return liked_[cell * classes_ + i]; }

 private:
  void count_liked(const Arrivals& arrivals);

  std::size_t classes_;
  std::vector<Cell> cells_;
  std::vector<std::uint16_t> cell_at_;
  std::vector<double> liked_;
};

}  // namespace classmatch
