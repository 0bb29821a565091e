// The randomized guarantees, on the families where they are nearly tight.
#include "support.hpp"

using namespace classmatch;

namespace {

/// The figures whose whole interval lies below what `claimed` promises, when `actual` runs.
std::string breaches(const std::string& actual, const std::string& claimed, double gamma) {
  const Guarantee promise = resolve({claimed, gamma}).guarantee;
  const Options options{actual, gamma, 1, 400};
  // A class of one shares a single item with a crowd, and has a right to half of it.
  Instance outnumbered = generate("lone-agent", {{"agents", 60}});
  // The same at scale: a small class likes only what a large one likes too.
  Instance dwarfed{Classes({6, 120})};
  std::vector<Agent> everyone(126);
  for (Agent agent = 0; agent < everyone.size(); ++agent) everyone[agent] = agent;
  dwarfed.add_item(everyone, 12);

  std::string found;
  for (const Instance& instance :
       {outnumbered, dwarfed, generate("two-phase", {{"k", 8}, {"q", 10}}, options),
        generate("adaptive", {{"k", 6}, {"q", 10}, {"probes", 30}}, options),
        generate("envy-trap", {{"q", 12}}, options), generate("one-sided", {{"q", 20}}),
        generate("triangular", {{"k", 2}, {"q", 25}})}) {
    const Intervals intervals = *run(instance, options).intervals;
    if (intervals.usw_ratio.high < promise.usw) found += "usw ";
    if (intervals.worst_cef.high < promise.cef) found += "cef ";
    if (intervals.cprop.high < promise.cprop) found += "cprop ";
  }
  return found;
}

}  // namespace

TEST_CASE("randomized guarantees hold in expectation on the hard families") {
  for (const AlgorithmRow& row : testing::online_algorithms()) {
    if (row.randomized == Randomized::no) continue;
    for (const double gamma : {0.6, 0.2, 1.0}) {
      const std::string id(row.id);
      INFO(id, " at ", gamma);
      CHECK(breaches(id, id, gamma) == "");  // NOLINT(readability-container-size-empty)
      if (row.fixed_threshold) break;
    }
  }
}

TEST_CASE("the same check catches an algorithm that claims another's guarantee") {
  const auto caught = [](const char* actual, const char* claimed, const char* figure) {
    return breaches(actual, claimed, 0.6).find(figure) != std::string::npos;
  };
  CHECK(caught("ranking", "hybrid-ranking", "cef"));
  CHECK(caught("ranking", "eftt-ocs", "cprop"));
  CHECK(caught("ranking", "random", "cef"));
  CHECK(caught("ranking", "random", "cprop"));
  CHECK(caught("random", "ranking", "usw"));
}
