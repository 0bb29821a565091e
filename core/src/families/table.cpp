#include "families/table.hpp"

#include "checks.hpp"

namespace classmatch {
namespace {

constexpr InstancePart small_classes{.classes = ClassKind::small};
constexpr const char* first_phase = "Everyone likes these";

constexpr Parameter classes(const char* help, double low, double fallback, double comfortable) {
  return {"k", "classes", help, low, limits::classes, fallback, true, comfortable};
}

constexpr Parameter class_size(const char* label, const char* help, double fallback,
                               double comfortable, InstancePart part = {}) {
  return {"q", label, help, 1, limits::agents, fallback, true, comfortable, part};
}

constexpr Parameter count(const char* id, const char* label, const char* help, double low,
                          double fallback, double comfortable, InstancePart part = {}) {
  return {id, label, help, low, limits::arrivals, fallback, true, comfortable, part};
}

constexpr Parameter share(const char* id, const char* label, const char* help,
                          std::optional<double> fallback, InstancePart part = {}) {
  return {id, label, help, 0, 1, fallback, false, 1, part};
}

constexpr Parameter toggle(const char* id, const char* label, const char* help) {
  return {id, label, help, 0, 1, 0, true, 1};
}

constexpr Parameter small_and_large(double fallback, double comfortable) {
  return classes("One class is large, and all the others are small.", 2, fallback, comfortable);
}

constexpr Parameter small_class_size(double fallback, double comfortable) {
  return class_size("small class size",
                    "The agents in each small class. The large class has as many as all the "
                    "small ones together.",
                    fallback, comfortable, small_classes);
}

constexpr Parameter first_phase_length(const char* phase) {
  return share("alpha", "first-phase length",
               "The higher α is, the more items come in phase 1. The paper sets α to the fairness "
               "that the algorithm aims at.",
               std::nullopt, {phase});
}

/// The acts are listed in the order in which their items arrive.
std::vector<Parameter> gauntlet_parameters() {
  std::vector<Parameter> all;
  const auto group = [&](std::string_view name, std::initializer_list<Parameter> members) {
    for (const Parameter& member : members) {
      all.push_back(member);
      all.back().group = name;
    }
  };
  constexpr InstancePart bait{"Bait for the decoys", ClassKind::small};
  constexpr const char* shared = "The classes share these";
  constexpr InstancePart triangles{"Only the small classes like these", ClassKind::small};

  group("The classes",
        {small_and_large(8, 100),
         class_size("small class size", "The agents in each small class, not counting decoys.", 12,
                    200, small_classes),
         count("large", "large class size", "The agents in the one large class.", 1, 84, 4000,
               {.classes = ClassKind::large})});
  group("Act 1: items for decoys",
        {count("decoys", "decoys per class",
               "Extra agents in each small class, who like only the items of this act.", 0, 0, 200,
               bait),
         count("baits", "items for decoys",
               "They come first, and make the small classes look well served.", 0, 0, 200, bait)});
  group("Act 2: shared items",
        {count("shared", "shared items",
               "Every class likes them. Sharing them fairly fills agents that act 3 needs.", 0, 54,
               4000, {shared}),
         count("rounds", "rounds",
               "The items come in this many rounds, and the likers can change between rounds.", 1,
               1, 200, {shared}),
         share("taper", "share who drop out",
               "This share of each small class stops liking the items as the rounds go by.", 0,
               {shared, ClassKind::small}),
         count("band", "likers, small class",
               "Only this many agents of each small class like a round. 0 means all.", 0, 0, 20,
               {shared, ClassKind::small}),
         count("window", "likers, large class",
               "Only this many of the large class like a round, and later rounds go to later "
               "agents. 0 means all.",
               0, 0, 200, {shared, ClassKind::large})});
  group("Act 3: small classes only",
        {share("depth", "share who take part",
               "This share of the small classes faces a triangle: each item is liked by fewer "
               "agents than the last.",
               1, triangles),
         count("triangles", "triangles", "The small classes are divided among this many triangles.",
               1, 1, 100, triangles),
         count("stairs", "steps per triangle",
               "Agents drop out in this many steps, here and in act 4. 0 means one by one.", 0, 0,
               20, triangles)});
  group("Act 4: large class only",
        {share("last", "share who take part",
               "This share of the large class faces a triangle of its own at the end.", 0,
               {"Only the large class likes these", ClassKind::large})});
  group("Who drops out first",
        {{"probes", "practice runs",
          "The adversary runs the algorithm this many times, and drops the agents that got least. "
          "With 0 it drops the last agents.",
          0, 10'000, 0, true, 1000},
         toggle("flip", "reverse the agents",
                "This catches an algorithm that favours the first or the last agent of a class."),
         toggle("front", "reverse the classes",
                "The large class then comes first. This catches an algorithm that favours the "
                "first or the last class.")});
  return all;
}

}  // namespace

const std::vector<FamilyRow>& families() {
  static const std::vector<FamilyRow> rows{
      {"two-phase",
       "Two phases",
       "First come items that everyone likes, then items that only the small classes like. "
       "Sharing fairly at first fills agents that are needed later.",
       Nature::hard,
       two_phase,
       {small_and_large(30, 100), small_class_size(60, 200), first_phase_length(first_phase)}},
      {"two-phase-flat",
       "Two phases, flat",
       "This is Two phases made easier: a whole small class likes each late item, so only "
       "fairness costs welfare. It gave the older bound, 1/(1 + α).",
       Nature::hard,
       two_phase_flat,
       {small_and_large(30, 100), small_class_size(60, 200), first_phase_length(first_phase)}},
      {"tapered",
       "Two phases, tapered",
       "This is Two phases made harder: agents of the small classes drop out during phase 1. At a "
       "large size, it takes EFTT below the paper's bound.",
       Nature::hard,
       tapered,
       {small_and_large(30, 100), small_class_size(60, 200),
        first_phase_length("Fewer and fewer like these")}},
      {"envy-trap",
       "Envy trap",
       "Each round, one agent fewer of the first class likes the items, and new rivals compete "
       "for them. No item is lost, but EFTT is no fairer than it promises.",
       Nature::hard,
       envy_trap,
       {class_size("first class size", "The agents in the first class, and the number of rounds.",
                   100, 200),
        share("alpha", "level of the trap",
              "Each round brings 2/α new rivals, who can take its two items and be only α full. "
              "EFTT does worst when α equals γ.",
              std::nullopt)}},
      {"both-tight",
       "Both traps",
       "Two phases is followed by Envy trap. On this one instance, EFTT gets barely more welfare "
       "and fairness than it promises.",
       Nature::hard,
       both_tight,
       {{"k", "classes", "The classes of Two phases. The envy trap adds two more.", 2,
         limits::classes - 2, 60, true, 100},
        class_size("small class size",
                   "The agents in each small class. The class in the envy trap has half as many.",
                   100, 200),
        share("alpha", "level of the traps",
              "It sets the length of phase 1 and the number of rivals in the envy trap. EFTT does "
              "worst when α equals γ.",
              std::nullopt)}},
      {"adaptive",
       "Adaptive adversary",
       "This is Two phases, built against the chosen algorithm. After each late item, the agent "
       "who has got least stops liking the rest.",
       Nature::adaptive,
       adaptive,
       {small_and_large(12, 40),
        small_class_size(24, 100),
        first_phase_length(first_phase),
        {"probes", "practice runs",
         "The adversary runs the algorithm this many times, to learn who gets least on average.", 1,
         10'000, 200, true, 1000}}},
      {"gauntlet", "Gauntlet",
       "The known ways to hurt an algorithm come one after another, in four acts. The stress test "
       "searches these sliders for the worst case.",
       Nature::adaptive, gauntlet, gauntlet_parameters()},
      {"triangular",
       "Triangle",
       "Each item is liked by one agent fewer than the last. Treating all agents alike gives "
       "about 63% welfare, and favouring the first ones gives less.",
       Nature::hard,
       triangular,
       {classes("The agents are dealt to this many classes in turn.", 1, 3, 20),
        class_size("agents per class", "There is one item for every agent.", 40, 100)}},
      {"lone-agent",
       "Lone agent",
       "One item is liked by a class of one agent and by a crowd. Hybrid Ranking rarely gives it "
       "to the lone agent when γ is low.",
       Nature::hard,
       lone_agent,
       {{"agents", "size of the crowd", "The agents in the second class, who all like the item.", 1,
         limits::agents - 1, 200, true, 400}}},
      {"one-sided",
       "One-sided",
       "One class likes every item, while the other's agents drop out one by one. Giving both an "
       "equal chance, as Random does, is only about 76% fair.",
       Nature::hard,
       one_sided,
       {class_size("agents per class", "The size of both classes, and the number of items.", 100,
                   2000)}},
      {"rideshare",
       "Rides in a city",
       "Drivers are the agents, districts are the classes, and requests for rides are the items. "
       "See which district is left out at γ = 0.",
       Nature::typical,
       rideshare,
       {{"k", "districts", "The drivers of one district form a class.", 1, limits::classes, 4, true,
         9},
        {"agents", "drivers", "Each driver waits near the centre of a district for one request.", 1,
         limits::agents, 80, true, 1000},
        count("items", "requests", "They come from two busy spots that move across the city.", 0,
              70, 1000),
        {"radius", "reach of a driver",
         "A driver likes the requests within this distance. The city is 1 wide.", 0, 1.5, 0.25,
         false, 0.5}}},
      {"random",
       "Random likes",
       "The likes are drawn at random. Nobody plots against the algorithm, so it does far better "
       "than it promises.",
       Nature::typical,
       random_family,
       {classes("The agents are divided into this many classes.", 1, 3, 20),
        {"agents", "agents", "The agents of all classes together.", 1, limits::agents, 60, true,
         1000},
        count("items", "items", "The items that arrive, one by one.", 0, 60, 1000),
        {"degree", "likers per item", "How many agents like an item, on average.", 0,
         limits::agents, 4, false, 20},
        share("skew", "inequality",
              "At 0 all classes and agents are alike. Towards 1, later classes are smaller and "
              "some agents like far more items than others.",
              0.5)}},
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
