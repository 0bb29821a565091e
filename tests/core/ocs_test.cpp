#include <cmath>

#include "algorithms/semi_ocs.hpp"
#include "algorithms/table.hpp"
#include "curves.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("OCS selects each agent at least as often as its lemma says") {
  constexpr std::uint32_t agents = 7;
  constexpr std::uint32_t trials = 4000;
  for (std::uint32_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    Random random(seed, 0, Purpose::family);
    std::vector<double> loads(agents);
    std::vector<std::vector<Offer>> rounds(3 + seed % 6);
    for (auto& offers : rounds) {
      const std::uint32_t count = 2 + random.below(3);
      const Agent first = random.below(agents - count + 1);
      double left = 1;
      for (Agent a = first; a < first + count; ++a) {
        const double share = a + 1 == first + count ? left : left * (0.2 + 0.5 * random.uniform());
        offers.push_back({a, a + 1, share, ocs_exponent(loads[a])});
        loads[a] += share;
        left -= share;
      }
    }
    SemiOcs ocs(agents);
    std::vector<double> selected(agents);
    for (std::uint32_t trial = 0; trial < trials; ++trial) {
      ocs.start();
      for (std::uint32_t round = 0; round < rounds.size(); ++round) {
        const auto agent =
            ocs.select(rounds[round], Random(seed, trial, Purpose::arrivals).fork(round));
        if (agent) ++selected[*agent];
      }
    }
    for (Agent a = 0; a < agents; ++a) {
      const double promised = 1 - std::exp(-ocs_exponent(loads[a]));
      CHECK(selected[a] / trials >= promised - 4 * std::sqrt(promised * (1 - promised) / trials));
    }
  }
}

TEST_CASE("OCS weighs an offer by its share, its history and its agents, even at a load of 1,000") {
  const double old = ocs_exponent(1000);
  const std::vector<Offer> offers{{0, 1, 0.5, 0}, {1, 2, 0.3, old}, {2, 4, 0.1, old + std::log(3)}};
  SemiOcs ocs(4);
  std::vector<double> first(4);
  for (std::uint32_t trial = 0; trial < 6000; ++trial) {
    ocs.start();
    const Random random(1, trial, Purpose::arrivals);
    first[*ocs.select(offers, random.fork(0))] += 1.0 / 6000;
    ocs.select(offers, random.fork(1));
    ocs.select(offers, random.fork(2));
    REQUIRE(ocs.select(offers, random.fork(3)) == 0U);  // Outweighed beyond any double, but last.
    REQUIRE(!ocs.select(offers, random.fork(4)));
  }
  for (Agent agent = 1; agent < 4; ++agent) CHECK(std::abs(first[agent] - 1.0 / 3) < 0.025);
}

TEST_CASE("a guiding load of 1,000 gives no overflow or NaN") {
  Instance instance{Classes({1, 2})};
  instance.add_item({0}, 1000);
  instance.add_item({0, 1, 2}, 2);
  for (const char* id : {"eftt-ocs", "equal-filling-ocs"}) {
    CHECK(run(instance, {id, 1, 1, 20}).loads == std::vector<double>{1, 1, 1});
  }
}

TEST_CASE("a guide that is played back gives the trials that a live one does") {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    const Instance instance = small_instance(seed);
    const Options options{"eftt-ocs", some_gamma(seed)};
    const auto kept = resolve(options).make(instance);
    kept->expect_repeated_runs();
    for (std::uint32_t trial = 0; trial < 3; ++trial) {
      const auto live = resolve(options).make(instance);
      for (Algorithm* algorithm : {kept.get(), live.get()}) {
        algorithm->start(seed, trial);
        for (std::uint32_t at = 0; at < instance.items(); ++at)
          algorithm->arrive(instance.item(at));
      }
      for (Agent a = 0; a < instance.classes().agents(); ++a) CHECK(kept->load(a) == live->load(a));
    }
  }
}
