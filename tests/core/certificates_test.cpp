#include "certificates/dual.hpp"
#include "certificates/marking.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("EFTT's dual adds up to the welfare and covers every edge to δ") {
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const Instance counted = small_instance(seed);
    const Instance instance = written_out(counted);
    const double gamma = some_gamma(seed);
    const Dual dual = dual_of(instance, resolve({.gamma = gamma}));
    const Report report = run(instance, {.gamma = gamma});
    double total = 0;
    double slack = 2;
    for (const double value : dual.agents) total += value;
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      total += dual.items[index];
      for (const Agent agent : instance.item(index).likers) {
        slack = std::min(slack, dual.items[index] + dual.agents[agent] - *report.guarantee.usw);
      }
    }
    CHECK(total == near(report.usw, 1e-12));
    CHECK(dual.total == near(report.usw, 1e-12));
    CHECK(slack >= -1e-12);
    REQUIRE(dual.tightest.has_value() == (instance.edges() > 0));
    if (dual.tightest)
      CHECK(dual_of(counted, resolve({.gamma = gamma})).tightest->slack == near(slack, 1e-12));
  }
}

TEST_CASE("Hybrid Ranking's dual adds up to the welfare and covers every edge in expectation") {
  for (std::uint32_t seed = 0; seed < 25; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_instance(seed);
    const Options options{"hybrid-ranking", some_gamma(seed), seed, 1500};
    const Dual dual = dual_of(instance, resolve(options));
    CHECK(dual.total == near(run(instance, options).usw, 1e-12));
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      for (const Agent agent : instance.item(index).likers) {
        CHECK(dual.items[index] + dual.agents[agent] >= dual.delta - 0.04);
      }
    }
    if (dual.tightest) CHECK(dual.tightest->slack >= -0.04);
  }
}

TEST_CASE("the slack of Hybrid Ranking's dual is estimated around its true value") {
  // One agent takes the first item, so the second has y_o = 0, and E[y_a] = ∫g = δ exactly.
  Instance instance{Classes({1})};
  instance.add_item({0}, 2);
  int below = 0;
  int covered = 0;
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    const Dual dual = dual_of(instance, resolve({"hybrid-ranking", 0.4, seed, 1000}));
    const auto [low, high] = *dual.tightest->interval;
    below += dual.tightest->slack < 0;
    covered += low < 0 && 0 < high;
    CHECK(high - low < 0.05);
  }
  CHECK((below >= 10 && below <= 30));
  CHECK(covered >= 36);
}

TEST_CASE("in a random order, the duals add up to the mean welfare and EFTT's cover every edge") {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_instance(seed);
    const Options options{seed % 4 < 2 ? "eftt" : "hybrid-ranking", some_gamma(seed), seed, 50,
                          seed % 2 == 0 ? Order::shuffled : Order::iid};
    const Dual dual = dual_of(instance, resolve(options));
    CHECK(dual.total == near(run(instance, options).usw));
    if (options.algorithm == "eftt") {
      for (const double slack : dual.slacks) CHECK(slack >= -1e-12);
    } else if (instance.classes().count() > 1) {
      const Marking marking = mark(instance, resolve(options), 0, 1);
      CHECK(marking.uncovered == 0);
      CHECK(marking.value == run(instance, options).class_values[0]);
    }
  }
}

TEST_CASE("the marks cover class i's edges to j's bundle in every trial, at 2/γ times V_i") {
  for (std::uint32_t seed = 0; seed < 40; ++seed) {
    const Instance instance = small_instance(seed);
    const Options options{"hybrid-ranking", some_gamma(seed), seed, 200};
    const Report report = run(instance, options);
    for (ClassId i = 0; i < instance.classes().count(); ++i) {
      for (ClassId j = 0; j < instance.classes().count(); ++j) {
        if (i == j) continue;
        INFO("seed ", seed, " pair ", i, " ", j);
        const Marking marking = mark(instance, resolve(options), i, j);
        CHECK(marking.uncovered == 0);
        CHECK(marking.value == report.class_values[i]);
        CHECK(marking.marks >= report.optimistic[i][j]);
        CHECK(marking.value >= options.gamma / 2 * marking.marks - 0.1);
        if (marking.marks == 0) continue;
        CHECK(marking.slack ==
              near(std::min(1.0, marking.value / marking.marks) - options.gamma / 2));
      }
    }
  }
}

TEST_CASE("against a crowd, a lone agent's marks are those that the proof counts") {
  // Whichever class comes first makes one mark: the agent in step 1(b), or the item in step 1(c).
  const Instance instance = generate("lone-agent", {{"agents", 60}});
  const Marking marking = mark(instance, resolve({"hybrid-ranking", 0.5, 1, 6000}), 0, 1);
  CHECK(marking.marks == near(1, 1e-3));
  CHECK(std::abs(marking.value - 0.25) < 0.025);
}

TEST_CASE("the margin of each estimated slack covers its true value") {
  // As above, the true slack is 0.
  Instance instance{Classes({1})};
  instance.add_item({0}, 2);
  int covered = 0;
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    const Dual dual = dual_of(instance, resolve({"hybrid-ranking", 0.4, seed, 400}));
    covered += std::abs(dual.slacks.at(0)) <= dual.margins.at(0);
    CHECK(dual.margins.at(0) < 0.04);
  }
  CHECK(covered >= 90);
  CHECK(dual_of(instance, resolve({.gamma = 0.4})).margins.empty());
}
