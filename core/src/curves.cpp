#include "curves.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {

double usw_guarantee(double gamma) { return 1 - std::exp(gamma - 1) / (1 + gamma); }

double eftt_fairness_guarantee(double gamma) { return -std::expm1(-gamma); }

double ocs_guarantee(double gamma) {
  // Integration by parts gives ∫ e^−θ p′(θ) = 1 − f(γ) − ∫ f, where f(θ) = e^−θ (1 − p(θ)). Beyond
  // θ = 5, f is below 1e-22 and can be ignored.
  const auto f = [](double theta) { return std::exp(-theta - ocs_exponent(theta)); };
  const double end = std::min(gamma, 5.0);
  // Three-point Gauss–Legendre on panels this narrow is exact to rounding.
  const int panels = 1 + static_cast<int>(end * 64);
  const double width = end / panels;
  const double offset = std::sqrt(0.15) * width;
  double integral = 0;
  for (int n = 0; n < panels; ++n) {
    const double middle = (n + 0.5) * width;
    integral += (5 * f(middle - offset) + 8 * f(middle) + 5 * f(middle + offset)) * width / 18;
  }
  return -std::expm1(-end - ocs_exponent(end)) - integral;
}

double potential(double gamma, double z) {
  return z <= gamma ? std::exp(gamma - 1) / (1 + gamma) : std::exp(z - 1);
}

double potential_integral(double gamma, double z) {
  const double flat = std::min(z, gamma) * potential(gamma, 0);
  return z <= gamma ? flat : flat + std::exp(z - 1) - std::exp(gamma - 1);
}

}  // namespace classmatch
