// The guard's promise, whatever it prefers, and the plan and the costs of `forecast`.
#include <cmath>
#include <numeric>

#include "algorithms/forecast_costs.hpp"
#include "algorithms/guarded.hpp"
#include "algorithms/random_matching.hpp"
#include "evaluator.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

/// Always prefers the class that has been given most, or else the first or the last agent.
struct HurtfulCosts {
  static constexpr bool change_within_item = true;

  const Classes* classes;
  std::uint32_t kind;
  std::vector<double> values;

  void start() { values.assign(classes->count(), 0); }
  static bool prepare(const Item& /*item*/, std::uint64_t /*arrived*/) { return true; }
  double of(const Item& item, std::uint32_t at) const {
    const Agent agent = item.likers[at];
    return kind == 0 ? -values[classes->of(agent)] : agent * (kind == 1 ? 1.0 : -1.0);
  }
  void record(Agent taker) { ++values[classes->of(taker)]; }
};

std::unique_ptr<Algorithm> make_hurtful(const Instance& instance, const Setup& setup) {
  return std::make_unique<Guarded<HurtfulCosts>>(
      instance.classes(), setup.threshold, HurtfulCosts{&instance.classes(), setup.seed % 3, {}});
}

/// Class 0 fills m agents with items of its own. Class 1 then competes with its other agents, and
/// last gets items that only the full ones like. So class 0 can end with CEF1 near ½ at γ = 1.
Instance instance_near_the_promise(std::uint32_t seed) {
  const std::uint32_t m = 2 + seed % 7;
  Instance instance(Classes({4 * m, 4 * m}));
  const auto add = [&](Agent first, Agent end, bool class_1_likes, std::uint32_t count) {
    std::vector<Agent> likers(end - first + (class_1_likes ? 4 * m : 0));
    std::iota(likers.begin(), likers.begin() + (end - first), first);
    std::iota(likers.begin() + (end - first), likers.end(), 4 * m);
    instance.add_item(likers, count);
  };
  add(0, m, false, m);
  add(m, 4 * m, true, m + seed % 11);
  add(0, m, true, m);
  return instance;
}

/// The lowest CEF1 after any arrival of one run.
double worst_cef1(const Instance& instance, Setup setup) {
  Evaluator evaluator(instance);
  double worst = 1;
  for (setup.until = 1; setup.until <= instance.arrivals(); ++setup.until) {
    worst = std::min(worst, evaluator.measure(setup, 0).cef1.value());
  }
  return worst;
}

}  // namespace

TEST_CASE("after every arrival CEF1 is at least γ/(1 + γ), whatever the guard prefers") {
  AlgorithmRow hurtful = *resolve({"guarded"}).row;
  hurtful.make = make_hurtful;
  double lowest_at_one = 1;
  for (std::uint32_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    const Instance instance = seed % 4 == 1 ? instance_near_the_promise(seed)
                                            : instance_with_capacities(seed, seed % 2 == 0);
    const double gamma = seed % 3 == 0 ? some_gamma(seed) : 1;
    Setup setup = resolve({"guarded", gamma, seed, 1, static_cast<Order>(seed % 5 % 3)});
    CHECK(worst_cef1(instance, setup) >= gamma / (1 + gamma) - 1e-12);
    setup.row = &hurtful;
    const double hurt = worst_cef1(instance, setup);
    CHECK(hurt >= gamma / (1 + gamma) - 1e-12);
    if (gamma == 1) lowest_at_one = std::min(lowest_at_one, hurt);
  }
  CHECK(lowest_at_one < 0.7);  // These instances do come near the promise.
}

TEST_CASE("the promise holds with a forecast that is wrong, or that names no like") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    CAPTURE(seed);
    const Instance instance = instance_with_capacities(seed, true);
    Instance forecast(instance.classes());
    if (seed % 3 > 0) forecast.add_item({}, 20);
    if (seed % 3 > 1) forecast.add_item({0}, 20);
    Setup setup = resolve({.algorithm = "forecast", .gamma = 1, .forecast = &forecast});
    setup.cache = std::make_shared<InstanceCache>();
    CHECK(worst_cef1(instance, setup) >= 0.5);
  }
  const Instance other{Classes({7, 7})};
  CHECK_THROWS_AS(run(small_instance(1), {.algorithm = "forecast", .forecast = &other}), Error);
}

TEST_CASE("forecast spares the agent that a later item needs, and plans once") {
  Instance instance{Classes({2})};
  instance.add_item({0, 1});
  instance.add_item({0});
  int plans = 0;
  const Progress count_plans = [&](double done) { plans += done == 0; };
  CHECK(run(instance, {.algorithm = "forecast", .trials = 50, .progress = count_plans}).usw == 2);
  CHECK(plans == 1);
  CHECK(run(instance, {.algorithm = "guarded", .trials = 50}).usw < 1.8);
}

TEST_CASE("the matchings behind a plan are maximum ones") {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    const Instance instance = instance_with_capacities(seed, true);
    std::vector<std::uint32_t> arrivals;
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      arrivals.insert(arrivals.end(), instance.item(index).count, index);
    }
    Random random(seed, 0, Purpose::forecast);
    random.shuffle(arrivals);
    RandomMatching matching(instance);
    const auto copies = matching.match(arrivals, random);
    CHECK(std::accumulate(copies.begin(), copies.end(), 0.0) == run(instance).opt);
  }
}

TEST_CASE("the costs that forecast keeps up to date are those of the formula") {
  const Instance instance = generate("random", {{"agents", 25}, {"items", 25}});
  const auto plan = std::make_shared<const ForecastPlan>(plan_forecast(instance, {}));
  const double theta = 0.4253;
  const double u = 1 / theta;
  const double v = 1 - std::log(1 - theta);
  const auto p = [&](double z) { return std::min(z / theta, 1.0); };
  ForecastCosts costs(instance.classes(), plan);
  costs.start();
  // The agents are taken in their order, so those from `taken` on are free.
  for (Agent taken = 0; taken < 23; costs.record(taken++)) {
    const double s = 1 - (taken + 1) / 25.0;
    const double a = 1 - (u * std::exp(-v * s) - v * std::exp(-u * s)) / (u - v);
    const double b = (std::exp(-v * s) - std::exp(-u * s)) / (u - v);
    for (Agent agent = taken; agent < 25; ++agent) {
      double expected = 0;
      for (const auto& own : plan->by_agent[agent]) {
        double r = 0;
        for (const auto& other : plan->by_item[own.item])
          r += other.agent >= taken ? other.share : 0;
        expected += a * own.share + b * (p(r) - p(r - own.share));
      }
      const Item item{{&agent, 1}, {}, 1};
      REQUIRE(costs.prepare(item, taken));
      CHECK(costs.of(item, 0) == near(expected));
    }
  }
}
