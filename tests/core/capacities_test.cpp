// Capacities, distinct copies and scores.
#include <algorithm>
#include <numeric>
#include <utility>

#include "algorithms/seats.hpp"
#include "certificates/dual.hpp"
#include "evaluator.hpp"
#include "snapshot.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

/// Pours into the seats in an uneven way, so that an agent's seats differ in their loads.
std::function<void(RuleItem&)> uneven_rule(RuleSetting& setting) {
  return [&setting](RuleItem& item) {
    std::vector<Agent> even;
    std::vector<Agent> odd;
    for (const Agent seat : item.likers()) (seat % 2 == 0 ? even : odd).push_back(seat);
    item.split(std::vector<Likers>{even, odd}, setting.random());
    if (!odd.empty()) item.give(odd.back());
    item.pour(item.likers());
  };
}

std::vector<Options> every_algorithm(std::uint32_t seed) {
  const Options base{"", some_gamma(seed), seed, 4, static_cast<Order>(seed % 3)};
  std::vector<Options> all(algorithms().size() + 1, base);
  for (std::size_t at = 0; at < algorithms().size(); ++at) all[at].algorithm = algorithms()[at].id;
  all.back().rule = uneven_rule;
  return all;
}

/// The least cut, by trying every set of agents. An item then costs its supply or its edges.
double least_cut(const Instance& instance, const std::vector<double>& supplies, Agent first,
                 Agent end) {
  double least = 1e9;
  for (std::uint32_t chosen = 0; chosen < 1U << (end - first); ++chosen) {
    const auto is_chosen = [&](Agent agent) { return (chosen >> (agent - first) & 1U) != 0; };
    double cut = 0;
    for (Agent a = first; a < end; ++a) cut += is_chosen(a) ? instance.classes().capacity(a) : 0;
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      double edges = 0;
      for (const Agent a : instance.item(index).likers) {
        if (a >= first && a < end && !is_chosen(a))
          edges += instance.item(index).distinct ? 1 : 1e9;
      }
      cut += std::min(supplies[index], edges);
    }
    least = std::min(least, cut);
  }
  return least;
}

/// The mass of each item that class j got.
std::vector<double> bundle_of(const Instance& instance, const Assignment& given, ClassId j) {
  std::vector<double> bundle(instance.items());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    for (std::uint32_t at = given.offsets[index]; at < given.offsets[index + 1]; ++at) {
      if (instance.classes().of(given.shares[at].agent) == j)
        bundle[index] += given.shares[at].amount;
    }
  }
  return bundle;
}

}  // namespace

TEST_CASE("a capacity gives the figures of its seats written out") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    const Instance instance = instance_with_capacities(seed, false);
    const Instance on_seats = Seats(instance.classes()).expand(instance);
    for (const Options& options : every_algorithm(seed)) {
      if (!options.rule && resolve(options).row->ours) continue;  // They see scores, or agents.
      INFO(options.algorithm, " seed ", seed);
      const Report report = run(instance, options);
      const Report expected = run(on_seats, options);
      CHECK(report.usw == near(expected.usw, 1e-12));
      CHECK(report.opt == expected.opt);
      CHECK(report.worst_cef == near(expected.worst_cef));
      CHECK(report.cprop == near(expected.cprop));
      CHECK(report.cef1 == expected.cef1);
    }
  }
}

TEST_CASE("no algorithm, in any order, breaks a capacity, a count or distinctness, or wastes") {
  for (std::uint32_t seed = 0; seed < 90; ++seed) {
    const Instance instance = instance_with_capacities(seed, true);
    const Classes& classes = instance.classes();
    for (const Options& options : every_algorithm(seed)) {
      INFO(options.algorithm, " seed ", seed);
      const Setup setup = resolve(options);
      const Assignment given = assignment(instance, setup);
      const std::vector<std::uint32_t> copies = Arrivals(instance, setup).copies();
      std::vector<double> loads(classes.agents());
      for (const auto [agent, amount] : given.shares) loads[agent] += amount;
      bool valid = true;
      double total_score = 0;
      for (std::uint32_t index = 0; index < instance.items(); ++index) {
        const Item item = instance.item(index);
        double left = copies[index];
        std::vector<double> held(classes.agents());
        for (std::uint32_t at = given.offsets[index]; at < given.offsets[index + 1]; ++at) {
          held[given.shares[at].agent] += given.shares[at].amount;
        }
        bool has_room = false;
        for (std::size_t at = 0; at < item.likers.size(); ++at) {
          const Agent agent = item.likers[at];
          const double limit = item.distinct ? 1 : 1e9;
          valid = valid && held[agent] <= limit + 1e-12 &&
                  loads[agent] <= classes.capacity(agent) + 1e-12;
          has_room = has_room ||
                     (held[agent] < limit - 1e-9 && loads[agent] < classes.capacity(agent) - 1e-9);
          if (!item.scores.empty()) total_score += held[agent] * item.scores[at];
          left -= std::exchange(held[agent], 0);
        }
        valid = valid && std::accumulate(held.begin(), held.end(), 0.0) == 0;
        valid = valid && left > -1e-12 && (left < 1e-9 || !has_room);
      }
      CHECK(valid);
      const Report report = Evaluator(instance).measure(setup, 0);
      CHECK(report.scores->total == near(total_score));
      CHECK(report.wasted == 0);
      CHECK(report.usw_ratio >= 0.5);
    }
  }
}

