// Random orders, against all the orders written out.
#include <algorithm>
#include <array>
#include <cmath>

#include "arrivals.hpp"
#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

namespace {

using Sequence = std::vector<std::uint32_t>;

Instance contest() {
  Instance instance{Classes({1, 3})};
  instance.add_item({0, 1, 2, 3}, 2);
  instance.add_item({1});
  instance.add_item({0, 2});
  return instance;
}

/// The equally likely sequences of stored items.
std::vector<Sequence> sequences_of(Order order) {
  const Sequence listed{0, 0, 1, 2};
  std::vector<Sequence> all;
  for (std::uint32_t code = 0; code < 256; ++code) {
    Sequence places{code % 4, code / 4 % 4, code / 16 % 4, code / 64};
    const Sequence each{0, 1, 2, 3};
    if (order == Order::shuffled && !std::is_permutation(each.begin(), each.end(), places.begin()))
      continue;
    for (std::uint32_t& place : places) place = listed[place];
    all.push_back(places);
  }
  return all;
}

/// Sums of the figures of each sequence in the given order, after so many arrivals.
struct Sums {
  double usw = 0;
  double opt = 0;
  std::array<double, 2> values{};
  std::array<double, 2> envied{};
  std::array<double, 2> shares{};

  double cef() const { return std::min({1.0, values[0] / envied[0], values[1] / envied[1]}); }
};

Sums enumerate(Options options, std::uint32_t arrivals) {
  const Instance instance = contest();
  const auto sequences = sequences_of(options.order);
  const auto weight = 1.0 / static_cast<double>(sequences.size());
  options.order = Order::given;
  options.trials = static_cast<std::uint32_t>(6000 * weight);
  Sums sums;
  for (const Sequence& sequence : sequences) {
    Instance written(instance.classes());
    for (std::uint32_t at = 0; at < arrivals; ++at)
      written.add_item(instance.item(sequence[at]).likers);
    ++options.seed;
    const Report report = run(written, options);
    sums.usw += weight * report.usw;
    sums.opt += weight * report.opt;
    for (ClassId i = 0; i < 2; ++i) {
      sums.values.at(i) += weight * report.class_values[i];
      sums.envied.at(i) += weight * report.optimistic[i][1 - i];
      sums.shares.at(i) += weight * report.prop_shares[i];
    }
  }
  return sums;
}

}  // namespace

TEST_CASE("both random orders agree with the enumeration of all orders, for every algorithm") {
  for (const AlgorithmRow& row : online_algorithms()) {
    for (const Order order : {Order::shuffled, Order::iid}) {
      INFO(std::string(row.id), " in order ", static_cast<int>(order));
      const Options options{std::string(row.id), 0.3, 5, 6000, order};
      const Report report = run(contest(), options);
      const Sums all = enumerate(options, 4);
      // About four standard errors, of the estimate and of the enumeration's own coins together.
      const auto close = [](double a, double b) { return std::abs(a - b) < 0.04; };
      CHECK(close(report.usw, all.usw));
      CHECK(close(report.opt, all.opt));
      CHECK(close(report.usw_ratio, all.usw / all.opt));
      for (ClassId i = 0; i < 2; ++i) {
        CHECK(close(report.class_values[i], all.values.at(i)));
        CHECK(close(report.optimistic[i][1 - i], all.envied.at(i)));
        CHECK(close(report.prop_shares[i], all.shares.at(i)));
      }
      CHECK(close(report.cef, all.cef()));
      double worst = all.cef();
      for (std::uint32_t t = 1; t < 4; ++t) worst = std::min(worst, enumerate(options, t).cef());
      CHECK(std::abs(report.worst_cef - worst) < 0.07);
      CHECK(report.worst_cef_exact);
      CHECK(!report.cef1);
    }
  }
}

TEST_CASE("intervals in a random order cover the enumerated ratios") {
  for (const Order order : {Order::shuffled, Order::iid}) {
    Options options{"eftt", 0.1, 0, 150, order};
    const Sums all = enumerate(options, 4);
    double worst = 1;
    for (std::uint32_t t = 1; t <= 4; ++t) worst = std::min(worst, enumerate(options, t).cef());
    REQUIRE(worst < 0.9);
    int covered = 0;
    for (options.seed = 0; options.seed < 60; ++options.seed) {
      const Intervals intervals = *run(contest(), options).intervals;
      const auto covers = [](Interval interval, double truth) {
        return interval.low <= truth && truth <= interval.high;
      };
      covered +=
          covers(intervals.usw_ratio, all.usw / all.opt) && covers(intervals.worst_cef, worst);
    }
    CHECK(covered >= 54);
  }
}

TEST_CASE("an order comes from the seed and the trial, and treats repeats as separate arrivals") {
  const auto drawn = [](const Instance& instance, const Options& options, std::uint32_t trial) {
    std::vector<std::size_t> degrees;
    Arrivals(instance, resolve(options), trial).for_each([&](std::uint32_t, const Item& item) {
      degrees.insert(degrees.end(), item.count, item.likers.size());
    });
    return degrees;
  };
  const Instance instance = generate("two-phase", {{"k", 3}, {"q", 9}});
  for (const Order order : {Order::shuffled, Order::iid}) {
    const auto first = drawn(instance, {"eftt", 0.5, 1, 9, order}, 0);
    CHECK(first.size() == instance.arrivals());
    CHECK(first == drawn(written_out(instance), {"random", 0.9, 1, 70, order}, 0));
    CHECK(first != drawn(instance, {"eftt", 0.5, 1, 9, order}, 1));
    CHECK(first != drawn(instance, {"eftt", 0.5, 2, 9, order}, 0));
  }
}
