#include "search/search.hpp"

#include <cmath>
#include <numeric>

#include "search/shrink.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

std::vector<TaskResult> results_of(const Search& search, const Setup& setup) {
  std::vector<TaskResult> results;
  for (const Task& task : search.tasks) results.push_back(perform(task, setup));
  return results;
}

Search finished(const SearchOptions& options, const Setup& setup) {
  Search search = start_search(options);
  while (!search.tasks.empty()) advance_search(search, results_of(search, setup));
  return search;
}

double value_on(const Instance& instance, std::string_view goal, const Options& options) {
  return goal_for(goal).value(run(instance, options)).value();
}

/// The instance without one agent. It is written here again so as not to rely on the shrinker.
SmallInstance without_agent(SmallInstance small, Agent agent) {
  for (std::uint32_t& likers : small.items) {
    likers = (likers & ((1U << agent) - 1)) | (likers >> (agent + 1) << agent);
  }
  --small.class_sizes[Classes(small.class_sizes).of(agent)];
  std::erase(small.class_sizes, 0U);
  return small;
}

}  // namespace

TEST_CASE("the search finds the smallest worst cases of greedy") {
  const Setup greedy = resolve({.algorithm = "greedy"});
  const Witness welfare = finished({"uswRatio", 0.002}, greedy).worst.value();
  CHECK(welfare.measurement.value == 0.5);
  CHECK(welfare.candidate.small == SmallInstance{{2}, {0b11, 0b01}});
  CHECK(welfare.observation.value().reachable == std::vector<double>{2, 1, 1});
  const Witness fairness = finished({"worstCef", 0.002}, greedy).worst.value();
  CHECK(fairness.measurement.value == 0);
  CHECK(fairness.candidate.small == SmallInstance{{1, 1}, {0b11}});
}

TEST_CASE("every metric can be a goal, and the search improves on its first batch") {
  for (const MetricRow& metric : metrics()) {
    CAPTURE(metric.id);
    const Options options{.algorithm = metric.interval != nullptr ? "eftt" : "match-and-shift"};
    const Setup setup = resolve(options);
    Search search = start_search({std::string(metric.id), 0.002});
    advance_search(search, results_of(search, setup));
    const double at_first = search.worst.value().measurement.value;
    while (!search.tasks.empty()) advance_search(search, results_of(search, setup));

    const auto& [candidate, measurement, observation] = search.worst.value();
    const Instance instance = candidate.proportions ? instance_of(candidate.gauntlet(), setup)
                                                    : instance_of(candidate.small);
    CHECK(measurement.value == value_on(instance, metric.id, options));
    CHECK(measurement.value < at_first);
    if (metric.guarantee != nullptr) {
      CHECK(measurement.value >= (setup.guarantee.*metric.guarantee).value() - 1e-9);
    }
    CHECK(search.progress == 1);
  }
}

TEST_CASE("the search finds no run in which guarded breaks its promise, but one of ranking") {
  for (const double gamma : {0.25, 1.0}) {
    CAPTURE(gamma);
    const Setup guarded = resolve({.algorithm = "guarded", .gamma = gamma});
    const Witness worst = finished({"cef1", 0.002}, guarded).worst.value();
    CHECK(worst.measurement.value >= gamma / (1 + gamma) - 1e-9);
    CHECK(worst.measurement.value < 0.7);
    CHECK(worst.observation.value().randomized);
  }
  const Search unguarded = finished({"cef1", 0.002}, resolve({.algorithm = "ranking"}));
  CHECK(unguarded.worst.value().measurement.value < 0.2);
}

TEST_CASE("a shrunk instance is as bad, and gets better if it loses any agent or like") {
  for (std::uint32_t seed = 0; seed < 24; ++seed) {
    CAPTURE(seed);
    const Options options{.algorithm = seed % 2 == 0 ? "eftt" : "match-and-shift", .seed = seed};
    const MetricRow& metric = goal_for(std::array{"uswRatio", "worstCef", "cprop"}[seed % 3]);
    const auto value_of = [&](const SmallInstance& small) {
      return value_on(instance_of(small), metric.id, options);
    };
    LocalSearch local{{3, 7, 7}, 0, 200, 1};
    const SmallInstance found = advance_local_search(local, metric, resolve(options));
    const SmallInstance small = shrink(found, metric, resolve(options), {});
    const double value = value_of(small);
    REQUIRE(value < 1);
    CHECK(value <= value_of(found) + 1e-9);
    for (Agent agent = 0; agent < small.agents(); ++agent) {
      CHECK(value_of(without_agent(small, agent)) > value);
      for (std::size_t item = 0; item < small.items.size(); ++item) {
        SmallInstance fewer = small;
        fewer.items[item] &= ~(1U << agent);
        if (fewer != small) CHECK(value_of(fewer) > value);
      }
    }
  }
}

