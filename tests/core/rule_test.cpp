// Rules written against the installed interface.
#include <cmath>

#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

using Place = std::function<void(RuleItem&)>;

Options with(Rule rule, double gamma = 0.5, std::uint32_t trials = 50) {
  return {.gamma = gamma, .trials = trials, .rule = std::move(rule)};
}

Options placing(const Place& place) {
  return with([place](RuleSetting& /*setting*/) { return place; });
}

Place eftt_up_to(double threshold) {
  return [threshold](RuleItem& item) {
    item.split(item.groups(), threshold);
    item.pour(item.likers());
  };
}

Instance pair_and_stranger() {
  Instance instance{Classes({1, 2})};
  instance.add_item({0, 1}, 2);
  return instance;
}

}  // namespace

TEST_CASE("EFTT and Greedy written as rules equal the algorithms") {
  const Rule eftt = [](RuleSetting& setting) { return eftt_up_to(setting.gamma()); };
  const Rule greedy = [](RuleSetting& /*setting*/) {
    return [](RuleItem& item) {
      for (const Agent agent : item.likers()) item.give(agent);
    };
  };
  for (std::uint32_t seed = 0; seed < 120; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_instance(seed);
    Options options = with(seed % 2 == 0 ? eftt : greedy, some_gamma(seed), 10);
    options.order = static_cast<Order>(seed % 3);
    const Report ours = run(instance, options);
    options.rule = nullptr;
    options.algorithm = seed % 2 == 0 ? "eftt" : "greedy";
    const Report theirs = run(instance, options);
    for (Agent a = 0; a < ours.loads.size(); ++a) CHECK(ours.loads[a] == near(theirs.loads[a]));
    CHECK(ours.worst_cef == near(theirs.worst_cef));
    CHECK(ours.trials == theirs.trials);
    if (options.algorithm == "greedy") {
      CHECK(ours.cef1 == theirs.cef1);
    } else if (ours.cef1) {
      // A rule that could have split an item has a CEF1 only if it happened not to.
      for (const double load : ours.loads) CHECK((load == 0 || load == 1));
    }
    CHECK(ours.wasted == 0);
    CHECK(!ours.guarantee.usw);
  }
}

TEST_CASE("loads, values and what is left are live") {
  const Report report = run(pair_and_stranger(), with([](RuleSetting& setting) {
                              return [&setting](RuleItem& item) {
                                const double before = setting.values()[1];
                                item.give(1, 0.25);
                                CHECK(item.left() == 0.75);
                                CHECK(setting.loads()[1] == before + 0.25);
                                CHECK(setting.values()[1] == before + 0.25);
                              };
                            }));
  CHECK(report.usw == 0.5);
  CHECK(report.wasted == 1.5);
}

TEST_CASE("what cannot be given is refused by arrival and agent") {
  const auto refusal = [](const Place& place) -> std::string {
    try {
      run(pair_and_stranger(), placing(place));
    } catch (const Error& error) {
      return error.what();
    }
    return "none";
  };
  CHECK(refusal([](RuleItem& item) { item.give(2); }) ==
        "arrival 1: agent 2 does not like this item");
  CHECK(refusal([](RuleItem& item) { item.give(99); }).starts_with("arrival 1: agent 99"));
  CHECK(refusal([](RuleItem& item) { item.give(0, 0.75); }) ==
        "arrival 2: cannot give 0.75 to agent 0, who has room for 0.25");
  CHECK(refusal([](RuleItem& item) {
          item.give(0, 0.5);
          item.give(1, 0.75);
        }) == "arrival 1: cannot give 0.75 to agent 1, since 0.5 of the item is left");
  CHECK(refusal([](RuleItem& item) {
          item.give(0, -0.1);
        }).starts_with("arrival 1: cannot give -0.1"));
  CHECK(
      refusal([](RuleItem& item) { item.give(0, NAN); }).starts_with("arrival 1: cannot give NaN"));
  CHECK(refusal([](RuleItem& item) {
          item.pour(item.likers(), NAN);
        }).starts_with("arrival 1: a level"));
  CHECK(refusal([](RuleItem& item) {
          item.pour(std::vector<Agent>{0, 2});
        }).ends_with("this item"));
  CHECK(refusal([](RuleItem& item) {
          item.split(std::vector<Likers>{item.likers(), item.likers()});
        }) == "arrival 1: agent 0 is in two of the lists to split");
  CHECK(refusal([](RuleItem& item) { item.give(0, 0.5 + 1e-12); }) == "none");
  CHECK(refusal([](RuleItem& item) { item.pour(std::vector<Agent>{1, 0, 1, 1}); }) == "none");
  CHECK(refusal(nullptr) == "a rule must return the function that places each item");
}

TEST_CASE("a rule's own exception passes through, and a matcher takes back what it had given") {
  bool fail = true;
  Matcher matcher(Classes({1, 1}), with([&fail](RuleSetting& setting) {
                    return [&, kept = std::vector<int>(100)](RuleItem& item) {
                      CHECK(setting.values()[0] == 0);
                      item.give(0, 0.75);
                      if (fail) throw std::range_error("my own words");
                    };
                  }));
  CHECK_THROWS_WITH_AS(matcher.arrive({0, 1}), "my own words", std::range_error);
  fail = false;
  CHECK(matcher.arrive({0, 1}).at(0).amount == 0.75);
}

TEST_CASE("a rule is randomized once it tosses a coin, however late") {
  const Rule late = [](RuleSetting& setting) {
    return [&setting, seen = 0](RuleItem& item) mutable {
      const Likers likers = item.likers();
      item.pour(++seen > 3 && setting.random() < 0.5 ? likers.first(1) : likers);
    };
  };
  CHECK(!run(pair_and_stranger(), with(late)).intervals);
  const Parameters sizes{{"k", 3}, {"q", 4}, {"probes", 7}};
  CHECK(run(generate("two-phase", {{"k", 3}, {"q", 4}}), with(late)).trials == 50);

  int runs = 0;
  const auto counted = [&runs](const Rule& rule) {
    return with([&runs, rule](RuleSetting& setting) { return ++runs, rule(setting); });
  };
  generate("adaptive", sizes, counted(late));
  CHECK(runs == 7);
  generate("adaptive", sizes, counted([](RuleSetting& /*setting*/) { return eftt_up_to(0.5); }));
  CHECK(runs == 8);
}
