#include "convert.hpp"

#include <array>

#include "checks.hpp"
#include "rule.hpp"

namespace classmatch::wasm {
namespace {

struct OrderRow {
  std::string_view id;
  Order order;
};

constexpr std::array orders{OrderRow{"given", Order::given}, OrderRow{"shuffled", Order::shuffled},
                            OrderRow{"iid", Order::iid}};

/// Reads each kind of option.
struct OptionReader {
  const val& settings;
  const val& names;

  void operator()(const char* name, double& field) const { field = settings[name].as<double>(); }
  void operator()(const char* name, std::uint32_t& field) const {
    const bool trials = std::string_view(name) == "trials";
    field = whole_from(settings, name, trials ? 1 : 0, trials ? limits::trials : UINT32_MAX);
  }
  void operator()(const char* name, std::string& field) const {
    if (settings[name].isString()) field = settings[name].as<std::string>();
  }
  void operator()(const char* name, Order& field) const {
    field = find_row(orders, settings[name].as<std::string>(), name).order;
  }
  /// JavaScript passes a rule in place of the id.
  void operator()(const char* /*name*/, Rule& field) const {
    if (!settings["algorithm"].isString()) field = rule_from(settings["algorithm"], names);
  }
};

}  // namespace

std::string take_name(const char*& names) {
  std::string name;
  for (; *names != '\0' && *names != ','; ++names) {
    if (*names == '_') {
      name += static_cast<char>(*++names - 'a' + 'A');
    } else if (*names != ' ') {
      name += *names;
    }
  }
  if (*names == ',') ++names;
  return name;
}

Object& Object::set(const char* key, const val& value) {
  if (!value.isUndefined()) object_.set(val(key), value);
  return *this;
}
Object& Object::set(const char* key, double value) { return set(key, val(value)); }
Object& Object::set(const char* key, std::optional<double> value) { return set(key, to_js(value)); }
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
  if (array.isUndefined()) return {};
  std::vector<std::uint32_t> words(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(words.size(), words.data())).call<void>("set", array);
  return words;
}

Options options_from(const val& settings, const val& names) {
  Options options;
  Fields<Options>::each(options, OptionReader{settings, names});
  return options;
}

Setup setup_from(const val& settings, const val& names) {
  return resolve(options_from(settings, names));
}

Parameters parameters_from(const val& entries) {
  Parameters parameters;
  for (int at = 0; at < entries["length"].as<int>(); ++at) {
    parameters[entries[at][0].as<std::string>()] = entries[at][1].as<double>();
  }
  return parameters;
}

val to_js(double number) { return val(number); }
val to_js(bool flag) { return val(flag); }
val to_js(const std::string& text) { return val(text); }
val to_js(Order order) { return val(std::string(orders.at(static_cast<std::size_t>(order)).id)); }
val to_js(const Rule& /*rule*/) { return val::undefined(); }
val to_js(const std::optional<Envy>& envy) { return envy ? to_js(*envy) : val::null(); }
val to_js(const Report& report) { return to_js<Report>(report); }

val to_js(const Interval& interval) {
  return list(std::initializer_list<double>{interval.low, interval.high},
              [](double x) { return x; });
}

val to_js(const std::vector<Share>& shares) {
  std::vector<Agent> agents;
  std::vector<double> amounts;
  for (const Share& share : shares) {
    agents.push_back(share.agent);
    amounts.push_back(share.amount);
  }
  return Object().set("agents", typed_array(agents)).set("amounts", typed_array(amounts));
}

}  // namespace classmatch::wasm
