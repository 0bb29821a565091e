#include "loaded_instance.hpp"

#include "checks.hpp"
#include "families/table.hpp"

namespace classmatch::wasm {

struct Size {
  std::uint32_t classes;
  std::uint32_t agents;
  std::uint32_t items;
  std::uint64_t edges;
};
CLASSMATCH_FIELDS(Size, classes, agents, items, edges);

struct Outline {
  std::vector<std::uint32_t> class_sizes;
  std::optional<std::vector<std::uint32_t>> capacities;
  std::optional<Prefer> prefer;
  std::vector<Phase> phases;
  std::size_t stored_likes;
  Size size;
};
CLASSMATCH_FIELDS(Outline, class_sizes, capacities, prefer, phases, stored_likes, size);

namespace {

using Pointer = std::shared_ptr<LoadedInstance>;

Pointer load(std::shared_ptr<StoredInstance> stored, std::uint32_t until = limits::arrivals) {
  return std::make_shared<LoadedInstance>(LoadedInstance{{}, std::move(stored), until});
}

Pointer open_graph(const Graph& graph, const val& names) {
  return load(std::make_shared<StoredInstance>(Generated{instance_of(graph)}, names));
}

Pointer open_family(const std::string& id, const val& parameters, const val& settings) {
  const FamilyRow& family = family_for(id);
  const Arguments arguments =
      arguments_for(family, parameters_from(parameters), setup_from(settings));
  return load(std::make_shared<StoredInstance>(family.make(arguments)));
}

Pointer open_prefix(const LoadedInstance& loaded, std::uint32_t arrivals) {
  return load(loaded.stored, std::min(loaded.until, arrivals));
}

void set_forecast(const LoadedInstance& loaded, const Graph& forecast) {
  loaded.stored->forecast = instance_of(forecast);
}

Outline outline(const LoadedInstance& loaded) {
  const Instance& instance = loaded.instance();
  Setup as_listed;
  as_listed.until = loaded.until;
  const Arrivals arrivals(instance, as_listed);
  Size size{instance.classes().count(), instance.classes().agents(), arrivals.count(), 0};
  arrivals.for_each([&](std::uint32_t /*index*/, const Item& item) {
    size.edges += std::uint64_t{item.count} * item.likers.size();
  });
  const Graph graph = graph_without_items(instance);
  return {graph.class_sizes, graph.capacities,        graph.prefer,
          graph.phases,      instance.stored_likes(), size};
}

Graph graph(const LoadedInstance& loaded) { return graph_of(loaded.instance()); }

}  // namespace

Setup LoadedInstance::setup(const val& settings) const {
  Setup setup = setup_from(settings, stored->names);
  setup.until = until;
  setup.cache = stored->cache;
  if (const val algorithm = settings["algorithm"];
      !algorithm.strictlyEquals(stored->latest_algorithm)) {
    stored->latest_algorithm = algorithm;
    ++stored->algorithms_seen;
  }
  if (setup.rule) setup.rule_number = stored->algorithms_seen;
  if (stored->forecast) setup.forecast = &*stored->forecast;
  return setup;
}

void LoadedInstance::check_pair(ClassId i, ClassId j) const {
  const double classes = instance().classes().count();
  for (const ClassId id : {i, j}) check_range("a class of the pair", id + 1.0, 1, classes, true);
}

EMSCRIPTEN_BINDINGS(loaded_instance) {
  emscripten::class_<LoadedInstance>("LoadedInstance").smart_ptr<Pointer>("LoadedInstancePointer");
  expose<open_graph>("openGraph");
  expose<open_family>("openFamily");
  expose<open_prefix>("openPrefix");
  expose<set_forecast>("setForecast");
  expose<outline>("outline");
  expose<graph>("graph");
}

}  // namespace classmatch::wasm
