// The one way across the boundary: plain values, typed arrays and structs are copied in both
// directions. Nothing handed out is a view, since views become empty when the memory grows.
#pragma once

#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <optional>
#include <span>
#include <string_view>

#include "algorithms/setup.hpp"
#include "fields.hpp"

namespace classmatch::wasm {

using emscripten::val;

/// A struct that derives from this stays in WebAssembly memory, and JavaScript holds a handle.
struct Handle {};

template <class T>
inline constexpr bool is_optional = false;
template <class T>
inline constexpr bool is_optional<std::optional<T>> = true;
template <class T>
inline constexpr bool is_vector = false;
template <class T>
inline constexpr bool is_vector<std::vector<T>> = true;

/// A vector of numbers that crosses as an ordinary array, and not as a typed one.
struct Numbers : std::vector<double> {};

/// Shares cross as two typed arrays, which is far quicker than an object for each.
val shares_to_js(const std::vector<Share>& shares);
val pair_to_js(double first, double second);
/// Leaves out a property that is undefined.
void set_property(val& object, const char* name, const val& value);

// NOLINTBEGIN(misc-no-recursion): each call is for a smaller type.
template <class T>
val to_js(const T& value) {
  if constexpr (HasFields<T>) {
    val object = val::object();
    Fields<T>::each(value, [&](const char* name, const auto& field) {
      set_property(object, name, to_js(field));
    });
    return object;
  } else if constexpr (HasNames<T>) {
    return val(EnumNames<T>::names.at(static_cast<std::size_t>(value)));
  } else if constexpr ((std::is_arithmetic_v<T> && !std::is_same_v<T, bool>) || std::is_enum_v<T>) {
    return val(static_cast<double>(value));
  } else if constexpr (std::is_convertible_v<T, std::string_view>) {
    return val(std::string(value));
  } else if constexpr (std::is_same_v<T, Interval>) {
    return pair_to_js(value.low, value.high);
  } else if constexpr (std::is_same_v<T, std::optional<Envy>>) {
    return value ? to_js(*value) : val::null();
  } else if constexpr (is_optional<T>) {
    return value ? to_js(*value) : val::undefined();
  } else if constexpr (std::is_same_v<T, std::vector<Share>>) {
    return shares_to_js(value);
  } else if constexpr (is_vector<T> || std::is_same_v<T, Numbers>) {
    if constexpr (is_vector<T> && std::is_arithmetic_v<typename T::value_type>) {
      return val(emscripten::typed_memory_view(value.size(), value.data())).call<val>("slice");
    } else {
      val array = val::array();
      for (const auto& element : value) array.call<void>("push", to_js(element));
      return array;
    }
  } else {
    return val(value);  // This is a bool, a val, or a shared_ptr to a Handle.
  }
}

// Each of these throws Error, naming the value, unless it is of the right type. What comes in may
// be from a worker that has run a stranger's code.
double number_from(const val& value, const char* name);
std::uint32_t whole_from(const val& value, const char* name, double low = 0,
                         double high = UINT32_MAX);
bool flag_from(const val& value, const char* name);
std::string text_from(const val& value, const char* name);
std::size_t length_from(const val& list, const char* name);
val property_from(const val& object, const char* name);
std::size_t choice_from(const val& value, const char* name, std::span<const char* const> choices);

template <class T>
T from_js(const val& value, const char* name = "a value") {
  if constexpr (HasFields<T>) {
    T result{};
    Fields<T>::each(result, [&]<class Field>(const char* key, Field& field) {
      field = from_js<Field>(property_from(value, key), key);
    });
    return result;
  } else if constexpr (HasNames<T>) {
    return static_cast<T>(choice_from(value, name, EnumNames<T>::names));
  } else if constexpr (std::is_same_v<T, bool>) {
    return flag_from(value, name);
  } else if constexpr (std::is_floating_point_v<T>) {
    return number_from(value, name);
  } else if constexpr (std::is_integral_v<T> || std::is_enum_v<T>) {
    return static_cast<T>(whole_from(value, name, 0.0, sizeof(T) == 1 ? 255.0 : 4294967295.0));
  } else if constexpr (std::is_same_v<T, std::string>) {
    return text_from(value, name);
  } else if constexpr (std::is_same_v<T, Interval>) {
    return {number_from(property_from(value, "0"), name), number_from(value[1], name)};
  } else if constexpr (is_optional<T>) {
    if (value.isUndefined() || value.isNull()) return std::nullopt;
    return from_js<typename T::value_type>(value, name);
  } else if constexpr (is_vector<T>) {
    T result(length_from(value, name));
    if constexpr (std::is_arithmetic_v<typename T::value_type>) {
      if (result.empty()) return result;
      val(emscripten::typed_memory_view(result.size(), result.data())).call<void>("set", value);
    } else {
      for (std::size_t at = 0; at < result.size(); ++at) {
        result[at] = from_js<typename T::value_type>(value[at], name);
      }
    }
    return result;
  } else {
    static_assert(std::is_same_v<T, val>);
    return value;
  }
}
// NOLINTEND(misc-no-recursion)

/// The values of a function at every hundredth from 0 to 1.
template <class Function>
Numbers sampled(Function function) {
  Numbers samples;
  for (int n = 0; n <= 100; ++n) samples.push_back(function(n / 100.0));
  return samples;
}

/// From a list of [name, value].
Parameters parameters_from(const val& entries);
/// `names` holds the names of the classes and agents for a rule, which else gets plain ones.
Options options_from(const val& settings, const val& names = val::undefined());
Setup setup_from(const val& settings, const val& names = val::undefined());

/// The object `{ error }` for the exception that is being handled.
val current_error();

template <class T>
concept IsHandle = std::is_base_of_v<Handle, std::remove_cvref_t<T>>;

template <auto Function>
struct Exposed;

template <class Result, class... Arguments, Result (*Function)(Arguments...)>
struct Exposed<Function> {
  template <class T>
  using Incoming = std::conditional_t<IsHandle<T>, T, const val&>;

  template <class T>
  static decltype(auto) convert(Incoming<T> argument) {
    if constexpr (IsHandle<T>) {
      return argument;
    } else {
      return from_js<std::remove_cvref_t<T>>(argument, "an argument");
    }
  }

  static val call(Incoming<Arguments>... arguments) {
    try {
      if constexpr (std::is_void_v<Result>) {
        Function(convert<Arguments>(arguments)...);
        return val::undefined();
      } else {
        return to_js(Function(convert<Arguments>(arguments)...));
      }
    } catch (const std::exception&) {
      return current_error();
    }
  }
};

/// Offers a function to JavaScript, with its arguments and its result converted. An exception
/// comes back as `{ error }`, since throwing it in JavaScript from here would skip the destructors.
template <auto Function>
void expose(const char* name) {
  emscripten::function(name, &Exposed<Function>::call);
}

}  // namespace classmatch::wasm
