// The best assignment of whole items when all of them are known in advance. It is not in the paper.
#pragma once

#include "classmatch/options.hpp"
#include "classmatch/share.hpp"
#include "random.hpp"

namespace classmatch {

/// Assigns copies[o] copies of each stored item o, with four aims in this order:
///
/// 1. It places as many copies as possible.
/// 2. It makes the class values leximin. On a tie, the earlier class gets the extra item.
/// 3. It minimizes the sum of the agents' squared loads.
/// 4. It gets the best total score.
///
/// If some item has distinct copies, a tie on all four goes to the least sum of the items' squared
/// numbers of unfilled copies, so that one paper does not lose all its reviews while another keeps
/// all of its own. `ties` decides the rest. The result is sorted by item and then by agent.
std::vector<Placement> hindsight(const Instance& instance, std::span<const std::uint32_t> copies,
                                 Random ties, const Progress& progress);

}  // namespace classmatch
