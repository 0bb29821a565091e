#include <algorithm>
#include <cmath>

#include "families/table.hpp"
#include "families/two_phase.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("both-tight lies within 0.01 of EFTT's guarantee in both coordinates") {
  for (const double gamma : {0.25, 0.4, 0.6, 0.85, 1.0}) {
    const Options options{.gamma = gamma};
    const Report report = run(generate("both-tight", {{"k", 100}, {"q", 200}}, options), options);
    CHECK(std::abs(report.worst_cef - *report.guarantee.cef - 0.005) <= 0.005);
    CHECK(std::abs(report.usw_ratio - *report.guarantee.usw - 0.005) <= 0.005);
  }
}

TEST_CASE("two-phase-flat holds EFTT near the older bound") {
  const Report report = run(generate("two-phase-flat", {{"k", 100}, {"q", 20}}));
  CHECK(report.worst_cef == near(0.5));
  CHECK(report.usw_ratio == near(2000.0 / 2990));  // All of the small classes, and q more.
}

TEST_CASE("lone-agent gives Hybrid Ranking γ / (2 − γ)") {
  const Report report =
      run(generate("lone-agent", {{"agents", 200}}), {"hybrid-ranking", 0.5, 1, 20'000});
  CHECK(std::abs(report.cef - 1.0 / 3) < 0.02);
  CHECK((report.intervals->cef.low < 1.0 / 3 && 1.0 / 3 < report.intervals->cef.high));
}

TEST_CASE("the adaptive adversary holds greedy and match-and-shift to a half") {
  constexpr double k = 20;
  constexpr double q = 40;
  for (const char* id : {"greedy", "match-and-shift"}) {
    for (const double gamma : {0.0, 0.3, 0.5, 0.9}) {
      const Options options{id, gamma};
      const Report report = run(generate("adaptive", {{"k", k}, {"q", q}}, options), options);
      CHECK(report.usw_ratio <= 0.5 + 0.5 / (k - 1) + 0.5 / q);
    }
  }
}

TEST_CASE("against EFTT the adaptive adversary is two-phase, within the proof's finite bound") {
  const Parameters sizes{{"k", 10}, {"q", 20}};
  for (const double gamma : {0.0, 0.33, 0.5, 0.97, 1.0}) {
    const Options options{.gamma = gamma};
    const Report adapted = run(generate("adaptive", sizes, options), options);
    const Report fixed = run(generate("two-phase", sizes, options), options);
    CHECK(adapted.loads == fixed.loads);
    CHECK(adapted.worst_cef == fixed.worst_cef);
    CHECK(adapted.opt == fixed.opt);
    const double bound =
        TwoPhase(arguments_for(family_for("adaptive"), sizes, resolve(options))).welfare_bound();
    CHECK(adapted.usw_ratio <= bound);
    CHECK(adapted.usw_ratio >= bound - 0.1);
  }
  // The paper's formula, where its optimum is right.
  CHECK(TwoPhase(arguments_for(family_for("adaptive"), sizes, resolve({}))).welfare_bound() ==
        near((0.5 + 1.0 / 9 + 1 - std::exp(-0.5) + 0.1) / (0.5 + 1.0 / 9 + 1)));
}

TEST_CASE("the adaptive adversary does not see the coins of the reported trials") {
  // Had its one probe been the first reported trial, it would hold that trial to a half.
  const Options options{"ranking", 0, 1, 1};
  const Instance instance = generate("adaptive", {{"k", 30}, {"q", 40}, {"probes", 1}}, options);
  CHECK(run(instance, options).usw_ratio > 0.6);
}

TEST_CASE("in rideshare a driver likes exactly the requests within the radius") {
  for (const double radius : {0.0, 0.07, 0.3, 1.5}) {
    const FamilyRow& family = family_for("rideshare");
    const auto [instance, map] =
        family.make(arguments_for(family, {{"radius", radius}}, resolve({})));
    for (std::size_t item = 0; item < instance.items(); ++item) {
      std::vector<Agent> within;
      for (std::size_t a = 0; a < instance.classes().agents(); ++a) {
        const double distance = std::hypot(map->agents[2 * a] - map->items[2 * item],
                                           map->agents[2 * a + 1] - map->items[2 * item + 1]);
        if (distance <= radius) within.push_back(static_cast<Agent>(a));
      }
      const Likers likers = instance.item(static_cast<std::uint32_t>(item)).likers;
      CHECK(std::vector<Agent>(likers.begin(), likers.end()) == within);
    }
  }
}
