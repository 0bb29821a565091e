#include <algorithm>

#include "evaluator.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

using Matching = std::vector<std::vector<double>>;

std::vector<double> bundle_of(const Classes& classes, const Matching& matching, ClassId j) {
  std::vector<double> bundle;
  for (const auto& shares : matching) {
    double mass = 0;
    for (Agent a = classes.first(j); a < classes.first(j + 1); ++a) mass += shares[a];
    bundle.push_back(mass);
  }
  return bundle;
}

double worth(const Instance& instance, const std::vector<double>& bundle, ClassId i) {
  return brute_force_cut(instance, bundle, instance.classes().first(i),
                         instance.classes().first(i + 1));
}

/// CEF, or CEF1, straight from the definition.
double fairness(const Instance& instance, const Matching& matching, bool less_one_item) {
  const Classes& classes = instance.classes();
  double lowest = 1;
  for (ClassId i = 0; i < classes.count(); ++i) {
    const double value = worth(instance, bundle_of(classes, matching, i), i);
    for (ClassId j = 0; j < classes.count(); ++j) {
      const auto bundle = bundle_of(classes, matching, j);
      double envied = worth(instance, bundle, i);
      for (std::size_t item = 0; less_one_item && item < bundle.size(); ++item) {
        auto without = bundle;
        without[item] = 0;
        envied = std::min(envied, worth(instance, without, i));
      }
      if (i != j && envied > 0) lowest = std::min(lowest, value / envied);
    }
  }
  return lowest;
}

}  // namespace

TEST_CASE("every metric of a run equals brute force") {
  for (std::uint32_t seed = 0; seed < 200; ++seed) {
    const AlgorithmRow& row = online_algorithms()[seed % online_algorithms().size()];
    INFO(std::string(row.id), " seed ", seed);
    const Options options{std::string(row.id), some_gamma(seed), seed};
    const Instance counted = small_instance(seed);
    const Report report = Evaluator(counted).measure(resolve(options), 0);

    const Instance instance = written_out(counted);
    const Classes& classes = instance.classes();
    Matching matching = matching_of(instance, options);
    const std::vector<double> whole(instance.items(), 1);
    CHECK(report.opt == brute_force_cut(instance, whole, 0, classes.agents()));
    for (ClassId i = 0; i < classes.count(); ++i) {
      for (ClassId j = 0; j < classes.count(); ++j) {
        CHECK(report.optimistic[i][j] == near(worth(instance, bundle_of(classes, matching, j), i)));
      }
    }
    CHECK(report.cef == near(fairness(instance, matching, false)));
    CHECK(report.cef1.has_value() == (row.items == Items::whole));
    if (report.cef1) CHECK(*report.cef1 == near(fairness(instance, matching, true)));

    double worst = 1;
    for (; !matching.empty(); matching.pop_back()) {
      const double now = fairness(instance, matching, false);
      worst = std::min(worst, now);
      if (report.worst_cef_at && report.worst_cef_at->arrival == matching.size()) {
        CHECK(now == near(report.worst_cef));
      }
    }
    CHECK(report.worst_cef == near(worst));
    CHECK(report.worst_cef_at.has_value() == (report.worst_cef < 1));
    CHECK(report.worst_cef_exact);
  }
}

TEST_CASE("checkpoints are every arrival up to 256, and beyond that include each phase's end") {
  const Instance small = generate("two-phase", {{"k", 5}, {"q", 36}});
  REQUIRE(small.arrivals() == 252);
  CHECK(choose_checkpoints({small, {}}, true).size() == 252);

  const Instance large = generate("two-phase", {{"k", 30}, {"q", 60}});
  for (const bool randomized : {false, true}) {
    const Checkpoints checkpoints = choose_checkpoints({large, {}}, randomized);
    CHECK(checkpoints.size() > 32);
    CHECK(checkpoints.back() == large.arrivals());
    CHECK(std::binary_search(checkpoints.begin(), checkpoints.end(), large.phases()[0].end));
  }
}

TEST_CASE("a brief rivalry among a million other arrivals is not missed") {
  Instance instance{Classes({1, 1})};
  instance.add_item({}, 1'000'000);
  instance.add_item({0, 1}, 2);
  instance.add_item({}, 1'000'007);
  const Report report = run(instance, {"greedy"});
  CHECK(report.worst_cef == 0);
  CHECK(report.worst_cef_at->arrival == 1'000'001);
  CHECK(report.worst_cef_exact);

  Instance lone = generate("lone-agent", {{"agents", 50}});
  lone.add_item({0});
  lone.add_item({}, 255);
  const Interval interval = run(lone, {"hybrid-ranking"}).intervals->worst_cef;
  CHECK((interval.low < 1.0 / 3 && 1.0 / 3 < interval.high && interval.high < 0.5));
}

TEST_CASE("a thousand rival classes get no more checkpoints than fit in memory, phases included") {
  Instance instance = generate("triangular", {{"k", 1000}, {"q", 1}});
  for (std::uint32_t end = 49; end < 1000; end += 49) instance.add_phase("part", end);
  const Checkpoints checkpoints = choose_checkpoints({instance, {}}, true);
  CHECK(checkpoints.size() == 8);
  CHECK(checkpoints.back() == 1000);
  CHECK(!sees_every_fall({instance, {}}, checkpoints));
}
