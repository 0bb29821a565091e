// Hands the tables of algorithms, families and metrics to JavaScript, with the limits and the
// paper's curves.
#include <emscripten/heap.h>
#include <malloc.h>

#include "convert.hpp"
#include "curves.hpp"
#include "families/table.hpp"
#include "metrics/table.hpp"
#include "search/small_instance.hpp"

namespace classmatch::wasm {

// wasm/src/core/bindings.ts describes the fields of these.
struct AlgorithmInfo {
  std::string_view id, name, summary;
  bool whole, randomized, certified, uses_gamma, online, needs_forecast, ours;
  std::vector<Guarantee> guarantees;
};
struct ParameterInfo {
  std::string_view id, label, help, group, phase;
  decltype(Parameter::part.classes) classes;
  double min, max;
  std::optional<double> default_;
  bool whole;
  double comfortable;
};
struct FamilyInfo {
  std::string_view id, name, look_for;
  Nature nature;
  std::vector<ParameterInfo> parameters;
};
struct MetricInfo {
  std::string_view id, name, definition, guarantee;
  bool estimated;
  Denominator denominator;
  bool every_moment;
};
struct Defaults {
  std::string algorithm;
  double gamma;
  std::uint32_t seed, trials;
  Order order;
};
struct Limits {
  std::uint32_t agents, classes, arrivals, stored_likes, trials, hunt_agents, hunt_items;
};
struct Catalogue {
  std::vector<AlgorithmInfo> algorithms;
  std::vector<FamilyInfo> families;
  std::vector<MetricInfo> metrics;
  Numbers bound, older_bound;
  Defaults defaults;
  Limits limits;
};
struct MemoryUse {
  std::size_t size, used;
};

CLASSMATCH_ENUM(decltype(Parameter::part.classes), "all", "small", "large");
CLASSMATCH_ENUM(Nature, "typical", "hard", "adaptive");
CLASSMATCH_FIELDS(AlgorithmInfo, id, name, summary, whole, randomized, certified, uses_gamma,
                  online, needs_forecast, ours, guarantees);
CLASSMATCH_FIELDS(ParameterInfo, id, label, help, group, phase, classes, min, max, default_, whole,
                  comfortable);
CLASSMATCH_FIELDS(FamilyInfo, id, name, look_for, nature, parameters);
CLASSMATCH_FIELDS(MetricInfo, id, name, definition, guarantee, estimated, denominator,
                  every_moment);
CLASSMATCH_FIELDS(Defaults, algorithm, gamma, seed, trials, order);
CLASSMATCH_FIELDS(Limits, agents, classes, arrivals, stored_likes, trials, hunt_agents, hunt_items);
CLASSMATCH_FIELDS(Catalogue, algorithms, families, metrics, bound, older_bound, defaults, limits);
CLASSMATCH_FIELDS(MemoryUse, size, used);

namespace {

AlgorithmInfo info_of(const AlgorithmRow& row, const Numbers& gammas) {
  std::vector<Guarantee> guarantees;
  for (const double gamma : gammas) {
    guarantees.push_back(row.guarantee(row.threshold(gamma)));
  }
  return {row.id,
          row.name,
          row.summary,
          row.items == Items::whole,
          row.randomized == Randomized::yes,
          row.proof != Proof::none,
          !row.fixed_threshold,
          row.knows != Knows::everything,
          row.knows == Knows::forecast,
          row.ours,
          guarantees};
}

FamilyInfo info_of(const FamilyRow& row) {
  FamilyInfo info{row.id, row.name, row.look_for, row.nature, {}};
  for (const Parameter& one : row.parameters) {
    info.parameters.push_back({one.id, one.label, one.help, one.group, one.part.phase,
                               one.part.classes, one.low, one.high, one.fallback, one.whole,
                               one.comfortable});
  }
  return info;
}

MetricInfo info_of(const MetricRow& row) {
  return {
      row.id,          row.name,        row.definition, row.guarantee_id, row.interval != nullptr,
      row.denominator, row.every_moment};
}

Catalogue catalogue(bool with_guarantees) {
  const Options usual;
  Catalogue all{.bound = sampled(price_of_fairness),
                .older_bound = sampled(older_price_of_fairness),
                .defaults = {usual.algorithm, usual.gamma, usual.seed, usual.trials, usual.order},
                .limits = {limits::agents, limits::classes, limits::arrivals, limits::stored_likes,
                           limits::trials, SmallInstance::most_agents, SmallInstance::most_items}};
  const Numbers gammas = with_guarantees ? sampled([](double x) { return x; }) : Numbers{};
  for (const auto& row : algorithms()) all.algorithms.push_back(info_of(row, gammas));
  for (const auto& row : families()) all.families.push_back(info_of(row));
  for (const auto& row : metrics()) all.metrics.push_back(info_of(row));
  return all;
}

MemoryUse memory() {
  return {emscripten_get_heap_size(), static_cast<std::size_t>(mallinfo().uordblks)};
}

void check_options(const val& options) { setup_from(options); }

void check_family(const std::string& family, const val& parameters) {
  arguments_for(family_for(family), parameters_from(parameters), {});
}

}  // namespace

EMSCRIPTEN_BINDINGS(catalogue) {
  expose<catalogue>("catalogue");
  expose<check_options>("checkOptions");
  expose<check_family>("checkFamily");
  expose<memory>("memory");
}

}  // namespace classmatch::wasm
