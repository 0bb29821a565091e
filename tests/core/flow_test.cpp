#include "flow/flow.hpp"

#include <algorithm>
#include <array>

#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

/// Checks that the flow over the first items is feasible, lies on edges, and equals its cut.
void check_against_cut(const Instance& instance, const std::vector<double>& supplies,
                       const Flow& flow, double value) {
  std::vector<double> sent(supplies.size());
  std::vector<double> received(instance.classes().agents());
  double total = 0;
  bool on_edges = true;
  for (const auto [item, agent, amount] : flow.assignments()) {
    const Likers likers = instance.item(item).likers;
    on_edges = on_edges && std::binary_search(likers.begin(), likers.end(), agent);
    sent[item] += amount;
    received[agent] += amount;
    total += amount;
  }
  double cut = 0;
  for (Agent agent = 0; agent < received.size(); ++agent) cut += flow.in_cut(agent);
  double overdrawn = 0;
  for (std::uint32_t index = 0; index < supplies.size(); ++index) {
    const Likers likers = instance.item(index).likers;
    if (!std::all_of(likers.begin(), likers.end(), [&](Agent a) { return flow.in_cut(a); })) {
      cut += supplies[index];
    }
    overdrawn = std::max(overdrawn, sent[index] - supplies[index]);
  }
  CHECK(on_edges);
  CHECK(overdrawn <= 1e-12);
  CHECK(*std::max_element(received.begin(), received.end()) <= 1 + 1e-12);
  CHECK(total == near(value, 1e-12));
  CHECK(cut == near(value, 1e-12));
}

double checked_flow(const Instance& instance, const std::vector<double>& supplies) {
  Flow flow(instance.classes().agents());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    flow.add(instance.item(index).likers, supplies[index]);
  }
  const double value = flow.settle();
  check_against_cut(instance, supplies, flow, value);
  return value;
}

double checked_matching(const Instance& instance) {
  return checked_flow(instance, std::vector<double>(instance.items(), 1));
}

/// Every item has a liker, so that the flow numbers its items as the instance does.
Instance sparse_instance(Random& random, std::uint32_t agents, std::uint32_t items) {
  Instance instance{Classes({agents})};
  while (instance.items() < items) {
    std::vector<Agent> likers(1 + random.below(4));
    for (Agent& agent : likers) agent = random.below(agents);
    instance.add_item(likers);
  }
  return instance;
}

constexpr std::array awkward{0.1, 1.0 / 3, 1e-17, 0.7, 1.0, 2.5, 1e-300};

}  // namespace

TEST_CASE("a flow that is continued item by item equals the least of all cuts") {
  Flow flow(8);
  for (std::uint32_t seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    Random random(seed, 0, Purpose::family);
    const Instance instance = sparse_instance(random, 8, 14);
    std::vector<double> supplies;
    flow.clear();
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      supplies.push_back(awkward.at(random.below(awkward.size())));
      flow.add(instance.item(index).likers, supplies.back());
      if (random.below(2) == 0) continue;
      const double value = flow.settle();
      CHECK(value == near(brute_force_cut(instance, supplies, 0, 8), 1e-13));
      check_against_cut(instance, supplies, flow, value);
    }
  }
}

TEST_CASE("shares such as 0.1, 1/3 and 1e-17 in one large flow end, and flow equals cut") {
  for (std::uint32_t seed = 0; seed < 6; ++seed) {
    Random random(seed, 0, Purpose::family);
    const Instance instance = sparse_instance(random, 2000, 2600 + 200 * seed);
    std::vector<double> supplies(instance.items());
    for (double& supply : supplies) supply = awkward.at(random.below(awkward.size()));
    checked_flow(instance, supplies);
  }
}

TEST_CASE("a tiny supply keeps all its digits") {
  Instance instance{Classes({1})};
  instance.add_item({0});
  CHECK(checked_flow(instance, {1e-17}) == 1e-17);
}

TEST_CASE("one augmenting path 200,000 long needs no stack") {
  constexpr std::uint32_t length = 200'000;
  Instance instance{Classes({length + 1})};
  for (Agent agent = 0; agent < length; ++agent) instance.add_item({agent, agent + 1});
  instance.add_item({length - 1, length});
  CHECK(checked_matching(instance) == length + 1);
}

TEST_CASE("layers joined in full, with a dead end behind the last, are not searched path by path") {
  constexpr std::uint32_t layers = 25;
  Instance instance{Classes({2 * layers})};
  instance.add_item({0, 1});
  for (Agent first = 0; first < 2 * layers; first += 2) {
    const Agent next = std::min(first + 2, 2 * layers - 2);
    instance.add_item({first, next, next + 1});
    instance.add_item({first + 1, next, next + 1});
  }
  CHECK(checked_matching(instance) == 2 * layers);
}

TEST_CASE("a crowd at one end of a long corridor is placed by phases") {
  constexpr std::uint32_t width = 60;
  constexpr std::uint32_t agents = 30 * width;
  for (std::uint32_t seed = 0; seed < 8; ++seed) {
    Random random(seed, 0, Purpose::family);
    Instance instance{Classes({agents})};
    // Each item takes its last liker and can move to the layer before; the first layer is free.
    for (Agent own = width; own < agents; ++own) {
      const Agent before = (own / width - 1) * width;
      instance.add_item({before + own % width, before + random.below(width), own});
    }
    for (Agent own = agents - width; own < agents; ++own)
      instance.add_item({own, own - 1, own - 2});
    CHECK(checked_matching(instance) == agents);
    std::vector<double> supplies(instance.items());
    for (double& supply : supplies) supply = 0.9 + (0.18 + 0.01 * seed) * random.uniform();
    checked_flow(instance, supplies);
  }
}
