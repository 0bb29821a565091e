#include <cmath>

#include "statistics/lowest_ratio.hpp"
#include "statistics/summary.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("a report does not depend on how its trials are split") {
  const Instance instance = generate("random", {{"k", 6}, {"agents", 20}, {"degree", 1.5}});
  const Options options{"hybrid-ranking", 0.6, 7, 101};
  const Report whole = run(instance, options);

  Evaluator evaluator(instance);
  Tally merged(instance, evaluator.checkpoints(options));
  for (const auto& [first, count] : {std::pair{64U, 37U}, {0U, 1U}, {1U, 63U}}) {
    Tally part(instance, evaluator.checkpoints(options));
    Evaluator(instance).sample(options, first, count, part);
    merged.merge(part.words());
  }
  const Report split = summarize(merged, evaluator.baseline(), options);
  CHECK(split.trials == 101);
  CHECK(split.loads == whole.loads);
  CHECK(split.optimistic == whole.optimistic);
  CHECK(split.worst_cef == whole.worst_cef);
  CHECK(split.intervals->worst_cef.low == whole.intervals->worst_cef.low);
  CHECK(split.intervals->cprop.high == whole.intervals->cprop.high);
}

TEST_CASE("against a fixed yardstick the limits are the usual ones for a mean") {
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

TEST_CASE("noise below a guarantee is forgiven, and a real breach is not") {
  const auto estimate = [](double heads) {
    LowestRatio lowest(1);
    const Moments fold = Moments::against(1, 500, heads, heads);
    lowest.offer({fold, fold});
    return lowest.estimate(0.5);
  };
  CHECK(estimate(260).value == 0.52);
  CHECK(estimate(230).value == 0.5);
  CHECK(estimate(230).interval.low == 0.5);
  CHECK(estimate(230).interval.high > 0.5);
  CHECK(estimate(150).value == 0.3);
  CHECK(estimate(150).interval.high < 0.5);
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
