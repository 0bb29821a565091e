#include "snapshot.hpp"

#include <numeric>

#include "evaluator.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("each step shows what a live matcher did, and the history what a prefix reports") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    CAPTURE(seed);
    const Instance instance = small_instance(seed);
    const Options options{std::string(online_algorithms()[seed % online_algorithms().size()].id),
                          some_gamma(seed), seed, 1};
    const auto matching = matching_of(instance, options);
    Setup setup = resolve(options);
    const History history = Evaluator(instance).history(setup);

    for (std::uint32_t arrivals = 1; arrivals <= instance.arrivals(); ++arrivals) {
      const Snapshot now = snapshot(instance, resolve(options), arrivals);
      for (const Share share : now.shares)
        CHECK(share.amount == near(matching[arrivals - 1][share.agent]));
      CHECK((now.rule == Branch::unassigned) == now.shares.empty());
      const Instance so_far = written_out(instance, arrivals);
      const Report report = Evaluator(so_far).measure(resolve(options), 0);
      setup.until = arrivals;
      const Report stopped = Evaluator(instance).measure(setup, 0);
      CHECK(stopped.worst_cef == near(report.worst_cef));
      CHECK(stopped.cprop == near(report.cprop));
      CHECK(std::accumulate(now.loads.begin(), now.loads.end(), 0.0) == near(report.usw));
      CHECK(history.cef[arrivals - 1] == near(report.cef));
      CHECK(history.usw_ratio[arrivals - 1] == near(report.usw_ratio));
    }
  }
}

TEST_CASE("expected shares add up to the loads of a report") {
  for (std::uint32_t seed = 0; seed < 30; ++seed) {
    const Instance instance = small_instance(seed);
    const Options options{std::string(online_algorithms()[seed % online_algorithms().size()].id),
                          0.6, seed, 20, static_cast<Order>(seed % 3)};
    auto loads = run(instance, options).loads;
    const auto shares = expected_shares(instance, resolve(options));
    for (std::size_t at = 0; at < shares.size(); ++at) loads[at % loads.size()] -= shares[at];
    for (const double left : loads) CHECK(left == near(0));
  }
}

TEST_CASE("a rematching uses only the envied bundle and is worth the optimistic value") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const Instance instance = small_instance(seed);
    const Options options{.gamma = some_gamma(seed)};
    const ClassId last = instance.classes().count() - 1;
    Rematching result = rematching(instance, resolve(options), 0, last);
    double total = 0;
    for (std::size_t at = 0; at < result.shares.size(); ++at) {
      const std::uint32_t item = result.items[at];
      const auto [agent, amount] = result.shares[at];
      const Likers likers = instance.item(item).likers;
      CHECK(std::binary_search(likers.begin(), likers.end(), agent));
      CHECK(instance.classes().of(agent) == 0);
      CHECK((result.bundle[item] -= amount) >= -1e-12);
      total += amount;
    }
    CHECK(total == near(run(instance, options).optimistic[0][last]));
  }
}
