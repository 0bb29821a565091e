#include <cmath>

#include "support.hpp"

using namespace classmatch;

TEST_CASE("likers are sorted, counted once and grouped by class") {
  Instance instance{Classes({2, 1, 2})};
  instance.add_item({4, 0, 4, 1}, 3);
  const Item item = instance.item(0);
  CHECK(std::vector<Agent>(item.likers.begin(), item.likers.end()) == std::vector<Agent>{0, 1, 4});
  REQUIRE(item.groups.size() == 2);
  CHECK(item.groups[1].class_id == 2);
  CHECK(item.likers_in(item.groups[0]).size() == 2);
  CHECK(instance.arrivals() == 3);
  CHECK(instance.edges() == 9);
}

TEST_CASE("bad input names its cause and changes nothing") {
  CHECK_THROWS_WITH_AS(Classes({1, 0}), "class 1 (from 0) has no agents", Error);
  Instance instance{Classes({2})};
  CHECK_THROWS_WITH_AS(instance.add_item({2}), "item 0 (from 0) is liked by unknown agent 2",
                       Error);
  CHECK_THROWS_AS(instance.add_item({1}, 0), Error);
  CHECK(instance.items() == 0);
  CHECK_THROWS_WITH_AS(run(instance, {.gamma = 1.5}), "gamma must be a number from 0 to 1, not 1.5",
                       Error);
  CHECK_THROWS_AS(run(instance, {.gamma = std::nan("")}), Error);
  CHECK_THROWS_AS(run(instance, {.algorithm = "fastest"}), Error);
  CHECK_THROWS_WITH_AS(generate("triangular", {{"size", 3}}),
                       "unknown triangular parameter \"size\"; choose from k, q", Error);
}

TEST_CASE("limits are checked before anything is built") {
  CHECK_THROWS_WITH_AS(Classes({2'000'000, 1}),
                       "too many agents: 2,000,001, and the limit is 2,000,000", Error);
  CHECK_THROWS_AS(Classes(std::vector<std::uint32_t>(1001, 1)), Error);
  CHECK_THROWS_AS(Instance(Classes({1})).add_item({0}, 10'000'001), Error);
  CHECK_THROWS_WITH_AS(generate("triangular", {{"k", 1}, {"q", 1'000'000}}),
                       "too many stored likes: 500,000,500,000, and the limit is 20,000,000",
                       Error);
  CHECK_THROWS_AS(generate("two-phase", {{"k", 1000}, {"q", 2'000'000}}), Error);
  CHECK_THROWS_AS(generate("random", {{"items", 1e7}, {"degree", 50}}), Error);
}

TEST_CASE("an item can be added again from the instance's own storage") {
  Instance instance{Classes({3})};
  instance.add_item({0, 2});
  while (instance.items() < 40) instance.add_item(instance.item(0).likers);
  CHECK(instance.item(39).likers.back() == 2);
}

TEST_CASE("misuse of the installed interface throws") {
  Instance instance{Classes({2, 1})};
  instance.add_item({0, 2});
  CHECK_THROWS_WITH_AS(instance.item(1), "there is no item 1 (from 0) among 1", Error);
  CHECK_THROWS_AS(instance.classes().of(3), Error);
  CHECK_THROWS_AS(instance.classes().size(2), Error);
  CHECK_THROWS_AS(instance.classes().first(3), Error);
  CHECK_THROWS_AS(instance.item(0).likers_in({0, 1, 3}), Error);
  CHECK_THROWS_AS(instance.reserve(UINT64_MAX, 0), Error);
  CHECK_THROWS_AS(instance.reserve(0, UINT64_MAX), Error);
  CHECK_THROWS_AS(run(instance, {.order = static_cast<Order>(3)}), Error);

  // NOLINTBEGIN(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
  Matcher matcher(instance.classes(), {});
  Matcher heir = std::move(matcher);
  CHECK_THROWS_WITH_AS(matcher.arrive({0}), "this matcher was moved from", Error);
  CHECK(heir.arrive({0}).size() == 1);
  const Instance taken = std::move(instance);
  CHECK_THROWS_AS(run(instance), Error);
  CHECK_THROWS_AS(instance.add_item({}), Error);
  CHECK_THROWS_AS(Matcher(instance.classes(), {}), Error);
  // NOLINTEND(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
}
