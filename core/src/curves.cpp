#include "curves.hpp"

#include <cmath>

namespace classmatch {

double usw_guarantee(double gamma) { return 1 - std::exp(gamma - 1) / (1 + gamma); }

double eftt_fairness_guarantee(double gamma) { return -std::expm1(-gamma); }

}  // namespace classmatch
