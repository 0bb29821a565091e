#include "classmatch/assign.hpp"

#include <string>

#include "offline/overview.hpp"
#include "offline/placement_check.hpp"

namespace classmatch {
namespace {

AssignResult result_of(Overview overview) {
  AssignResult result;
  for (std::size_t at = 0; at < overview.agents.size(); ++at) {
    const auto copies = static_cast<std::uint32_t>(overview.amounts[at]);
    result.placements.push_back({overview.items[at], overview.agents[at], copies});
  }
  for (std::uint32_t item = 0; item < overview.unfilled.size(); ++item) {
    const auto count = static_cast<std::uint32_t>(overview.unfilled[item]);
    if (count > 0) result.unfilled.push_back({item, count});
  }
  result.unplaced = std::move(overview.unplaced);
  result.more_copies_of = std::move(overview.more_copies_of);
  result.more_capacity_for = std::move(overview.more_capacity_for);
  result.report = std::move(overview.report);
  return result;
}

std::string describe(const PlacementFault& fault, const Placement& placement) {
  const std::string item = "item " + std::to_string(placement.item);
  const std::string agent = "agent " + std::to_string(placement.agent);
  const std::string limit = std::to_string(fault.limit);
  if (fault.kind == PlacementFault::count)
    return item + " is given out more often than its count of " + limit;
  if (fault.kind == PlacementFault::capacity)
    return agent + " gets more than its capacity of " + limit;
  return agent + " gets " + item + " twice, but its copies are distinct";
}

}  // namespace

AssignResult assign(const Instance& instance) { return assign(instance, {"hindsight"}); }

AssignResult assign(const Instance& instance, const Options& options) {
  Setup setup = resolve(options);
  setup.cache = std::make_shared<InstanceCache>();
  return result_of(overview_of_whole_run(instance, setup));
}

AssignResult audit(const Instance& instance, std::span<const Placement> placements) {
  const auto [liked, not_liked, fault] = check_placements(instance, placements);
  if (fault) {
    throw Error("placement " + std::to_string(fault->position) + ": " +
                describe(*fault, placements[fault->position]));
  }
  return result_of(overview_of_placements(instance, liked));
}

}  // namespace classmatch
