// The dual solutions that prove δ(γ)-USW (paper §4.1 and §5.1), computed from real runs.
//
// Each unit that is assigned is credited partly to its agent, who gets g, and partly to its item.
// So the dual values add up to the welfare. If y_o + y_a ≥ δ for every like, the welfare is at
// least δ times the optimum.
#pragma once

#include "algorithms/setup.hpp"

namespace classmatch {

/// Where trials are needed, each figure is a mean over those in which its item came. An agent with
/// a capacity has the lowest value and slack among its seats.
struct Dual {
  double delta = 0;
  std::vector<double> agents;  ///< y_a
  std::vector<double> items;   ///< y_o of each stored item's last repeat, which has the lowest.
  double total = 0;            ///< Σy over all agents and arrivals.
  /// y_o + y_a − δ for each stored like, item by item; NaN if the item never came.
  std::vector<double> slacks;
  /// Half the width of the 95% interval of each slack. Empty if the duals are of one exact run.
  std::vector<double> margins;

  struct Tightest {
    std::uint32_t item;
    Agent agent;
    double slack;
    std::optional<Interval> interval{};  ///< 95%, where the duals are means over trials.
  };
  /// The like with the least slack, if there is any like. Half of the trials choose it, and the
  /// other half measure it.
  std::optional<Tightest> tightest{};
};

/// Throws Error if the algorithm has no such proof.
Dual dual_of(const Instance& instance, const Setup& setup);

/// Counts the slacks in each of `bins` equal parts of [0, 1]. A slack outside that range is counted
/// in the nearest part.
std::vector<double> slack_histogram(std::span<const double> slacks, std::size_t bins);

}  // namespace classmatch
