#pragma once

#include <map>
#include <string_view>

#include "classmatch/instance.hpp"
#include "classmatch/options.hpp"

namespace classmatch {

using Parameters = std::map<std::string, double, std::less<>>;

/// Builds an instance of a family. Parameters that are left out take their defaults, and `alpha`
/// follows options.gamma. Throws Error on an unknown name, a bad value or a passed limit.
/// Linear in what it builds; an adaptive family also runs the algorithm, once for each probe.
Instance generate(std::string_view family, const Parameters& parameters = {},
                  const Options& options = {});

}  // namespace classmatch
