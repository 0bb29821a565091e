#include "convert.hpp"

#include "checks.hpp"
#include "rule.hpp"

namespace classmatch::wasm {
namespace {

[[noreturn]] void refuse(const char* name, const char* kind) {
  throw Error(std::string(name) + " must be " + kind);
}

bool is_object(const val& value) {
  return !value.isNull() && value.typeOf().as<std::string>() == "object";
}

}  // namespace

std::string take_name(const char*& names) {
  std::string name;
  for (; *names != '\0' && *names != ','; ++names) {
    if (*names == '_') {
      if (names[1] >= 'a') name += static_cast<char>(*++names - 'a' + 'A');
    } else if (*names != ' ') {
      name += *names;
    }
  }
  if (*names == ',') ++names;
  return name;
}

void set_property(val& object, const char* name, const val& value) {
  if (!value.isUndefined()) object.set(val(name), value);
}

double number_from(const val& value, const char* name) {
  if (!value.isNumber()) refuse(name, "a number");
  return value.as<double>();
}

std::uint32_t whole_from(const val& value, const char* name, double low, double high) {
  const double number = number_from(value, name);
  check_range(name, number, low, high, true);
  return static_cast<std::uint32_t>(number);
}

bool flag_from(const val& value, const char* name) {
  if (!value.isTrue() && !value.isFalse()) refuse(name, "true or false");
  return value.isTrue();
}

std::string text_from(const val& value, const char* name) {
  if (!value.isString()) refuse(name, "text");
  return value.as<std::string>();
}

std::size_t length_from(const val& list, const char* name) {
  if (!is_object(list)) refuse(name, "a list");
  return whole_from(list["length"], name);
}

val property_from(const val& object, const char* name) {
  if (object.isUndefined() || object.isNull()) refuse(name, "in an object");
  return object[name];
}

std::size_t choice_from(const val& value, const char* name, std::span<const char* const> choices) {
  struct Choice {
    std::string_view id;
  };
  std::vector<Choice> rows;
  for (const char* const choice : choices) rows.push_back({choice});
  return &find_row(rows, text_from(value, name), name) - rows.data();
}

Options options_from(const val& settings, const val& names) {
  Options options;
  if (const val algorithm = settings["algorithm"]; algorithm.isString()) {
    options.algorithm = algorithm.as<std::string>();
  } else {
    options.rule = rule_from(algorithm, names);
  }
  options.gamma = number_from(settings["gamma"], "gamma");
  options.seed = whole_from(settings["seed"], "seed");
  options.trials = whole_from(settings["trials"], "trials", 1.0, 1.0 * limits::trials);
  options.order = from_js<Order>(settings["order"], "order");
  options.progress = [](double done) { val::module_property("progress")(done); };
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

val pair_to_js(double first, double second) { return to_js(Numbers{{first, second}}); }

val shares_to_js(const std::vector<Share>& shares) {
  std::vector<Agent> agents;
  std::vector<double> amounts;
  for (const Share& share : shares) {
    agents.push_back(share.agent);
    amounts.push_back(share.amount);
  }
  val object = val::object();
  set_property(object, "agents", to_js(agents));
  set_property(object, "amounts", to_js(amounts));
  return object;
}

val current_error() {
  std::string message;
  val object = val::object();
  try {
    throw;
  } catch (const Error& error) {
    message = error.what();
  } catch (const std::exception&) {  // Only a failed allocation throws anything else.
    message = "out of memory: this needs more than the 2 GB available";
    set_property(object, "outOfMemory", val(true));
  }
  set_property(object, "error", val(message));
  return object;
}

}  // namespace classmatch::wasm
