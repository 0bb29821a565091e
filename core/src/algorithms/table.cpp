#include "algorithms/table.hpp"

#include <array>
#include <limits>

#include "algorithms/eftt.hpp"
#include "algorithms/eftt_ocs.hpp"
#include "algorithms/forecast_costs.hpp"
#include "algorithms/greedy.hpp"
#include "algorithms/guarded.hpp"
#include "algorithms/hybrid_ranking.hpp"
#include "algorithms/match_and_shift.hpp"
#include "algorithms/on_seats.hpp"
#include "algorithms/random_class.hpp"
#include "algorithms/replay.hpp"
#include "arrivals.hpp"
#include "curves.hpp"
#include "offline/hindsight.hpp"

namespace classmatch {
namespace {

template <class T>
std::unique_ptr<Algorithm> make(const Instance& instance, const Setup& /*setup*/) {
  return std::make_unique<T>(instance.classes());
}

/// For the algorithms whose choices depend on single seats.
template <class T>
std::unique_ptr<Algorithm> make_on_seats(const Instance& instance, const Setup& setup) {
  return on_seats(instance.classes(), setup.whole, [&](const Classes& seats) {
    if constexpr (std::is_constructible_v<T, const Classes&>) {
      return std::make_unique<T>(seats);
    } else {
      return std::make_unique<T>(seats, setup.threshold);
    }
  });
}

std::unique_ptr<Algorithm> make_guarded(const Instance& instance, const Setup& setup) {
  return std::make_unique<Guarded<ScoreCosts>>(instance.classes(), setup.threshold,
                                               ScoreCosts{instance.prefer()});
}

std::unique_ptr<Algorithm> make_forecast(const Instance& instance, const Setup& setup) {
  const Classes& classes = instance.classes();
  const Instance& forecast = setup.forecast != nullptr ? *setup.forecast : instance;
  if (forecast.classes() != classes) {
    throw Error("a forecast must have the same classes and capacities as the instance");
  }
  auto plan = setup.cache ? setup.cache->forecast_plan : nullptr;
  if (!plan) plan = std::make_shared<const ForecastPlan>(plan_forecast(forecast, setup.progress));
  if (setup.cache) setup.cache->forecast_plan = plan;
  return std::make_unique<Guarded<ForecastCosts>>(classes, setup.threshold,
                                                  ForecastCosts(classes, plan));
}

std::unique_ptr<Algorithm> make_hindsight(const Instance& instance, const Setup& given) {
  Setup setup = given;
  setup.until = limits::arrivals;  // A run that stops early shows part of the same assignment.
  if (!setup.cache) setup.cache = std::make_shared<InstanceCache>();
  return std::make_unique<Replay>(
      instance, [&instance, setup](std::uint32_t seed, std::uint32_t trial) mutable {
        setup.seed = seed;
        std::vector<std::uint32_t> copies = Arrivals(instance, setup, trial).copies();
        auto& kept = setup.cache->hindsight;
        if (!kept || kept->seed != seed || kept->copies != copies) {
          auto placements =
              hindsight(instance, copies, Random(seed, 0, Purpose::hindsight), setup.progress);
          kept = {seed, std::move(copies), std::move(placements)};
        }
        return kept->placements;
      });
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
Guarantee of_guard(double gamma) { return {.usw = 0.5, .cef1 = gamma / (1 + gamma)}; }
Guarantee of_hindsight(double /*gamma*/) { return {.usw = 1, .cef1 = 1}; }

constexpr std::array rows{
    AlgorithmRow{"eftt", "Equal Filling Till Threshold",
                 "EFTT splits each item equally between the classes until its likers each "
                 "hold γ. The rest goes to the emptiest likers.",
                 Items::divisible, Randomized::no, make_on_seats<Eftt>, of_eftt, Proof::filling},
    AlgorithmRow{"hybrid-ranking", "Hybrid Ranking",
                 "Each agent draws a rank from 0 to 1. An item goes to a random class that has a "
                 "free liker with a rank up to γ, or else to the free liker of lowest rank.",
                 Items::whole, Randomized::yes, make_on_seats<HybridRanking>, of_hybrid_ranking,
                 Proof::ranking},
    AlgorithmRow{"eftt-ocs", "EFTT with OCS",
                 "Works out EFTT's shares, then draws one agent to get the whole item. The draw "
                 "favours agents who were passed over before.",
                 Items::whole, Randomized::yes, make_on_seats<EfttOcs>, of_ocs},
    AlgorithmRow{"water-filling", "Water-filling",
                 "Splits each item among the emptiest agents who like it, whatever their class. It "
                 "is EFTT at γ = 0.",
                 Items::divisible, Randomized::no, make_on_seats<Eftt>, of_eftt, Proof::filling,
                 0.0},
    AlgorithmRow{
        "equal-filling", "Equal Filling",
        "Splits every item equally between the classes that can use it. It is EFTT at γ = 1.",
        Items::divisible, Randomized::no, make_on_seats<Eftt>, of_eftt, Proof::filling, 1.0},
    AlgorithmRow{
        "ranking", "Ranking",
        "Agents draw ranks, and the free liker of lowest rank wins. It is Hybrid Ranking at γ = 0.",
        Items::whole, Randomized::yes, make_on_seats<HybridRanking>, of_hybrid_ranking,
        Proof::ranking, 0.0},
    AlgorithmRow{
        "equal-filling-ocs", "Equal Filling with OCS",
        "Works out equal shares for the classes, then draws one agent to get the whole item.",
        Items::whole, Randomized::yes, make_on_seats<EfttOcs>, of_ocs, Proof::none,
        std::numeric_limits<double>::infinity()},
    AlgorithmRow{"random", "Random",
                 "Draws a class among those with a free liker, and then a free liker in it.",
                 Items::whole, Randomized::yes, make_on_seats<RandomClass>, of_random, Proof::none,
                 0.0},
    AlgorithmRow{"match-and-shift", "Match and Shift",
                 "The classes wait in a queue. The first that can use the item takes it and goes "
                 "to the back.",
                 Items::whole, Randomized::no, make<MatchAndShift>, of_match_and_shift, Proof::none,
                 0.0},
    AlgorithmRow{"greedy", "Greedy", "Gives each item to the first free agent that likes it.",
                 Items::whole, Randomized::no, make<Greedy>, of_greedy, Proof::none, 0.0},
    AlgorithmRow{"guarded", "Guarded",
                 "Gives each item to the free liker with the best score or the fewest chances so "
                 "far, unless another class would then fall too far behind.",
                 Items::whole, Randomized::yes, make_guarded, of_guard, Proof::none, std::nullopt,
                 Knows::nothing, true},
    AlgorithmRow{"forecast", "Guarded with a forecast",
                 "Uses a forecast to spare the agents that later items will need, unless another "
                 "class would then fall too far behind.",
                 Items::whole, Randomized::yes, make_forecast, of_guard, Proof::none, std::nullopt,
                 Knows::forecast, true},
    AlgorithmRow{"hindsight", "Hindsight",
                 "Sees all the items before it decides, and places as many as possible, as evenly "
                 "as possible. It is not an online algorithm.",
                 Items::whole, Randomized::no, make_hindsight, of_hindsight, Proof::none, 0.0,
                 Knows::everything, true},
};

}  // namespace

std::span<const AlgorithmRow> algorithms() { return rows; }

}  // namespace classmatch
