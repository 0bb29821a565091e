#include "curves.hpp"

#include <cmath>
#include <limits>

#include "support.hpp"

using namespace classmatch;
using namespace classmatch::testing;

TEST_CASE("the curves pass through the published values") {
  CHECK(usw_guarantee(0) == near(1 - 1 / std::numbers::e, 1e-15));
  CHECK(usw_guarantee(1) == 0.5);
  CHECK(std::abs(usw_guarantee(std::numbers::ln2) - 0.5654) < 5e-5);
  // They cross at γ = 0.7915…, with the value 0.5468…
  CHECK(usw_guarantee(0.7915) > eftt_fairness_guarantee(0.7915));
  CHECK(usw_guarantee(0.7916) < eftt_fairness_guarantee(0.7916));
  CHECK(std::floor(1e4 * usw_guarantee(0.7915)) == 5468);
  CHECK(ocs_guarantee(0) == 0);
  CHECK(ocs_guarantee(1e-17) * 1e17 == near(1));
  CHECK(std::abs(ocs_guarantee(0.25) - 0.218932) < 5e-7);
  CHECK(std::abs(ocs_guarantee(0.5) - 0.377330) < 5e-7);
  CHECK(std::abs(ocs_guarantee(1) - 0.541926) < 5e-7);
  CHECK(std::abs(ocs_guarantee(std::numeric_limits<double>::infinity()) - 0.593608) < 5e-7);
}

TEST_CASE("G is the integral of g, and reaches δ at 1") {
  for (const double gamma : {0.0, 0.3, 1.0}) {
    double sum = 0;
    for (int n = 0; n < 1000; ++n) {
      sum += potential(gamma, (n + 0.5) / 1000) / 1000;
      CHECK(potential_integral(gamma, (n + 1.0) / 1000) == near(sum, 1e-7));
    }
    CHECK(potential_integral(gamma, 1) == near(usw_guarantee(gamma), 1e-15));
  }
}
