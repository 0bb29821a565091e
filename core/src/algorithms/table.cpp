#include "algorithms/table.hpp"

#include <array>

#include "algorithms/eftt.hpp"
#include "algorithms/hybrid_ranking.hpp"
#include "checks.hpp"
#include "curves.hpp"

namespace classmatch {
namespace {

template <class T>
std::unique_ptr<Algorithm> make(const Classes& classes, double threshold) {
  return std::make_unique<T>(classes, threshold);
}

Guarantee of_eftt(double gamma) {
  const double fairness = eftt_fairness_guarantee(gamma);
  return {.usw = usw_guarantee(gamma), .cef = fairness, .cprop = fairness};
}

Guarantee of_hybrid_ranking(double gamma) {
  return {.usw = usw_guarantee(gamma), .cef = gamma / 2};
}

constexpr std::array rows{
    AlgorithmRow{"eftt", "Equal Filling Till Threshold",
                 "Splits an item equally between classes until its likers are filled to γ, then "
                 "tops up the emptiest.",
                 Kind::divisible, make<Eftt>, of_eftt},
    AlgorithmRow{"hybrid-ranking", "Hybrid Ranking",
                 "Agents draw ranks from 0 to 1. An item goes to a random class with a free liker "
                 "ranked up to γ, or else to the lowest rank.",
                 Kind::randomized, make<HybridRanking>, of_hybrid_ranking},
};

}  // namespace

std::span<const AlgorithmRow> algorithms() { return rows; }

const AlgorithmRow& algorithm_for(const Options& options) {
  check_range("gamma", options.gamma, 0, 1, false);
  check_range("trials", options.trials, 1, limits::trials, true);
  return find_row(rows, options.algorithm, "algorithm");
}

std::unique_ptr<Algorithm> make_algorithm(const Classes& classes, const Options& options) {
  const AlgorithmRow& row = algorithm_for(options);
  return row.make(classes, row.threshold(options.gamma));
}

}  // namespace classmatch
