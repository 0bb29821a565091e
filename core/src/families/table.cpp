#include "families/table.hpp"

#include "algorithms/table.hpp"
#include "checks.hpp"

namespace classmatch {
namespace {

constexpr Parameter classes(double low, double fallback, double comfortable) {
  return {"k", "classes", low, limits::classes, fallback, true, comfortable};
}

constexpr Parameter class_size(double fallback, double comfortable) {
  return {"q", "agents in a class", 1, limits::agents, fallback, true, comfortable};
}

constexpr Parameter alpha{"alpha", "fairness it targets", 0, 1, std::nullopt, false, 1};

}  // namespace

const std::vector<FamilyRow>& families() {
  static const std::vector<FamilyRow> rows{
      {"two-phase",
       "Two phases",
       "First come items that everyone likes, then items that only the small classes can use. "
       "Sharing fairly at first fills agents that are needed later.",
       Nature::hard,
       two_phase,
       {classes(2, 30, 100), class_size(60, 200), alpha}},
      {"triangular",
       "Triangle",
       "Each item is liked by one agent fewer than the last. Not knowing who leaves next holds "
       "welfare near 1 − 1/e, fair or not.",
       Nature::hard,
       triangular,
       {classes(1, 3, 20), class_size(40, 100)}},
      {"random",
       "Random likes",
       "Nobody is plotting against the algorithm, so it does far better than it promises.",
       Nature::typical,
       random_family,
       {classes(1, 3, 20),
        {"agents", "agents", 1, limits::agents, 60, true, 1000},
        {"items", "items", 0, limits::arrivals, 60, true, 1000},
        {"degree", "likers of an item", 0, limits::agents, 4, false, 20},
        {"skew", "inequality", 0, 1, 0.5, false, 1}}},
  };
  return rows;
}

const FamilyRow& family_for(std::string_view id) { return find_row(families(), id, "family"); }

Arguments arguments_for(const FamilyRow& family, const Parameters& parameters,
                        const Options& options) {
  algorithm_for(options);
  for (const auto& [name, value] : parameters) {
    const Parameter& row = find_row(family.parameters, name, std::string(family.id) + " parameter");
    check_range(name, value, row.low, row.high, row.whole);
  }
  Arguments arguments{parameters, options};
  for (const Parameter& row : family.parameters) {
    arguments.values.emplace(row.id, row.fallback.value_or(options.gamma));
  }
  return arguments;
}

Instance generate(std::string_view family, const Parameters& parameters, const Options& options) {
  const FamilyRow& row = family_for(family);
  return row.make(arguments_for(row, parameters, options)).instance;
}

}  // namespace classmatch
