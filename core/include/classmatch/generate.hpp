#pragma once

#include <map>
#include <string_view>

#include "classmatch/instance.hpp"
#include "classmatch/options.hpp"

namespace classmatch {

using Parameters = std::map<std::string, double, std::less<>>;

/// Builds an instance of a family. Parameters that are left out take their defaults, and `alpha`
/// follows options.gamma. Throws Error on an unknown name, a bad value or an instance beyond the
/// limits. The time is linear in the size of the result. An adaptive family also runs the
/// algorithm, as often as its parameter `probes` says.
Instance generate(std::string_view family, const Parameters& parameters = {},
                  const Options& options = {});

}  // namespace classmatch
