// Small instances with capacities, distinct copies and scores, and every assignment of each.
#pragma once

#include <functional>

#include "support.hpp"

namespace classmatch::testing {

/// Up to 3 classes of up to 2 agents, and up to 4 items. Each score is one of `scores`.
Instance scored_instance(std::uint32_t seed, const std::vector<double>& scores = {1, 2, 3, 7});

std::vector<std::uint32_t> counts_of(const Instance& instance);
std::vector<std::uint32_t> capacities_of(const Instance& instance);

/// Calls `visit` with each assignment that keeps to these counts and capacities.
void for_each_assignment(const Instance& instance, const std::vector<std::uint32_t>& counts,
                         const std::vector<std::uint32_t>& capacities,
                         const std::function<void(const std::vector<Placement>&)>& visit);

/// Whether the placements are likes, and keep to the counts, the capacities and distinctness.
bool is_valid(const Instance& instance, const std::vector<Placement>& placements);

}  // namespace classmatch::testing
