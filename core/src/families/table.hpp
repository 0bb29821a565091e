// The table of families, from which validation, --help, links and the page's controls derive.
#pragma once

#include "families/family.hpp"

namespace classmatch {

/// Some families have one large class beside many small ones.
enum class ClassKind : std::uint8_t { all, small, large };

/// The part of an instance that a parameter changes, which the page highlights.
struct InstancePart {
  std::string_view phase{};  ///< The name of a phase, or empty for all the arrivals.
  ClassKind classes = ClassKind::all;
};

struct Parameter {
  std::string_view id;
  std::string_view label;
  std::string_view help;  ///< What the parameter does, for someone who has not read the paper.
  double low;
  double high;
  std::optional<double> fallback;  ///< The default. If it is empty, the parameter follows γ.
  bool whole;
  double comfortable;  ///< Where a slider should end.
  InstancePart part{};
  std::string_view group{};  ///< Its heading, in a family that has many parameters.
};

enum class Nature : std::uint8_t {
  typical,   ///< It is drawn at random from the seed.
  hard,      ///< It is built to reach a guarantee or a bound.
  adaptive,  ///< It is hard, and built anew for each algorithm.
};

struct FamilyRow {
  std::string_view id;
  std::string_view name;
  std::string_view look_for;  ///< What happens in the instance, and what that shows.
  Nature nature;
  Generated (*make)(const Arguments& arguments);
  std::vector<Parameter> parameters;
};

const std::vector<FamilyRow>& families();

const FamilyRow& family_for(std::string_view id);

/// Checks the parameters and fills in the rest. Throws Error on an unknown name or a bad value.
Arguments arguments_for(const FamilyRow& family, const Parameters& parameters, const Setup& setup);

// Each generator is in the file of its name, or in that of the construction that it varies.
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
