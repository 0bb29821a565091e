// Structs cross the boundary as objects. Each is declared once, for both directions.
#pragma once

#include <array>
#include <string>

#include "classmatch/classmatch.hpp"
#include "metrics/table.hpp"

/// Lists a struct's fields in their order. It binds them all by position, so a field that is left
/// out here stops the build. JavaScript gets the names in camelCase, less a final underscore.
#define CLASSMATCH_FIELDS(Struct, ...)                \
  template <>                                         \
  struct Fields<Struct> {                             \
    template <class Self, class Visit>                \
    static void each(Self& self, Visit visit) {       \
      auto& [__VA_ARGS__] = self;                     \
      visit_fields(#__VA_ARGS__, visit, __VA_ARGS__); \
    }                                                 \
  }

/// Names the values of an enum, in their order. An enum without names crosses as its number.
#define CLASSMATCH_ENUM(Enum, ...)                  \
  template <>                                       \
  struct EnumNames<Enum> {                          \
    static constexpr std::array names{__VA_ARGS__}; \
  }

namespace classmatch::wasm {

template <class Struct>
struct Fields;

template <class Struct>
concept HasFields = requires {
  sizeof(Fields<Struct>);
};

template <class Enum>
struct EnumNames;

template <class Enum>
concept HasNames = requires {
  sizeof(EnumNames<Enum>);
};

/// Removes the first name from a list with commas between, and returns it in camelCase.
std::string take_name(const char*& names);

template <class Visit, class... Field>
void visit_fields(const char* names, Visit visit, Field&... fields) {
  (visit(take_name(names).c_str(), fields), ...);
}

CLASSMATCH_ENUM(Order, "given", "shuffled", "iid");
CLASSMATCH_ENUM(Denominator, "optimum", "envy", "share");
CLASSMATCH_ENUM(Prefer, "none", "low", "high");
CLASSMATCH_FIELDS(Report, trials, loads, class_values, usw, opt, usw_ratio, optimistic, cef, cef_at,
                  worst_cef, worst_cef_at, worst_cef_exact, cef1, prop_shares, cprop, guarantee,
                  intervals, wasted, cef_values, worst_cef_values, scores, cmms);
CLASSMATCH_FIELDS(Guarantee, usw, cef, cprop, cef1);
CLASSMATCH_FIELDS(Intervals, usw_ratio, cef, worst_cef, cprop, cmms);
CLASSMATCH_FIELDS(Envy, arrival, envious, envied);
CLASSMATCH_FIELDS(EnvyValues, value, optimistic);
CLASSMATCH_FIELDS(Scores, total, mean, counts);
CLASSMATCH_FIELDS(Scores::Count, score, placed);
CLASSMATCH_FIELDS(Phase, name, end);

}  // namespace classmatch::wasm
