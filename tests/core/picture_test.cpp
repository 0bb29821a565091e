// The picture's sums, against the matching that a live matcher makes one arrival at a time.
#include "picture.hpp"

#include <numeric>

#include "support.hpp"

namespace classmatch::testing {
namespace {

Cuts random_cuts(std::uint32_t total, Random& random) {
  Cuts cuts{0};
  for (std::uint32_t cut = 1; cut <= total; ++cut) {
    if (cut == total || random.below(2) == 0) cuts.push_back(cut);
  }
  return cuts;
}

Cuts even_cuts(std::uint32_t total, std::uint32_t bins) {
  Cuts cuts;
  for (std::uint32_t bin = 0; bin <= bins; ++bin) cuts.push_back(total / bins * bin);
  return cuts;
}

std::size_t bin_of(const Cuts& cuts, std::uint32_t value) {
  return std::upper_bound(cuts.begin(), cuts.end(), value) - cuts.begin() - 1;
}

void check_equal(const std::vector<double>& actual, const std::vector<double>& expected) {
  REQUIRE(actual.size() == expected.size());
  for (std::size_t at = 0; at < actual.size(); ++at) CHECK(actual[at] == near(expected[at]));
}

double sum(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0);
}

}  // namespace

TEST_CASE("picture: every cell is the sum of its agents and arrivals") {
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const Instance instance = small_instance(seed);
    const Instance single = written_out(instance);
    const std::uint32_t agents = instance.classes().agents();
    Random random(seed, 0, Purpose::order);
    const Cuts rows = random_cuts(agents, random);
    const Cuts columns = random_cuts(instance.arrivals(), random);
    const std::size_t width = columns.size() - 1;
    const Options options{seed % 2 == 0 ? "eftt" : "hybrid-ranking", some_gamma(seed), seed};
    const auto shares = matching_of(instance, options);

    std::vector<double> likes((rows.size() - 1) * width);
    std::vector<double> given = likes;
    std::vector<double> lost(width);
    std::vector<double> filled(rows.size() - 1);
    for (std::uint32_t arrival = 0; arrival < single.items(); ++arrival) {
      const std::size_t column = bin_of(columns, arrival);
      std::vector<double> earlier(likes.size());
      for (const Agent agent : single.item(arrival).likers) {
        const std::size_t row = bin_of(rows, agent);
        likes[row * width + column] += 1;
        given[row * width + column] += shares[arrival][agent];
        filled[row] += shares[arrival][agent] / (rows[row + 1] - rows[row]);
        for (std::uint32_t before = 0; before < arrival; ++before) {
          earlier[row * width + bin_of(columns, before)] += shares[before][agent];
        }
      }
      lost[column] += 1 - sum(shares[arrival]);
      check_equal(given_to_likers(instance, resolve(options), rows, columns, arrival), earlier);
    }
    const Picture drawn = picture(instance, resolve(options), rows, columns);
    CHECK(drawn.columns == columns);
    CHECK(drawn.drawn == (seed % 2 == 1));
    check_equal(drawn.likes, likes);
    check_equal(drawn.given, given);
    check_equal(drawn.lost, lost);
    check_equal(drawn.filled, filled);
  }
}

TEST_CASE("picture: a row is filled in proportion to its capacity") {
  Instance instance{Classes({2}, {3, 1})};
  instance.add_item({0}, 2);
  instance.add_item({1}, 2);
  const Picture drawn = picture(instance, resolve({"greedy"}), {0, 1, 2}, {0, 2, 4});
  check_equal(drawn.filled, {2.0 / 3, 1});
  check_equal(drawn.lost, {0, 1});
}

TEST_CASE("picture: an item with very many likers gets fewer columns, and stays exact") {
  Instance instance{Classes({20'000})};
  std::vector<Agent> everyone(20'000);
  std::iota(everyone.begin(), everyone.end(), 0);
  instance.add_item(everyone, 1000);
  instance.add_item({0}, 1000);
  const Picture drawn = picture(instance, resolve({}), {0, 10'000, 20'000}, even_cuts(2000, 200));
  CHECK(drawn.columns.size() < 160);
  CHECK(drawn.columns.end()[-101] == 1000);
  CHECK(drawn.given[0] == near(drawn.columns[1] / 2.0));
  CHECK(sum(drawn.given) == near(1000.95));
  CHECK(sum(drawn.lost) == near(999.05));
}

TEST_CASE("picture: bad cuts and arrivals are refused") {
  Instance instance{Classes({2})};
  instance.add_item({0}, 2);
  const Setup setup = resolve({});
  for (const Cuts& bad : {Cuts{}, Cuts{1, 2}, Cuts{0, 3}, Cuts{0, 1, 1, 2}}) {
    CHECK_THROWS_AS(picture(instance, setup, bad, {0, 2}), Error);
    CHECK_THROWS_AS(picture(instance, setup, {0, 2}, bad), Error);
  }
  CHECK_THROWS_AS(given_to_likers(instance, setup, {0, 2}, {0, 2}, 2), Error);
}

TEST_CASE("picture: the arrivals of the first agents are found only if they come together") {
  Instance instance{Classes({1, 1, 1})};
  instance.add_item({0, 1, 2}, 3);
  instance.add_item({0}, 2);
  instance.add_item({1});
  instance.add_item({0});
  CHECK(!arrivals_only_for(instance, 1));
  const ArrivalRange range = arrivals_only_for(instance, 2).value_or(ArrivalRange{});
  CHECK(range.first == 3);
  CHECK(range.end == 7);
}

}  // namespace classmatch::testing
