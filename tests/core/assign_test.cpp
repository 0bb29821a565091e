#include "classmatch/assign.hpp"

#include <algorithm>

#include "assign_support.hpp"
#include "offline/overview.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

std::uint32_t most_placed(const Instance& instance, const std::vector<std::uint32_t>& counts,
                          const std::vector<std::uint32_t>& capacities) {
  std::uint32_t most = 0;
  for_each_assignment(instance, counts, capacities, [&](const std::vector<Placement>& placements) {
    std::uint32_t placed = 0;
    for (const Placement& placement : placements) placed += placement.copies;
    most = std::max(most, placed);
  });
  return most;
}

}  // namespace

TEST_CASE("assign names exactly the items and the agents of which more would raise the optimum") {
  for (std::uint32_t seed = 0; seed < 250; ++seed) {
    INFO("seed ", seed);
    const Instance instance = scored_instance(seed);
    std::vector<std::uint32_t> counts = counts_of(instance);
    std::vector<std::uint32_t> capacities = capacities_of(instance);
    const std::uint32_t optimum = most_placed(instance, counts, capacities);
    const auto helpful = [&](std::vector<std::uint32_t>& limits) {
      std::vector<std::uint32_t> found;
      for (std::uint32_t at = 0; at < limits.size(); ++at) {
        ++limits[at];
        if (most_placed(instance, counts, capacities) > optimum) found.push_back(at);
        --limits[at];
      }
      return found;
    };
    const AssignResult result = assign(instance);
    CHECK(result.report.usw == optimum);
    CHECK(result.more_copies_of == helpful(counts));
    CHECK(result.more_capacity_for == helpful(capacities));
  }
}

TEST_CASE("the most that a class could get alone is what brute force finds without the others") {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    const Instance instance = scored_instance(seed);
    const Overview overview = overview_of_run(instance, resolve({}));
    for (ClassId i = 0; i < instance.classes().count(); ++i) {
      std::vector<std::uint32_t> capacities = capacities_of(instance);
      for (Agent agent = 0; agent < capacities.size(); ++agent) {
        if (instance.classes().of(agent) != i) capacities[agent] = 0;
      }
      CHECK(overview.classes[i].most_alone ==
            most_placed(instance, counts_of(instance), capacities));
    }
  }
}

TEST_CASE("every algorithm's assignment is valid, and accounts for every agent and every copy") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    const Instance instance = scored_instance(seed);
    for (const AlgorithmRow& row : algorithms()) {
      INFO("seed ", seed, ", ", row.id);
      const Options options{std::string(row.id), 0.5, seed, 1,
                            seed % 2 ? Order::shuffled : Order::given};
      if (row.items != Items::whole) {
        CHECK_THROWS_AS(assign(instance, options), Error);
        continue;
      }
      const AssignResult result = assign(instance, options);
      REQUIRE(is_valid(instance, result.placements));
      std::vector<std::uint32_t> copies(instance.items());
      std::vector<double> loads(instance.classes().agents());
      for (const auto& [item, count] : result.unfilled) copies[item] = count;
      for (const auto& [item, agent, count] : result.placements) {
        copies[item] += count;
        loads[agent] += count;
      }
      CHECK(copies == counts_of(instance));
      CHECK(loads == result.report.loads);
      CHECK(std::ssize(result.unplaced) == std::count(loads.begin(), loads.end(), 0));
      CHECK(result.report.cef1.has_value());
      const Report audited = audit(instance, result.placements).report;
      CHECK(audited.optimistic == result.report.optimistic);
      CHECK(audited.cef1 == result.report.cef1);
    }
  }
}

TEST_CASE("the progress of assign rises to 1, and gets there only at the very end") {
  std::vector<double> seen;
  Options options{"hindsight"};
  options.progress = [&](double fraction) { seen.push_back(fraction); };
  assign(scored_instance(7), options);
  REQUIRE(seen.size() > 3);
  CHECK(std::is_sorted(seen.begin(), seen.end()));
  CHECK(seen.back() == 1);
  CHECK(std::count(seen.begin(), seen.end(), 1.0) == 1);
}

TEST_CASE("audit leaves out a pair that is no like, and refuses a broken limit") {
  Instance instance(Classes({2}, {2, 3}));
  instance.add_item({0, 1}, {.count = 2, .distinct = true});
  instance.add_item({0}, 3);
  instance.add_item({0, 1});
  const auto audit_of = [&](const std::vector<Placement>& given) { return audit(instance, given); };
  CHECK(audit_of({{0, 0}, {1, 1}}).unplaced == std::vector<Agent>{1});
  CHECK_THROWS_WITH_AS(audit_of({{0, 1}, {0, 1}}),
                       "placement 1: agent 1 gets item 0 twice, but its copies are distinct",
                       Error);
  CHECK_THROWS_WITH_AS(audit_of({{1, 0, 3}}),
                       "placement 0: agent 0 gets more than its capacity of 2", Error);
  CHECK_THROWS_WITH_AS(audit_of({{2, 0}, {2, 1}}),
                       "placement 1: item 2 is given out more often than its count of 1", Error);
  CHECK_THROWS_AS(audit_of({{3, 0}}), Error);
  CHECK_THROWS_AS(audit_of({{0, 2}}), Error);
}
