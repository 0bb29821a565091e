// Structs cross the boundary as objects. Each is declared once, for both directions.
#pragma once

#include <string>

#include "classmatch/classmatch.hpp"

/// Lists a struct's fields in their order. It binds them all by position, so a field that is left
/// out here stops the build. JavaScript gets the names in camelCase.
#define CLASSMATCH_FIELDS(Struct, ...)                \
  template <>                                         \
  struct Fields<Struct> {                             \
    template <class Whole, class Visit>               \
    static void each(Whole& whole, Visit visit) {     \
      auto& [__VA_ARGS__] = whole;                    \
      visit_fields(#__VA_ARGS__, visit, __VA_ARGS__); \
    }                                                 \
  }

namespace classmatch::wasm {

template <class Struct>
struct Fields;

template <class Struct>
concept HasFields = requires {
  sizeof(Fields<Struct>);
};

/// Takes the first of some names with commas between, and returns it in camelCase.
std::string take_name(const char*& names);

template <class Visit, class... Field>
void visit_fields(const char* names, Visit visit, Field&... fields) {
  (visit(take_name(names).c_str(), fields), ...);
}

CLASSMATCH_FIELDS(Options, algorithm, gamma, seed, trials, order, rule);
CLASSMATCH_FIELDS(Report, trials, loads, class_values, usw, opt, usw_ratio, optimistic, cef, cef_at,
                  worst_cef, worst_cef_at, worst_cef_exact, cef1, prop_shares, cprop, guarantee,
                  intervals, wasted);
CLASSMATCH_FIELDS(Guarantee, usw, cef, cprop, cef1);
CLASSMATCH_FIELDS(Intervals, usw_ratio, cef, worst_cef, cprop);
CLASSMATCH_FIELDS(Envy, arrival, envious, envied);
CLASSMATCH_FIELDS(Phase, name, end);

}  // namespace classmatch::wasm
