// Copies between C++ and JavaScript. Nothing handed out is a view: views empty when memory grows.
#pragma once

#include <emscripten/val.h>

#include <optional>
#include <span>
#include <string_view>

#include "algorithms/setup.hpp"
#include "fields.hpp"

namespace classmatch::wasm {

using emscripten::val;

/// Builds a JavaScript object. What is empty or undefined is left out.
class Object {
 public:
  Object& set(const char* key, const val& value);
  Object& set(const char* key, double value);
  Object& set(const char* key, std::optional<double> value);
  Object& text(const char* key, std::string_view value);
  Object& flag(const char* key, bool value);
  operator val() const { return object_; }

 private:
  val object_ = val::object();
};

template <class T>
val typed_array(const T* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data)).call<val>("slice");
}

template <class T>
val typed_array(const std::vector<T>& values) {
  return typed_array(values.data(), values.size());
}

template <class Range, class Convert>
val list(const Range& range, Convert convert) {
  val result = val::array();
  for (const auto& element : range) result.call<void>("push", val(convert(element)));
  return result;
}

/// A function of [0, 1], at every hundredth.
template <class Function>
val sampled(Function function) {
  val samples = val::array();
  for (int n = 0; n <= 100; ++n) samples.call<void>("push", function(n / 100.0));
  return samples;
}

val to_js(double number);
val to_js(bool flag);
val to_js(const std::string& text);
val to_js(Order order);
val to_js(const Rule& rule);
val to_js(const Interval& interval);
val to_js(const std::optional<Envy>& envy);
val to_js(const std::vector<Share>& shares);
val to_js(const Report& report);
inline val to_js(std::uint32_t number) { return to_js(static_cast<double>(number)); }
inline val to_js(std::uint64_t number) { return to_js(static_cast<double>(number)); }
template <HasFields Struct>
val to_js(const Struct& value);

template <class T>
val to_js(const std::optional<T>& value) {
  return value ? to_js(*value) : val::undefined();
}

template <class T>
val to_js(const std::vector<T>& values) {  // NOLINT(misc-no-recursion): only into another T.
  if constexpr (std::is_arithmetic_v<T>) {
    return typed_array(values);
  } else {
    return list(values, [](const T& value) { return to_js(value); });
  }
}

template <HasFields Struct>
val to_js(const Struct& value) {
  Object object;
  Fields<Struct>::each(
      value, [&](const char* name, const auto& field) { object.set(name, to_js(field)); });
  return object;
}

/// Throws Error unless the property is a whole number in [low, high].
std::uint32_t whole_from(const val& object, const char* name, double low, double high);
/// Empty if the array is undefined.
std::vector<std::uint32_t> words_from(const val& array);
Parameters parameters_from(const val& entries);
/// `names` is what a rule is told the classes and agents are called; else they get plain names.
Options options_from(const val& settings, const val& names = val::undefined());
Setup setup_from(const val& settings, const val& names = val::undefined());

/// `Guarded<f>::call` is f, except that an exception comes back as `{ error }`. Throwing it in
/// JavaScript from here would skip the destructors on the way out.
template <auto Function>
struct Guarded;

template <class... Arguments, val (*Function)(Arguments...)>
struct Guarded<Function> {
  static val call(Arguments... arguments) {
    try {
      return Function(arguments...);
    } catch (const Error& error) {
      return Object().text("error", error.what());
    } catch (const std::exception&) {  // Only a failed allocation throws anything else.
      return Object().text("error", "out of memory: this needs more than the 2 GB available");
    }
  }
};

}  // namespace classmatch::wasm
