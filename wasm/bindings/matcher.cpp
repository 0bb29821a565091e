// Live matchers.
#include "graph.hpp"

namespace classmatch::wasm {

struct LiveItem {
  std::vector<Agent> likers;
  std::uint32_t count;
  bool distinct;
  std::vector<double> scores;
};
CLASSMATCH_FIELDS(LiveItem, likers, count, distinct, scores);

namespace {

struct LiveMatcher : Handle {
  std::optional<Instance> forecast;
  std::optional<Matcher> matcher;
};

/// `classes` is a graph with no items.
std::shared_ptr<LiveMatcher> open_matcher(const Graph& classes, const val& names,
                                          const val& settings,
                                          const std::optional<Graph>& forecast) {
  auto live = std::make_shared<LiveMatcher>();
  Options options = options_from(settings, names);
  if (forecast) options.forecast = &live->forecast.emplace(instance_of(*forecast));
  const Instance empty = instance_of(classes);
  live->matcher.emplace(empty.classes(), options, empty.prefer());
  return live;
}

std::vector<Share> arrive(LiveMatcher& live, const LiveItem& item) {
  return live.matcher->arrive(item.likers, {item.count, item.distinct, item.scores});
}

}  // namespace

EMSCRIPTEN_BINDINGS(matcher) {
  emscripten::class_<LiveMatcher>("Matcher").smart_ptr<std::shared_ptr<LiveMatcher>>(
      "MatcherPointer");
  expose<open_matcher>("openMatcher");
  expose<arrive>("arrive");
}

}  // namespace classmatch::wasm
