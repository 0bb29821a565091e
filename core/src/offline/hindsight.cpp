// Each aim starts from the flow of the aim before, and narrows the network so that later aims can
// only choose among its own best flows.
#include "offline/hindsight.hpp"

#include "offline/instance_network.hpp"
#include "offline/max_flow.hpp"
#include "offline/min_cost.hpp"

namespace classmatch {
namespace {

using namespace offline;

/// The decomposition algorithm (Fujishige 1980; Groenevelt 1991). A group of classes tries to share
/// its items equally. If it cannot, a minimum cut separates the classes that must have more from
/// those that must have less, and each part tries again.
void make_class_values_leximin(InstanceNetwork& flow, const StageProgress& progress) {
  Network& network = flow.network();
  // A class holds its target plus the excess at its node.
  std::vector<std::uint32_t> targets = flow.class_values();
  std::vector<std::vector<ClassId>> groups(1);
  for (ClassId i = 0; i < targets.size(); ++i) groups[0].push_back(i);

  for (double round = 1; !groups.empty(); ++round) {
    for (const std::vector<ClassId>& group : groups) {
      const auto size = static_cast<std::uint32_t>(group.size());
      std::int64_t total = 0;
      for (const ClassId i : group) total += targets[i] + network.excess(flow.class_node(i));
      for (std::uint32_t at = 0; at < size; ++at) {
        const ClassId i = group[at];
        const auto target = static_cast<std::uint32_t>(total / size + (at < total % size ? 1 : 0));
        network.excess(flow.class_node(i)) += std::int64_t{targets[i]} - target;
        targets[i] = target;
      }
    }
    const std::vector<std::uint32_t> cut = send_excess(network);
    network.keep_arcs_within(cut);

    std::vector<std::vector<ClassId>> parts;
    for (const std::vector<ClassId>& group : groups) {
      std::vector<ClassId> poorer;
      std::vector<ClassId> richer;
      for (const ClassId i : group) (cut[flow.class_node(i)] ? poorer : richer).push_back(i);
      if (poorer.empty()) continue;
      parts.push_back(std::move(poorer));
      parts.push_back(std::move(richer));
    }
    groups = std::move(parts);
    progress(round / (round + 2));  // The number of rounds is not known in advance.
  }
}

/// Whether some item is a set of places for different agents, which may be left partly empty.
bool has_distinct_copies(const Instance& instance, std::span<const std::uint32_t> copies) {
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    if (copies[index] > 1 && instance.item(index).distinct) return true;
  }
  return false;
}

}  // namespace

std::vector<Placement> hindsight(const Instance& instance, std::span<const std::uint32_t> copies,
                                 Random ties, const Progress& progress) {
  const bool has_loads = instance.classes().has_capacities();
  const bool has_scores = instance.prefer() != Prefer::none;
  const bool has_places = has_distinct_copies(instance, copies);
  // A minimum-cost flow takes a few times as long as the first two aims together.
  constexpr double min_cost_work = 6;
  const double all_work = 2 + min_cost_work * (has_loads + has_scores + has_places);
  double done = 1;
  const auto next_stage = [&](double work) {
    done += work;
    return StageProgress(progress, (done - work) / all_work, done / all_work);
  };

  InstanceNetwork flow(instance, copies, ties);
  Network& network = flow.network();
  const std::uint32_t longest_path = flow.longest_path();
  make_class_values_leximin(flow, next_stage(1));
  if (has_loads) {
    minimize_squared_flows(network, flow.first_class(), longest_path, next_stage(min_cost_work));
  }
  if (has_scores) {
    const double sign = instance.prefer() == Prefer::low ? 1 : -1;
    const auto cost = [&](Node tail, Node head) { return sign * flow.score(tail, head); };
    minimize_cost(network, cost, longest_path, next_stage(min_cost_work));
  }
  // This also counts the edges into the classes, but they have at most one unit left to change,
  // and a first unit costs nothing.
  if (has_places) {
    minimize_squared_flows(network, flow.unfilled_node(), longest_path, next_stage(min_cost_work));
  }
  if (progress) progress(1);
  return flow.placements();
}

}  // namespace classmatch
