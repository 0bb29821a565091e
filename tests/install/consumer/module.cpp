// Linking this as a shared library fails unless the core is position-independent.
#include <classmatch/classmatch.hpp>

extern "C" double welfare_of_two_phase() {
  return classmatch::run(classmatch::generate("two-phase", {}, {})).usw_ratio;
}
