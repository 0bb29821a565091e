// The worst moment, against the final fairness of every prefix.
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

/// Some dozens of agents, and items of which some repeat many times.
Instance with_long_repeats(std::uint32_t seed) {
  Random random(seed, 2, Purpose::family);
  std::vector<std::uint32_t> sizes(2 + random.below(3));
  for (auto& size : sizes) size = 2 + random.below(25);
  Instance instance{Classes(sizes)};
  while (instance.arrivals() < 60) {
    const bool repeats = random.below(4) == 0;
    const double density = random.uniform() * (repeats ? 1 : 0.25);
    std::vector<Agent> likers;
    for (Agent agent = 0; agent < instance.classes().agents(); ++agent) {
      if (random.uniform() < density) likers.push_back(agent);
    }
    instance.add_item(likers, repeats ? 2 + random.below(25) : 1);
  }
  return instance;
}

void check_against_prefixes(const Instance& instance, const Options& options) {
  double lowest = 1;
  std::uint32_t when = 0;
  for (std::uint32_t arrivals = 1; arrivals <= instance.arrivals(); ++arrivals) {
    const double now = run(written_out(instance, arrivals), options).cef;
    if (now < lowest - 1e-11) when = arrivals;
    lowest = std::min(lowest, now);
  }
  const Report report = run(instance, options);
  CHECK(report.worst_cef == near(lowest, 1e-11));
  CHECK((report.worst_cef_at ? report.worst_cef_at->arrival : 0) == when);
  CHECK(report.worst_cef_exact);
}

}  // namespace

TEST_CASE("the worst moment is found inside long repeats") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const char* const id = seed % 6 == 0 ? "match-and-shift" : "eftt";
    check_against_prefixes(with_long_repeats(seed), {id, some_gamma(seed)});
  }
}

TEST_CASE("the worst moment is found at the end of a long fall, where flows are spaced out") {
  for (const double q : {29, 40, 47}) {
    CAPTURE(q);
    const Options options{.gamma = 0.7};
    // The trap, and then enough for the envious class to recover.
    Instance instance = generate("envy-trap", {{"q", q}}, options);
    for (Agent agent = 0; agent < 8; ++agent) instance.add_item({agent + 15});
    check_against_prefixes(instance, options);
  }
}

TEST_CASE("a short dip early in 3,000 arrivals is not missed") {
  const Options options{.seed = 2};
  const Instance instance = generate(
      "random", {{"k", 20}, {"agents", 3000}, {"items", 3000}, {"degree", 6}, {"skew", 0.8}},
      options);
  const Report report = run(instance, options);
  CHECK(report.worst_cef == near(0.5));
  CHECK(report.worst_cef_at->arrival == 70);
  CHECK(run(written_out(instance, 70), options).cef == near(0.5));
}
