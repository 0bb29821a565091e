// The dual solutions that prove δ(γ)-USW (paper §4.1 and §5.1), computed from real runs.
//
// Each unit assigned is split between its agent, who gets g, and its item. So the duals add up to
// the welfare, and if y_o + y_a ≥ δ on every edge then the welfare is at least δ times the optimum.
#pragma once

#include "classmatch/report.hpp"

namespace classmatch {

struct Dual {
  double delta = 0;
  std::vector<double> agents;  ///< y_a
  std::vector<double> items;   ///< y_o of each stored item's last repeat, which has the lowest.
  double total = 0;            ///< Σy over all agents and arrivals.

  struct Tightest {
    std::uint32_t item;
    Agent agent;
    double slack;                        ///< y_o + y_a − δ
    std::optional<Interval> interval{};  ///< 95%, where the duals are means over trials.
  };
  std::optional<Tightest> tightest{};  ///< Empty if there is no edge.
};

Dual eftt_dual(const Instance& instance, double gamma);

/// The means of options.trials trials. The tightest edge is picked and measured on different ones.
Dual hybrid_ranking_dual(const Instance& instance, double gamma, const Options& options);

/// y_o + y_a − δ for each stored like, item by item.
std::vector<double> edge_slacks(const Instance& instance, const Dual& dual);

/// How many edges have a slack in each of `bins` equal parts of [0, 1]; the ends take the rest.
std::vector<double> slack_histogram(const Instance& instance, const Dual& dual, std::size_t bins);

}  // namespace classmatch
