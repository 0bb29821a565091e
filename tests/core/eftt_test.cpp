#include <algorithm>

#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

/// The paper's continuous process, followed literally in small drops.
std::vector<double> drop_by_drop(const Instance& instance, double gamma, int drops) {
  std::vector<double> loads(instance.classes().agents());
  const auto emptiest = [&](Likers likers) {
    return *std::min_element(likers.begin(), likers.end(),
                             [&](Agent a, Agent b) { return loads[a] < loads[b]; });
  };
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    for (std::uint32_t drop = 0; drop < drops * item.count && !item.likers.empty(); ++drop) {
      std::vector<Agent> served;
      for (const Group& group : item.groups) {
        const Agent agent = emptiest(item.likers_in(group));
        if (loads[agent] < gamma) served.push_back(agent);
      }
      if (served.empty()) served.push_back(emptiest(item.likers));
      for (const Agent agent : served) {
        loads[agent] =
            std::min(1.0, loads[agent] + 1.0 / drops / static_cast<double>(served.size()));
      }
    }
  }
  return loads;
}

}  // namespace

TEST_CASE("EFTT's closed form is the limit of the paper's continuous process") {
  for (std::uint32_t seed = 0; seed < 25; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_instance(seed);
    const auto loads = run(instance, {.gamma = some_gamma(seed)}).loads;
    const auto dripped = drop_by_drop(instance, some_gamma(seed), 1000);
    for (Agent agent = 0; agent < loads.size(); ++agent) {
      CHECK(std::abs(loads[agent] - dripped[agent]) < 0.005);
    }
  }
}

TEST_CASE("EFTT hands out exactly one item among very many likers") {
  std::vector<Agent> everyone(200'001);
  for (Agent agent = 0; agent < everyone.size(); ++agent) everyone[agent] = agent;
  for (const double gamma : {0.0, 1e-17, 0.3, 1.0}) {
    Matcher matcher(Classes({200'000, 1}), {.gamma = gamma});
    for (int arrival = 0; arrival < 3; ++arrival) {
      long double total = 0;
      for (const Share share : matcher.arrive(everyone)) total += share.amount;
      CHECK(static_cast<double>(total) == near(1, 1e-11));
    }
  }
}

TEST_CASE("on two-phase, EFTT follows the price-of-fairness curve as γ moves") {
  for (const double gamma : {0.13, 0.37, 0.5, 0.81}) {
    const Options options{.gamma = gamma};
    const Report report = run(generate("two-phase", {{"k", 100}, {"q", 100}}, options), options);
    CHECK(report.worst_cef == near(gamma, 1e-3));
    CHECK(std::abs(report.usw_ratio - *report.guarantee.usw) < 0.007);
    CHECK(report.worst_cef_at->envied == 99);
    CHECK(report.worst_cef_at->arrival <= 100 + 9900 * gamma + 0.5);
    CHECK(report.worst_cef_exact);
  }
}
