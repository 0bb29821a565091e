// Instances in and out.
#include "loaded_instance.hpp"

#include <emscripten/bind.h>

#include "checks.hpp"
#include "families/table.hpp"

namespace classmatch::wasm {
namespace {

template <class... Arguments>
val open(Arguments&&... arguments) {
  return val(std::make_shared<LoadedInstance>(
      LoadedInstance{std::make_shared<Stored>(std::forward<Arguments>(arguments)...)}));
}

val open_graph(const val& graph, const val& names) {
  Seats seats(words_from(graph["capacities"]));
  Instance instance{seats.classes(words_from(graph["classSizes"]))};
  const auto offsets = words_from(graph["offsets"]);
  const auto likers = words_from(graph["likers"]);
  const auto counts = words_from(graph["counts"]);
  instance.reserve(counts.size(), seats.count(likers));
  std::vector<Agent> seated;
  for (std::size_t at = 0; at < counts.size(); ++at) {
    seated.clear();
    seats.append_seats(Likers(likers).subspan(offsets[at], offsets[at + 1] - offsets[at]), seated);
    instance.add_item(seated, counts[at]);
  }
  const val phases = graph["phases"];
  for (int at = 0; at < phases["length"].as<int>(); ++at) {
    instance.add_phase(phases[at]["name"].as<std::string>(), phases[at]["end"].as<std::uint32_t>());
  }
  return open(Generated{std::move(instance)}, std::move(seats), names);
}

val open_family(const std::string& id, const val& parameters, const val& settings) {
  const FamilyRow& family = family_for(id);
  return open(
      family.make(arguments_for(family, parameters_from(parameters), setup_from(settings))));
}

val open_prefix(const LoadedInstance& loaded, std::uint32_t arrivals) {
  return val(std::make_shared<LoadedInstance>(
      LoadedInstance{loaded.stored, std::min(loaded.until, arrivals)}));
}

Object outline_of(const Instance& instance, const Seats& seats) {
  const std::vector<std::uint32_t> capacities = seats.capacities();
  return Object()
      .set("classSizes", to_js(seats.sizes(instance.classes())))
      .set("capacities", capacities.empty() ? val::undefined() : to_js(capacities))
      .set("phases", to_js(instance.phases()));
}

val outline(const LoadedInstance& loaded) {
  const Instance& instance = loaded.instance();
  const Seats& seats = loaded.seats();
  const std::uint32_t agents = seats.owner(instance.classes().agents() - 1) + 1;
  Setup as_listed;
  as_listed.until = loaded.until;
  const Arrivals arrivals(instance, as_listed);
  double edges = 0;
  std::vector<Agent> owners;
  arrivals.for_each([&](std::uint32_t /*index*/, const Item& item) {
    Likers likers = item.likers;
    if (agents < instance.classes().agents()) {
      owners.clear();
      seats.append_owners(likers, owners);
      likers = owners;
    }
    edges += static_cast<double>(likers.size()) * item.count;
  });
  return outline_of(instance, seats)
      .set("storedLikes", static_cast<double>(instance.stored_likes()))
      .set("size", Object()
                       .set("classes", instance.classes().count())
                       .set("agents", agents)
                       .set("items", arrivals.count())
                       .set("edges", edges));
}

val graph(const LoadedInstance& loaded) { return graph_to_js(loaded.instance(), loaded.seats()); }

}  // namespace

Setup LoadedInstance::setup(const val& settings) const {
  Setup setup = setup_from(settings, stored->names);
  setup.until = until;
  return setup;
}

void LoadedInstance::check_pair(ClassId i, ClassId j) const {
  const double classes = instance().classes().count();
  for (const ClassId id : {i, j}) check_range("a class of the pair", id + 1.0, 1, classes, true);
}

val LoadedInstance::report_to_js(Report report) const {
  report.loads = seats().sums(std::move(report.loads));
  return to_js(report);
}

val graph_to_js(const Instance& instance, const Seats& seats) {
  std::vector<std::uint32_t> offsets{0};
  std::vector<Agent> likers;
  std::vector<std::uint32_t> counts;
  likers.reserve(instance.stored_likes());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    seats.append_owners(item.likers, likers);
    offsets.push_back(static_cast<std::uint32_t>(likers.size()));
    counts.push_back(item.count);
  }
  return outline_of(instance, seats)
      .set("offsets", to_js(offsets))
      .set("likers", to_js(likers))
      .set("counts", to_js(counts));
}

EMSCRIPTEN_BINDINGS(loaded) {
  emscripten::class_<LoadedInstance>("LoadedInstance")
      .smart_ptr<std::shared_ptr<LoadedInstance>>("LoadedInstancePointer");
  emscripten::function("openGraph", &Guarded<open_graph>::call);
  emscripten::function("openFamily", &Guarded<open_family>::call);
  emscripten::function("openPrefix", &Guarded<open_prefix>::call);
  emscripten::function("outline", &Guarded<outline>::call);
  emscripten::function("graph", &Guarded<graph>::call);
}

}  // namespace classmatch::wasm