TEST_CASE("shrinking drops one of two copies of a bad instance, and needless classes") {
  const SmallInstance twice{{1, 2, 1}, {0b0011, 0b1100, 0b0001, 0b0100}};
  CHECK(shrink(twice, goal_for("uswRatio"), resolve({.algorithm = "greedy"}), {}) ==
        SmallInstance{{2}, {0b11, 0b01}});
}

TEST_CASE("a large witness is scaled down until a smaller one would be less bad") {
  // This rule serves only the first ten items, so its welfare has no more to lose from decoys.
  const Rule tires = [](RuleSetting& /*setting*/) {
    return [served = 0](RuleItem& item) mutable {
      if (served++ < 10) item.pour(item.likers());
    };
  };
  const Setup setup = resolve({.rule = tires});
  const Task task{"uswRatio",
                  Action::measure,
                  {Proportions{.members = 40, .shared = 0, .decoys = 8, .depth = 1}}};
  Search search = start_search({"uswRatio", 0.002});
  advance_search(search, results_of(search, setup));
  search.stage = SearchStage::compare;
  search.tasks = {task};
  search.worst_exact.reset();
  while (!search.tasks.empty()) advance_search(search, results_of(search, setup));
  CHECK(perform(task, setup).measurement.size.agents == 361);
  CHECK(search.worst.value().measurement.size.agents == 41);
  CHECK(search.worst.value().measurement.value == near(0.25));
}

TEST_CASE("a large witness of envy keeps only the classes and items that it needs") {
  // Water-filling gives a lone agent 1/n of an item that n agents of another class like too.
  const Setup setup = resolve({.algorithm = "water-filling"});
  Search search = start_search({"worstCef", 0.002});
  advance_search(search, results_of(search, setup));
  search.stage = SearchStage::compare;
  search.tasks = {{"worstCef",
                   Action::measure,
                   {Proportions{.classes = 8, .shared = 2, .large = 4, .depth = 1}}}};
  search.worst_exact.reset();
  while (!search.tasks.empty()) advance_search(search, results_of(search, setup));
  const Measurement& found = search.worst.value().measurement;
  CHECK(found.value == near(1.0 / 64));
  CHECK(found.size.agents == 65);
  CHECK(found.size.items == 1);
}

TEST_CASE("what is observed on a randomized witness adds up to its report") {
  Options options{.algorithm = "hybrid-ranking", .trials = 200};
  const Search search = finished({"uswRatio", 0.001, 1, 200}, resolve(options));
  const auto& [candidate, measurement, observation] = search.small.front();
  options.trials = measurement.trials;
  const Report report = run(instance_of(candidate.small), options);
  CHECK(measurement.value == report.usw_ratio);
  double hindsight = 0;
  std::vector<double> loads(report.loads.size());
  for (const ObservedPart& part : observation.value().parts) {
    hindsight = std::accumulate(part.hindsight.begin(), part.hindsight.end(), hindsight);
    for (Agent agent = 0; agent < loads.size(); ++agent) loads[agent] += part.given[agent];
  }
  CHECK(hindsight == report.opt);
  for (Agent agent = 0; agent < loads.size(); ++agent) {
    CHECK(loads[agent] == near(report.loads[agent], 1e-6));
  }
}

TEST_CASE("a search for one size keeps that size and takes the steps that it is given") {
  const SearchOptions options{.goal = "cef", .size = Size{2, 5, 4}, .steps = 1200};
  const Search search = finished(options, resolve({}));
  const auto [classes, agents, items] = search.worst.value().measurement.size;
  CHECK(search.instances == 1200);
  CHECK(classes == 2);
  CHECK(agents == 5);
  CHECK(items <= 4);
  CHECK(search.worst.value().measurement.value < 0.7);
}

TEST_CASE("a local search that needs many trials pauses, and goes on from there") {
  LocalSearch local{{2, 3, 3}, 0, 8, 4000};
  const Setup setup = resolve({.algorithm = "random"});
  advance_local_search(local, goal_for("uswRatio"), setup);
  CHECK(local.done == 6);
  advance_local_search(local, goal_for("uswRatio"), setup);
  CHECK(local.done == 8);
}

TEST_CASE("results that do not fit their tasks are refused") {
  Search search = start_search({.size = Size{1, 2, 2}});
  CHECK_THROWS_AS(advance_search(search, {}), Error);
  std::vector<TaskResult> results = results_of(search, resolve({}));
  results.front().small.value().items = {0b100};
  CHECK_THROWS_AS(advance_search(search, results), Error);
}
