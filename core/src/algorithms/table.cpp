#include "algorithms/table.hpp"

#include <array>
#include <limits>

#include "algorithms/eftt.hpp"
#include "algorithms/eftt_ocs.hpp"
#include "algorithms/greedy.hpp"
#include "algorithms/hybrid_ranking.hpp"
#include "algorithms/match_and_shift.hpp"
#include "algorithms/random_class.hpp"
#include "curves.hpp"

namespace classmatch {
namespace {

template <class T>
std::unique_ptr<Algorithm> make(const Classes& classes, [[maybe_unused]] double threshold) {
  if constexpr (std::is_constructible_v<T, const Classes&>) {
    return std::make_unique<T>(classes);
  } else {
    return std::make_unique<T>(classes, threshold);
  }
}

Guarantee of_eftt(double gamma) {
  const double fairness = eftt_fairness_guarantee(gamma);
  return {.usw = usw_guarantee(gamma), .cef = fairness, .cprop = fairness};
}

Guarantee of_hybrid_ranking(double gamma) {
  return {.usw = usw_guarantee(gamma), .cef = gamma / 2};
}

Guarantee of_ocs(double gamma) { return {.usw = 0.5, .cprop = ocs_guarantee(gamma)}; }
Guarantee of_random(double /*gamma*/) { return {.usw = 0.5, .cef = 0.5, .cprop = 0.5}; }
Guarantee of_match_and_shift(double /*gamma*/) { return {.usw = 0.5, .cef1 = 0.5}; }
Guarantee of_greedy(double /*gamma*/) { return {.usw = 0.5}; }

constexpr std::array rows{
    AlgorithmRow{"eftt", "Equal Filling Till Threshold",
                 "Splits an item equally between classes until its likers are filled to γ, then "
                 "tops up the emptiest.",
                 Items::divisible, Coins::none, make<Eftt>, of_eftt, Proof::filling},
    AlgorithmRow{"hybrid-ranking", "Hybrid Ranking",
                 "Agents draw ranks from 0 to 1. An item goes to a random class with a free liker "
                 "ranked up to γ, or else to the lowest rank.",
                 Items::whole, Coins::tossed, make<HybridRanking>, of_hybrid_ranking,
                 Proof::ranking},
    AlgorithmRow{"eftt-ocs", "EFTT with OCS",
                 "Turns EFTT's shares into whole items by online correlated selection, which "
                 "favours agents that it has passed over.",
                 Items::whole, Coins::tossed, make<EfttOcs>, of_ocs},
    AlgorithmRow{"water-filling", "Water-filling",
                 "Tops up the emptiest likers, whatever their class. It is EFTT at γ = 0.",
                 Items::divisible, Coins::none, make<Eftt>, of_eftt, Proof::filling, 0.0},
    AlgorithmRow{
        "equal-filling", "Equal Filling",
        "Splits every item equally between the classes that can use it. It is EFTT at γ = 1.",
        Items::divisible, Coins::none, make<Eftt>, of_eftt, Proof::filling, 1.0},
    AlgorithmRow{
        "ranking", "Ranking",
        "Agents draw ranks, and the free liker of lowest rank wins. It is Hybrid Ranking at γ = 0.",
        Items::whole, Coins::tossed, make<HybridRanking>, of_hybrid_ranking, Proof::ranking, 0.0},
    AlgorithmRow{
        "equal-filling-ocs", "Equal Filling with OCS",
        "Rounds equal shares that never stop into whole items. It is EFTT with OCS at γ = ∞.",
        Items::whole, Coins::tossed, make<EfttOcs>, of_ocs, Proof::none,
        std::numeric_limits<double>::infinity()},
    AlgorithmRow{"random", "Random",
                 "Draws a class among those with a free liker, and then a free liker in it.",
                 Items::whole, Coins::tossed, make<RandomClass>, of_random, Proof::none, 0.0},
    AlgorithmRow{"match-and-shift", "Match and Shift",
                 "Classes queue. The first that can use the item takes it and goes to the back.",
                 Items::whole, Coins::none, make<MatchAndShift>, of_match_and_shift, Proof::none,
                 0.0},
    AlgorithmRow{"greedy", "Greedy", "Gives each item to the first free agent that likes it.",
                 Items::whole, Coins::none, make<Greedy>, of_greedy, Proof::none, 0.0},
};

}  // namespace

std::span<const AlgorithmRow> algorithms() { return rows; }

}  // namespace classmatch
