// Works out when each class gains what from a repeated item under EFTT, without going through the
// copies one by one.
#pragma once

#include "algorithms/algorithm.hpp"

namespace classmatch {

/// Appends the gains of Algorithm::trace, given the loads before the item. It sorts the likers
/// once, and makes at most one gain for each class and copy.
void add_eftt_gains(const Item& item, std::span<const double> loads, double threshold,
                    std::vector<Gain>& gains);

}  // namespace classmatch
