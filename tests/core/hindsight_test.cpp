#include "offline/hindsight.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <tuple>

#include "assign_support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

std::vector<Placement> solve(const Instance& instance, std::uint32_t seed = 1) {
  return hindsight(instance, counts_of(instance), Random(seed, 0, Purpose::ranks), {});
}

/// The four aims and then the spread of the empty places, as a tuple in which more is better.
/// `exact` gives a whole number for each score.
auto aims_of(const Instance& instance, const std::vector<Placement>& placements,
             const std::function<std::int64_t(double)>& exact) {
  std::vector<std::int64_t> values(instance.classes().count());
  std::vector<std::int64_t> loads(instance.classes().agents());
  std::vector<std::uint32_t> empty = counts_of(instance);
  std::int64_t score = 0;
  for (const auto& [index, agent, copies] : placements) {
    if (copies == 0) continue;
    values[instance.classes().of(agent)] += copies;
    loads[agent] += copies;
    empty[index] -= copies;
    const Item item = instance.item(index);
    const auto at = std::find(item.likers.begin(), item.likers.end(), agent) - item.likers.begin();
    score += copies * exact(item.scores[at]);
  }
  bool has_places = false;
  std::int64_t squared_empty = 0;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    has_places = has_places || (instance.item(index).distinct && instance.item(index).count > 1);
    squared_empty += std::int64_t{empty[index]} * empty[index];
  }
  std::vector<std::int64_t> sorted = values;
  std::sort(sorted.begin(), sorted.end());
  return std::tuple(std::accumulate(values.begin(), values.end(), std::int64_t{0}), sorted, values,
                    -std::inner_product(loads.begin(), loads.end(), loads.begin(), std::int64_t{0}),
                    instance.prefer() == Prefer::low ? -score : score,
                    has_places ? -squared_empty : 0);
}

void check_against_brute_force(const std::vector<double>& scores, std::uint32_t instances,
                               const std::function<std::int64_t(double)>& exact) {
  for (std::uint32_t seed = 0; seed < instances; ++seed) {
    INFO("seed ", seed);
    const Instance instance = scored_instance(seed, scores);
    auto best = aims_of(instance, {}, exact);
    for_each_assignment(
        instance, counts_of(instance), capacities_of(instance),
        [&](const auto& each) { best = std::max(best, aims_of(instance, each, exact)); });
    const std::vector<Placement> found = solve(instance, seed);
    REQUIRE(is_valid(instance, found));
    REQUIRE(aims_of(instance, found, exact) == best);
  }
}

/// Whether moving items around some cycle would improve an aim. This is Bellman and Ford's search
/// for a negative cycle, with weights so far apart that an earlier aim outweighs all later ones.
bool can_be_improved(const Instance& instance, const std::vector<Placement>& placements) {
  constexpr std::int64_t per_load = 10'000;
  constexpr std::int64_t per_class_value = per_load * 1000;
  constexpr std::int64_t per_item = per_class_value * 100'000;
  const Classes& classes = instance.classes();
  const std::uint32_t first_agent = instance.items();
  const std::uint32_t first_class = first_agent + classes.agents();
  const std::uint32_t outside = first_class + classes.count();
  std::vector<std::int64_t> through(outside);
  std::map<std::pair<std::uint32_t, Agent>, std::int64_t> held;
  for (const auto& [item, agent, copies] : placements) {
    held[{item, agent}] = copies;
    for (const auto node : {item, first_agent + agent, first_class + classes.of(agent)}) {
      through[node] += copies;
    }
  }
  std::vector<std::tuple<std::uint32_t, std::uint32_t, std::int64_t>> arcs;
  const auto add = [&](std::uint32_t from, std::uint32_t to, std::int64_t flow, std::int64_t most,
                       std::int64_t cost, std::int64_t rise) {
    if (flow < most) arcs.emplace_back(from, to, cost + rise * flow);
    if (flow > 0) arcs.emplace_back(to, from, -cost - rise * (flow - 1));
  };
  for (std::uint32_t o = 0; o < instance.items(); ++o) {
    const Item item = instance.item(o);
    add(outside, o, through[o], item.count, -per_item, 0);
    for (std::size_t at = 0; at < item.likers.size(); ++at) {
      add(o, first_agent + item.likers[at], held[{o, item.likers[at]}], item.distinct ? 1 : 1000,
          std::llround(item.scores[at]), 0);
    }
  }
  for (Agent a = 0; a < classes.agents(); ++a) {
    add(first_agent + a, first_class + classes.of(a), through[first_agent + a], classes.capacity(a),
        0, per_load);
  }
  for (ClassId i = 0; i < classes.count(); ++i) {
    add(first_class + i, outside, through[first_class + i], 1000, i * per_class_value,
        classes.count() * per_class_value);
  }
  std::vector<std::int64_t> distance(outside + 1);
  bool changed = true;
  for (std::uint32_t round = 0; changed && round <= outside + 1; ++round) {
    changed = false;
    for (const auto& [from, to, cost] : arcs) {
      changed = changed || distance[from] + cost < distance[to];
      distance[to] = std::min(distance[to], distance[from] + cost);
    }
  }
  return changed;
}

