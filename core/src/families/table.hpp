// The table of families, from which validation, --help, links and the page's controls derive.
#pragma once

#include "families/family.hpp"

namespace classmatch {

struct Parameter {
  std::string_view id;
  std::string_view label;
  double low;
  double high;
  std::optional<double> fallback;  ///< Empty if it follows γ.
  bool whole;
  double comfortable;  ///< Where a slider should end.
};

enum class Nature : std::uint8_t {
  typical,   ///< Drawn from the seed.
  hard,      ///< Built to land on a guarantee or a bound.
  adaptive,  ///< Hard, and built anew against each algorithm.
};

struct FamilyRow {
  std::string_view id;
  std::string_view name;
  std::string_view look_for;
  Nature nature;
  Generated (*make)(const Arguments& arguments);
  std::vector<Parameter> parameters;
};

const std::vector<FamilyRow>& families();

const FamilyRow& family_for(std::string_view id);

/// Checks the parameters and fills in the rest. Throws Error on an unknown name or a bad value.
Arguments arguments_for(const FamilyRow& family, const Parameters& parameters, const Setup& setup);

// Each in the file of its name, or of the construction that it varies.
Generated two_phase(const Arguments& arguments);
Generated two_phase_flat(const Arguments& arguments);
Generated tapered(const Arguments& arguments);
Generated gauntlet(const Arguments& arguments);
Generated envy_trap(const Arguments& arguments);
Generated both_tight(const Arguments& arguments);
Generated adaptive(const Arguments& arguments);
Generated lone_agent(const Arguments& arguments);
Generated one_sided(const Arguments& arguments);
Generated rideshare(const Arguments& arguments);
Generated triangular(const Arguments& arguments);
Generated random_family(const Arguments& arguments);

}  // namespace classmatch
