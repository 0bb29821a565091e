// The guarantees and bounds of the paper, as functions.
#pragma once

#include <numbers>

namespace classmatch {

/// δ(γ) = 1 − e^(γ−1)/(1+γ), the welfare that EFTT and Hybrid Ranking guarantee.
double usw_guarantee(double gamma);

/// 1 − e^(−γ), the CEF and CPROP that EFTT guarantees.
double eftt_fairness_guarantee(double gamma);

/// y + y²/2 + c y³. OCS selects an agent with guiding load y with probability at least 1 − e^−that.
inline double ocs_exponent(double y) {
  constexpr double c = (4 - 2 * std::numbers::sqrt3) / 3;
  return y + y * y / 2 + c * y * y * y;
}

/// ρ(γ), the CPROP that EFTT rounded by OCS guarantees. γ may be infinite.
double ocs_guarantee(double gamma);

/// g(z). In the dual solution, an agent at load or rank z is credited with this part of what it
/// receives, and the item with the rest.
double potential(double gamma, double z);

/// G(z), the integral of g from 0.
double potential_integral(double gamma, double z);

/// The most welfare that a non-wasteful α-CEF algorithm can guarantee (paper §4.2). It is δ(α).
inline double price_of_fairness(double alpha) { return usw_guarantee(alpha); }

/// The earlier bound, 1/(1+α), of Hajiaghayi et al.
inline double older_price_of_fairness(double alpha) { return 1 / (1 + alpha); }

}  // namespace classmatch