TEST_CASE("with distinct copies, the optimum, envy and CEF1 equal the least of all cuts") {
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const Instance instance = instance_with_capacities(seed, true);
    const Classes& classes = instance.classes();
    const Setup setup =
        resolve({seed % 2 == 0 ? "greedy" : "eftt", 0.7, seed, 1, static_cast<Order>(seed % 3)});
    const Report report = Evaluator(instance).measure(setup, 0);
    const std::vector<std::uint32_t> copies = Arrivals(instance, setup).copies();
    CHECK(report.opt == least_cut(instance, {copies.begin(), copies.end()}, 0, classes.agents()));
    const Assignment given = assignment(instance, setup);
    double cef1 = 1;
    for (ClassId pair = 0; pair < classes.count() * classes.count(); ++pair) {
      const ClassId i = pair / classes.count();
      const ClassId j = pair % classes.count();
      if (i == j) continue;
      std::vector<double> bundle = bundle_of(instance, given, j);
      const auto value = [&] {
        return least_cut(instance, bundle, classes.first(i), classes.first(i + 1));
      };
      double least = value();
      CHECK(report.optimistic[i][j] == near(least));
      const Rematching best = rematching(instance, setup, i, j);
      double rematched = 0;
      for (const Share& share : best.shares) rematched += share.amount;
      CHECK(rematched == near(least));
      for (double& mass : bundle) {
        if (mass < 1) continue;
        --mass;
        least = std::min(least, value());
        ++mass;
      }
      if (least > 0) cef1 = std::min(cef1, report.class_values[i] / least);
    }
    if (setup.whole) CHECK(report.cef1.value() == near(cef1));
  }
}

TEST_CASE("the paper's promises and certificates are withdrawn only where the limit can bind") {
  Instance instance{Classes({1, 1}, {2, 1})};
  instance.add_item({0, 1}, {.count = 1, .distinct = true});
  instance.add_item({1}, {.count = 2, .distinct = true});
  CHECK(run(instance).guarantee.cef.has_value());
  CHECK(dual_of(instance, resolve({})).agents.size() == 2);
  CHECK(!run(instance, {.trials = 2, .order = Order::iid}).guarantee.cef);

  instance.add_item({0}, {.count = 2, .distinct = true});
  CHECK(!run(instance).guarantee.cef);
  CHECK(run(instance).guarantee.usw == 0.5);
  CHECK(run(instance, {"guarded", 1, 1, 2}).guarantee.cef1 == 0.5);
  CHECK_THROWS_AS(dual_of(instance, resolve({})), Error);
}

TEST_CASE("a like is stored once whatever the capacity, and keeps its better score") {
  Instance instance(Classes({2}, {500, 500}), Prefer::high);
  instance.add_item({1, 0, 1}, {.scores = std::vector{2.0, 5.0, 3.0}});
  CHECK(instance.stored_likes() == 2);
  const auto scores = instance.item(0).scores;
  CHECK(std::vector(scores.begin(), scores.end()) == std::vector{5.0, 3.0});
  CHECK_THROWS_AS(instance.add_item({0, 1}, {.scores = std::vector{1.0}}), Error);
  CHECK_THROWS_AS(Instance(Classes({1})).add_item({0}, {.scores = std::vector{1.0}}), Error);
  CHECK_THROWS_AS(Classes({2}, {1, 0}), Error);
}

TEST_CASE("a live matcher gives the copies of a distinct item to different agents") {
  Matcher matcher(Classes({2}, {3, 3}), {"greedy"});
  CHECK(matcher.arrive({0, 1}, {.count = 3, .distinct = true}).size() == 2);
  const auto shares = matcher.arrive({0, 1}, {.count = 2});
  REQUIRE(shares.size() == 1);
  CHECK(shares[0].amount == 2);
  CHECK_THROWS_AS(Matcher(Classes({1}), {"hindsight"}), Error);
  CHECK_THROWS_AS(Matcher(Classes({1}), {"forecast"}), Error);
}
