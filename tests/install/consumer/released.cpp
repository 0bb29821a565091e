// A program written against the release 0ef08f3, with every name that it installed. Do not edit
// it: it must keep compiling, and keep exiting with 0.
#include <classmatch/classmatch.hpp>
#include <cmath>
#include <cstdio>
#include <cstdlib>

using namespace classmatch;

namespace {

void expect(bool holds, const char* what) {
  if (holds) return;
  std::printf("changed: %s\n", what);
  std::exit(1);
}

bool near(double a, double b) { return std::abs(a - b) < 1e-6; }

Instance by_hand() {
  const Classes classes({2, 1});
  expect(classes.count() == 2 && classes.agents() == 3 && classes.first(1) == 2 &&
             classes.size(0) == 2 && classes.of(Agent{2}) == ClassId{1},
         "Classes");
  Instance instance(classes);
  instance.add_item({1});
  instance.clear_items();
  instance.reserve(2, 4);
  const std::vector<Agent> all{2, 1, 0};
  instance.add_item(Likers(all), 2);
  instance.add_item({2});
  instance.add_phase("early", 2);
  const Item item = instance.item(0);
  const Group group = item.groups[1];
  const Phase phase = instance.phases()[0];
  expect(item.count == 2 && item.times(5).count == 5 && item.likers.size() == 3, "Item");
  expect(group.class_id == 1 && group.begin == 2 && group.end == 3 && item.likers_in(group)[0] == 2,
         "Group");
  expect(phase.name == "early" && phase.end == 2, "Phase");
  expect(instance.items() == 2 && instance.arrivals() == 3 && instance.edges() == 7 &&
             instance.stored_likes() == 4 && instance.classes().count() == 2,
         "Instance");
  return instance;
}

void reports() {
  const Report whole = run(by_hand(), {"greedy"});
  const Envy envy = *whole.worst_cef_at;
  const Guarantee guarantee = whole.guarantee;
  expect(whole.trials == 1 && whole.loads[2] == 1 && whole.class_values[0] == 2 && whole.usw == 3 &&
             whole.opt == 3 && whole.usw_ratio == 1 && whole.optimistic[1][0] == 1 &&
             whole.cef == 1 && !whole.cef_at && whole.worst_cef == 0 && whole.worst_cef_exact &&
             whole.cef1 == 1 && whole.prop_shares[0] == 1 && whole.cprop == 1 && !whole.intervals,
         "Report");
  expect(envy.arrival == 1 && envy.envious == 1 && envy.envied == 0, "Envy");
  expect(guarantee.usw == 0.5 && !guarantee.cef && !guarantee.cprop && !guarantee.cef1,
         "Guarantee");

  const Options options{"hybrid-ranking", 0.8, 2, 500};
  const Parameters parameters{{"k", 4}, {"q", 9}};
  const Report drawn = run(generate("two-phase", parameters, options), options);
  const Intervals intervals = *drawn.intervals;
  expect(near(drawn.usw, 36.62), "the coins of a seed");
  for (const Interval interval :
       {intervals.usw_ratio, intervals.cef, intervals.worst_cef, intervals.cprop})
    expect(interval.low <= interval.high, "Intervals");
  expect(near(run(generate("two-phase")).usw_ratio, 0.606854), "the defaults");
}

void live() {
  Matcher first(Classes({2, 1}), {.algorithm = "eftt", .gamma = 0.5, .seed = 1, .trials = 1});
  Matcher second(std::move(first));
  first = std::move(second);
  const Share share = first.arrive({0, 2})[1];
  expect(share.agent == 2 && share.amount == 0.5, "Matcher");
  try {
    first.arrive({3});
    expect(false, "Error");
  } catch (const std::invalid_argument& error) {
    expect(dynamic_cast<const Error*>(&error) != nullptr, "Error");
  }
}

}  // namespace

int main() {
  static_assert(limits::agents >= 2'000'000 && limits::classes >= 1000 &&
                limits::arrivals >= 10'000'000 && limits::stored_likes >= 20'000'000 &&
                limits::trials >= 1'000'000);
  reports();
  live();
}
