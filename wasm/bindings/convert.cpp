#include "convert.hpp"

#include "checks.hpp"

namespace classmatch::wasm {
namespace {

val to_js(const std::optional<Envy>& envy) {
  if (!envy) return val::null();
  return Object()
      .set("arrival", envy->arrival)
      .set("envious", envy->envious)
      .set("envied", envy->envied);
}

}  // namespace

Object& Object::set(const char* key, const val& value) {
  object_.set(val(key), value);
  return *this;
}
Object& Object::set(const char* key, double value) { return set(key, val(value)); }
Object& Object::set(const char* key, std::optional<double> value) {
  return value ? set(key, *value) : *this;
}
Object& Object::text(const char* key, std::string_view value) {
  return set(key, val(std::string(value)));
}
Object& Object::flag(const char* key, bool value) { return set(key, val(value)); }

std::uint32_t whole_from(const val& object, const char* name, double low, double high) {
  const auto value = object[name].as<double>();
  check_range(name, value, low, high, true);
  return static_cast<std::uint32_t>(value);
}

std::vector<std::uint32_t> words_from(const val& array) {
  std::vector<std::uint32_t> words(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(words.size(), words.data())).call<void>("set", array);
  return words;
}

Options options_from(const val& options) {
  return {options["algorithm"].as<std::string>(), options["gamma"].as<double>(),
          whole_from(options, "seed", 0, UINT32_MAX),
          whole_from(options, "trials", 1, limits::trials)};
}

Parameters parameters_from(const val& entries) {
  Parameters parameters;
  for (int at = 0; at < entries["length"].as<int>(); ++at) {
    parameters[entries[at][0].as<std::string>()] = entries[at][1].as<double>();
  }
  return parameters;
}

val to_js(const Interval& interval) {
  return list(std::initializer_list<double>{interval.low, interval.high},
              [](double x) { return x; });
}

val to_js(const Guarantee& guarantee) {
  return Object()
      .set("usw", guarantee.usw)
      .set("cef", guarantee.cef)
      .set("cprop", guarantee.cprop)
      .set("cef1", guarantee.cef1);
}

val to_js(const Report& report) {
  Object result;
  result.set("trials", report.trials)
      .set("loads", typed_array(report.loads))
      .set("classValues", typed_array(report.class_values))
      .set("usw", report.usw)
      .set("opt", report.opt)
      .set("uswRatio", report.usw_ratio)
      .set("optimistic", list(report.optimistic, [](const auto& row) { return typed_array(row); }))
      .set("cef", report.cef)
      .set("cefAt", to_js(report.cef_at))
      .set("worstCef", report.worst_cef)
      .set("worstCefAt", to_js(report.worst_cef_at))
      .flag("worstCefExact", report.worst_cef_exact)
      .set("cef1", report.cef1)
      .set("propShares", typed_array(report.prop_shares))
      .set("cprop", report.cprop)
      .set("guarantee", to_js(report.guarantee));
  if (const auto& intervals = report.intervals) {
    result.set("intervals", Object()
                                .set("uswRatio", to_js(intervals->usw_ratio))
                                .set("cef", to_js(intervals->cef))
                                .set("worstCef", to_js(intervals->worst_cef))
                                .set("cprop", to_js(intervals->cprop)));
  }
  return result;
}

val to_js(std::span<const Share> shares) {
  std::vector<Agent> agents;
  std::vector<double> amounts;
  for (const Share& share : shares) {
    agents.push_back(share.agent);
    amounts.push_back(share.amount);
  }
  return Object().set("agents", typed_array(agents)).set("amounts", typed_array(amounts));
}

}  // namespace classmatch::wasm
