#include "families/table.hpp"

#include "checks.hpp"

namespace classmatch {
namespace {

constexpr Parameter classes(double low, double fallback, double comfortable) {
  return {"k", "classes", low, limits::classes, fallback, true, comfortable};
}

constexpr Parameter class_size(double fallback, double comfortable) {
  return {"q", "agents in a class", 1, limits::agents, fallback, true, comfortable};
}

constexpr Parameter count(const char* id, const char* label, double low, double fallback,
                          double comfortable) {
  return {id, label, low, limits::arrivals, fallback, true, comfortable};
}

constexpr Parameter share(const char* id, const char* label, double fallback) {
  return {id, label, 0, 1, fallback, false, 1};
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
      {"two-phase-flat",
       "Two phases, flat",
       "The older construction: a whole small class likes each late item. Fairness alone costs "
       "welfare here, as the bound 1/(1 + α) says.",
       Nature::hard,
       two_phase_flat,
       {classes(2, 30, 100), class_size(60, 200), alpha}},
      {"tapered",
       "Two phases, tapered",
       "The small classes' agents lose interest one by one during the first phase, so fairness "
       "fills them unevenly. At a large size this goes below the paper's bound.",
       Nature::hard,
       tapered,
       {classes(2, 30, 100), class_size(60, 200), alpha}},
      {"envy-trap",
       "Envy trap",
       "One class faces a triangle while fresh rivals take half of every item. No welfare is lost, "
       "but fairness sinks to EFTT's promise.",
       Nature::hard,
       envy_trap,
       {class_size(100, 200), alpha}},
      {"both-tight",
       "Both traps",
       "Two phases, and then an envy trap. One instance holds EFTT to its promise in welfare and "
       "in fairness at once.",
       Nature::hard,
       both_tight,
       {{"k", "classes", 2, limits::classes - 2, 60, true, 100}, class_size(100, 200), alpha}},
      {"adaptive",
       "Adaptive adversary",
       "Two phases, built against the algorithm: after each late item, the agent that expects "
       "least stops liking the rest.",
       Nature::adaptive,
       adaptive,
       {classes(2, 12, 40),
        class_size(24, 100),
        alpha,
        {"probes", "its own trials", 1, 10'000, 200, true, 1000}}},
      {"gauntlet",
       "Gauntlet",
       "The known attacks in one family, which the stress test searches: bait for decoys, items "
       "that the classes share, and then triangles.",
       Nature::adaptive,
       gauntlet,
       {classes(2, 8, 100),
        class_size(12, 200),
        count("large", "agents in the large class", 1, 84, 4000),
        count("shared", "shared items", 0, 54, 4000),
        count("rounds", "their rounds", 1, 1, 200),
        share("taper", "small agents who leave", 0),
        count("band", "small likers (0: all)", 0, 0, 20),
        count("window", "large likers (0: all)", 0, 0, 200),
        count("decoys", "decoys in a class", 0, 0, 200),
        count("baits", "items of bait", 0, 0, 200),
        share("depth", "small agents in triangles", 1),
        count("triangles", "triangles", 1, 1, 100),
        share("last", "large agents in a triangle", 0),
        count("stairs", "steps of a triangle (0: all)", 0, 0, 20),
        {"probes", "its own trials (0: blind)", 0, 10'000, 0, true, 1000},
        {"flip", "agents reversed", 0, 1, 0, true, 1},
        {"front", "classes reversed", 0, 1, 0, true, 1}}},
      {"triangular",
       "Triangle",
       "Each item is liked by one agent fewer than the last. An algorithm that treats its likers "
       "alike gets about 1 − 1/e of the welfare, and one that favours the first does worse.",
       Nature::hard,
       triangular,
       {classes(1, 3, 20), class_size(40, 100)}},
      {"lone-agent",
       "Lone agent",
       "One item, wanted by a class of one and by a crowd. Under Hybrid Ranking the lone agent has "
       "a chance only when it has priority.",
       Nature::hard,
       lone_agent,
       {{"agents", "agents in the crowd", 1, limits::agents - 1, 200, true, 400}}},
      {"one-sided",
       "One-sided",
       "One class likes everything and the other faces a hidden triangle. As it grows, equal "
       "chances for both, as Random gives, leave fairness at 76%.",
       Nature::hard,
       one_sided,
       {class_size(100, 2000)}},
      {"rideshare",
       "Rides in a city",
       "Drivers wait in districts, and requests come from hot spots that move. Watch which "
       "district is left out at γ = 0.",
       Nature::typical,
       rideshare,
       {{"k", "districts", 1, limits::classes, 4, true, 9},
        {"agents", "drivers", 1, limits::agents, 80, true, 1000},
        {"items", "requests", 0, limits::arrivals, 70, true, 1000},
        {"radius", "reach of a driver", 0, 1.5, 0.25, false, 0.5}}},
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

Arguments arguments_for(const FamilyRow& family, const Parameters& parameters, const Setup& setup) {
  for (const auto& [name, value] : parameters) {
    const Parameter& row = find_row(family.parameters, name, std::string(family.id) + " parameter");
    check_range(name, value, row.low, row.high, row.whole);
  }
  Arguments arguments{parameters, setup};
  for (const Parameter& row : family.parameters) {
    arguments.values.emplace(row.id, row.fallback.value_or(setup.gamma));
  }
  return arguments;
}

Instance generate(std::string_view family, const Parameters& parameters, const Options& options) {
  const FamilyRow& row = family_for(family);
  return row.make(arguments_for(row, parameters, resolve(options))).instance;
}

}  // namespace classmatch
