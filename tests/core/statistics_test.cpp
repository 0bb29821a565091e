#include <cmath>

#include "evaluator.hpp"
#include "statistics/lowest_ratio.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("a report does not depend on how its trials are split, with whole items or fractions") {
  const Instance instance = generate("random", {{"k", 6}, {"agents", 20}, {"degree", 1.5}});
  for (const Options& options :
       {Options{"hybrid-ranking", 0.6, 7, 101}, Options{"eftt", 0.6, 7, 101, Order::shuffled},
        Options{"eftt-ocs", 0.6, 7, 101, Order::iid},
        Options{"equal-filling", 0.6, 7, 101, Order::iid}}) {
    const Report whole = run(instance, options);
    const Setup setup = resolve(options);
    Evaluator evaluator(instance);
    Tally merged = evaluator.tally(setup);
    for (const auto& [first, count] : {std::pair{64U, 37U}, {0U, 1U}, {1U, 63U}}) {
      Tally part = evaluator.tally(setup);
      Evaluator(instance).sample(setup, first, count, part);
      merged.merge(part.words());
    }
    const Report split = evaluator.summarize(setup, merged);
    CHECK(split.trials == 101);
    CHECK(split.loads == whole.loads);
    CHECK(split.optimistic == whole.optimistic);
    CHECK(split.prop_shares == whole.prop_shares);
    CHECK(split.worst_cef == whole.worst_cef);
    CHECK(split.intervals->worst_cef.low == whole.intervals->worst_cef.low);
    CHECK(split.intervals->cprop.high == whole.intervals->cprop.high);
    CHECK_THROWS_AS(merged.merge(Tally(merged).words()), Error);
  }
}

TEST_CASE(
    "a million trials of the largest class do not overflow a sum, and whole values are exact") {
  constexpr double most = limits::agents;
  const FixedPoint grid(std::uint64_t{limits::agents} * limits::agents, limits::trials);
  CHECK(grid.value(grid.word(most * most) * limits::trials) == most * most * limits::trials);
  CHECK(grid.value(grid.word(1) * 3) == 3);
  const FixedPoint fine(50, 1000);
  CHECK(fine.value(fine.word(1.0 / 3)) == near(1.0 / 3, 1e-13));
}

TEST_CASE("against a fixed denominator the limits are the usual ones for a mean") {
  // 40,000 fair coins.
  const Interval limits = ratio_limits(Moments::against(1, 40'000, 20'000, 20'000), 2);
  CHECK(limits.low == near(0.495, 1e-5));
  CHECK(limits.high == near(0.505, 1e-5));
  CHECK(z_95(11) == near(2.2281, 1e-4));
}

TEST_CASE("an event that was never seen still leaves an interval") {
  const Interval limits = ratio_limits(Moments::against(1, 1000, 0, 0), z_95(1000));
  CHECK(limits.low == 0);
  CHECK(limits.high == near(0.003, 2e-4));
}

TEST_CASE("an estimate below a guarantee is reported where it was measured") {
  const Report report = run(generate("lone-agent"), {"hybrid-ranking", 0.02, 1, 200});
  CHECK(report.class_values == std::vector<double>{0, 1});
  CHECK(report.cef == 0);
  CHECK(report.worst_cef == 0);
  CHECK(report.intervals->cef.low == 0);
  CHECK(report.intervals->cef.high > *report.guarantee.cef);
  CHECK(run(generate("lone-agent"), {"hybrid-ranking", 0.5, 1, 1}).intervals->cef.low == 0);
}

TEST_CASE("intervals allow for what a rule does too rarely to be seen") {
  // Once in 2,000 runs class 1 takes the contested item, which class 0 never gets: CEF is 0.
  Instance rivalry{Classes({1, 1})};
  rivalry.add_item({0, 1});
  Options options{.seed = 2, .trials = 100};
  options.rule = [](RuleSetting& setting) {
    return [rarely = setting.random() < 0.0005](RuleItem& item) {
      if (rarely) item.give(1);
    };
  };
  const Report unseen = run(rivalry, options);
  REQUIRE(unseen.usw == 0);
  CHECK(unseen.intervals->cef.low == 0);
  CHECK(unseen.intervals->worst_cef.low == 0);

  // Once in 500 runs it gives nothing at all.
  Instance crowd{Classes({1000})};
  for (Agent agent = 0; agent < 1000; ++agent) crowd.add_item({agent});
  options.rule = [](RuleSetting& setting) {
    return [works = setting.random() >= 0.002](RuleItem& item) {
      if (works) item.pour(item.likers());
    };
  };
  const Report idle = run(crowd, options);
  REQUIRE(idle.usw_ratio == 1);
  CHECK(idle.intervals->usw_ratio.low < 0.998);
}

TEST_CASE("every estimate lies in its interval, from a single trial on") {
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const Report report =
        run(small_instance(seed), {"hybrid-ranking", some_gamma(seed), seed, 1 + seed % 12});
    const Intervals& intervals = *report.intervals;
    for (const auto& [value, interval] : {std::pair{report.usw_ratio, intervals.usw_ratio},
                                          {report.cef, intervals.cef},
                                          {report.worst_cef, intervals.worst_cef},
                                          {report.cprop, intervals.cprop}}) {
      CHECK((0 <= interval.low && interval.low <= value));
      CHECK((value <= interval.high && interval.high <= 1));
    }
    CHECK(report.worst_cef <= report.cef);
  }
}
