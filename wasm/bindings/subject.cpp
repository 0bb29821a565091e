// Instances in and out.
#include "subject.hpp"

#include <emscripten/bind.h>

#include "families/table.hpp"

namespace classmatch::wasm {
namespace {

val open_graph(const val& graph) {
  Instance instance{Classes(words_from(graph["classSizes"]))};
  instance.reserve(graph["counts"]["length"].as<std::uint32_t>(),
                   graph["likers"]["length"].as<std::uint32_t>());
  const auto offsets = words_from(graph["offsets"]);
  const auto likers = words_from(graph["likers"]);
  const auto counts = words_from(graph["counts"]);
  for (std::size_t at = 0; at < counts.size(); ++at) {
    instance.add_item(Likers(likers).subspan(offsets[at], offsets[at + 1] - offsets[at]),
                      counts[at]);
  }
  const val phases = graph["phases"];
  for (int at = 0; at < phases["length"].as<int>(); ++at) {
    instance.add_phase(phases[at]["name"].as<std::string>(), phases[at]["end"].as<std::uint32_t>());
  }
  return val(std::make_shared<Subject>(Generated{std::move(instance)}));
}

val open_family(const std::string& id, const val& parameters, const val& options) {
  const FamilyRow& family = family_for(id);
  return val(std::make_shared<Subject>(
      family.make(arguments_for(family, parameters_from(parameters), options_from(options)))));
}

Object outline_of(const Instance& instance) {
  std::vector<std::uint32_t> sizes;
  for (ClassId i = 0; i < instance.classes().count(); ++i)
    sizes.push_back(instance.classes().size(i));
  const auto phase_to_js = [](const Phase& phase) -> val {
    return Object().text("name", phase.name).set("end", phase.end);
  };
  return Object()
      .set("classSizes", typed_array(sizes))
      .set("phases", list(instance.phases(), phase_to_js));
}

val outline(const Subject& subject) {
  const Instance& instance = subject.instance();
  return outline_of(instance)
      .set("storedLikes", static_cast<double>(instance.stored_likes()))
      .set("size", Object()
                       .set("classes", instance.classes().count())
                       .set("agents", instance.classes().agents())
                       .set("items", instance.arrivals())
                       .set("edges", static_cast<double>(instance.edges())));
}

val graph(const Subject& subject) { return graph_to_js(subject.instance()); }

}  // namespace

val graph_to_js(const Instance& instance) {
  std::vector<std::uint32_t> offsets{0};
  std::vector<std::uint32_t> counts;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    offsets.push_back(offsets.back() + static_cast<std::uint32_t>(item.likers.size()));
    counts.push_back(item.count);
  }
  const Agent* const likers = counts.empty() ? nullptr : instance.item(0).likers.data();
  return outline_of(instance)
      .set("offsets", typed_array(offsets))
      .set("likers", typed_array(likers, instance.stored_likes()))
      .set("counts", typed_array(counts));
}

EMSCRIPTEN_BINDINGS(subject) {
  emscripten::class_<Subject>("Subject").smart_ptr<std::shared_ptr<Subject>>("SubjectPointer");
  emscripten::function("openGraph", &Guarded<open_graph>::call);
  emscripten::function("openFamily", &Guarded<open_family>::call);
  emscripten::function("outline", &Guarded<outline>::call);
  emscripten::function("graph", &Guarded<graph>::call);
}

}  // namespace classmatch::wasm
