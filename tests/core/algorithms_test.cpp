// Properties that every algorithm in the table must have.
#include <algorithm>
#include <numeric>

#include "algorithms/table.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

template <class Check>
void for_every_algorithm(std::uint32_t seeds, Check check) {
  for (const AlgorithmRow& row : online_algorithms()) {
    for (std::uint32_t seed = 0; seed < seeds; ++seed) {
      INFO(std::string(row.id), " seed ", seed);
      check(row, small_instance(seed), Options{std::string(row.id), some_gamma(seed), seed, 1});
    }
  }
}

}  // namespace

TEST_CASE("the matching is feasible and, after every arrival, non-wasteful") {
  for_every_algorithm(150,
                      [](const AlgorithmRow& row, const Instance& counted, const Options& options) {
                        const Instance instance = written_out(counted);
                        const auto matching = matching_of(instance, options);
                        std::vector<double> loads(instance.classes().agents());
                        for (std::uint32_t index = 0; index < instance.items(); ++index) {
                          const auto& shares = matching[index];
                          double to_likers = 0;
                          double emptiest = 1;
                          for (const Agent agent : instance.item(index).likers) {
                            to_likers += shares[agent];
                            emptiest = std::min(emptiest, loads[agent] += shares[agent]);
                            CHECK(loads[agent] <= 1 + 1e-12);
                            CHECK(shares[agent] >= 0);
                            if (row.items == Items::whole)
                              CHECK((shares[agent] == 0 || shares[agent] == 1));
                          }
                          CHECK(to_likers == std::accumulate(shares.begin(), shares.end(), 0.0));
                          CHECK(to_likers <= 1 + 1e-12);
                          CHECK(std::max(to_likers, emptiest) >= 1 - 1e-12);
                        }
                      });
}

TEST_CASE("a repeat count equals the items written out") {
  for_every_algorithm(
      150, [](const AlgorithmRow& /*row*/, const Instance& instance, const Options& options) {
        const auto algorithm = resolve(options).started(instance, 0);
        for (std::uint32_t index = 0; index < instance.items(); ++index) {
          algorithm->arrive(instance.item(index));
        }
        const Report expected = run(written_out(instance), options);
        for (Agent agent = 0; agent < expected.loads.size(); ++agent) {
          CHECK(algorithm->load(agent) == near(expected.loads[agent], 1e-12));
        }
        const Report counted = run(instance, options);
        CHECK(counted.opt == expected.opt);
        CHECK(counted.worst_cef == near(expected.worst_cef, 1e-12));
        CHECK(counted.cprop == near(expected.cprop, 1e-12));
        CHECK(counted.cef1 == expected.cef1);
      });
}

TEST_CASE("deterministic guarantees hold at every γ and every prefix") {
  for_every_algorithm(
      150, [](const AlgorithmRow& row, const Instance& instance, const Options& options) {
        if (row.randomized == Randomized::yes) return;
        for (std::uint32_t arrivals = 0; arrivals <= instance.arrivals(); ++arrivals) {
          const Report report = run(written_out(instance, arrivals), options);
          CHECK(report.usw_ratio >= *report.guarantee.usw - 1e-12);
          CHECK(report.cef >= report.guarantee.cef.value_or(0) - 1e-12);
          CHECK(report.cprop >= report.guarantee.cprop.value_or(0) - 1e-12);
          CHECK(report.cef1.value_or(1) >= report.guarantee.cef1.value_or(0));
        }
      });
}