Instance medium_instance(std::uint32_t seed) {
  Random random(seed, 0, Purpose::family);
  std::vector<std::uint32_t> capacities(48);
  const std::uint32_t most = 1 + random.below(9);
  for (std::uint32_t& capacity : capacities) capacity = 1 + random.below(most);
  Instance instance(Classes({2, 4, 6, 10, 26}, capacities), Prefer::low);
  const std::uint32_t range = seed % 2 ? 3 : 200;
  for (std::uint32_t items = 10 + random.below(50); items > 0; --items) {
    std::vector<Agent> likers(1 + random.below(8));
    std::vector<double> scores(likers.size());
    for (Agent& agent : likers) agent = random.below(48);
    for (double& score : scores) score = random.below(range);
    instance.add_item(likers, {1 + random.below(most), random.below(2) == 0, scores});
  }
  return instance;
}

}  // namespace

TEST_CASE("hindsight reaches its four aims in order, as brute force does") {
  check_against_brute_force({1, 2, 3, 7, -40}, 400,
                            [](double score) { return std::llround(score); });
}

TEST_CASE("hindsight spreads the empty places evenly among equally good assignments") {
  check_against_brute_force({1, 1, 1, 2}, 400, [](double score) { return std::llround(score); });

  // Twelve reviewers can give each of twelve papers one of its three reviews.
  Instance instance(Classes({12}));
  std::vector<Agent> everyone(12);
  std::iota(everyone.begin(), everyone.end(), 0);
  while (instance.items() < 12) instance.add_item(everyone, {.count = 3, .distinct = true});
  std::vector<std::uint32_t> reviews(12);
  for (const Placement& placement : solve(instance)) ++reviews[placement.item];
  CHECK(reviews == std::vector<std::uint32_t>(12, 1));
}

TEST_CASE("no exchange improves what hindsight finds on a larger instance") {
  for (std::uint32_t seed = 0; seed < 100; ++seed) {
    INFO("seed ", seed);
    const Instance instance = medium_instance(seed);
    const std::vector<Placement> found = solve(instance, seed);
    REQUIRE(is_valid(instance, found));
    REQUIRE(!can_be_improved(instance, found));
  }
}

TEST_CASE("hindsight tells scores apart that differ in the last binary digit") {
  check_against_brute_force({0.1, std::nextafter(0.1, 1), 0.2, 0.3}, 100,
                            [](double score) { return std::llround(score * 0x1p56); });
}

TEST_CASE("hindsight does not lose small scores beside huge ones") {
  // No number of scores of one size adds up to the next size, so whole numbers can stand for them.
  const std::map<double, std::int64_t> stand_ins{
      {5e-324, 1}, {1, 100}, {2, 200}, {1.7e308, 100'000}, {-1.7e308, -100'000}};
  check_against_brute_force({5e-324, 1, 2, 1.7e308, -1.7e308}, 60,
                            [&](double score) { return stand_ins.at(score); });
}

TEST_CASE("hindsight evens out large loads") {
  Instance instance(Classes({3}, {100'000, 400'000, 400'000}));
  instance.add_item({0, 1, 2}, 700'000);
  instance.add_item({1}, 2);
  std::vector<std::uint32_t> loads(3);
  for (const Placement& placement : solve(instance)) loads[placement.agent] += placement.copies;
  CHECK(loads == std::vector<std::uint32_t>{100'000, 300'001, 300'001});
}

TEST_CASE("an agent's place in the list does not decide whether hindsight leaves it out") {
  const std::vector<Agent> everyone{0, 1, 2, 3};
  const std::vector<double> equal(4, 1);
  for (const Prefer prefer : {Prefer::none, Prefer::low}) {
    Instance instance(Classes({4}, {2, 2, 2, 2}), prefer);
    instance.add_item(
        everyone, {.count = 3, .scores = std::span(equal).first(prefer == Prefer::low ? 4 : 0)});
    std::vector<int> placed(4);
    for (std::uint32_t seed = 0; seed < 800; ++seed) {
      for (const Placement& placement : solve(instance, seed)) ++placed[placement.agent];
    }
    // The mean is 600, and the standard deviation 12.
    for (const int times : placed) CHECK(std::abs(times - 600) < 50);
  }
}

TEST_CASE("hindsight reports progress that rises to 1") {
  const Instance instance = scored_instance(7);
  std::vector<double> seen;
  hindsight(instance, counts_of(instance), Random(1, 0, Purpose::ranks),
            [&](double fraction) { seen.push_back(fraction); });
  REQUIRE(seen.size() > 1);
  CHECK(std::is_sorted(seen.begin(), seen.end()));
  CHECK(seen.front() > 0);
  CHECK(seen.back() == 1);
}
