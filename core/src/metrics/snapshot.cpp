#include "metrics/snapshot.hpp"

#include "algorithms/hybrid_ranking.hpp"
#include "algorithms/table.hpp"

namespace classmatch {

Snapshot snapshot(const Instance& instance, const Options& options, std::uint32_t arrivals) {
  const auto algorithm = make_algorithm(instance.classes(), options);
  algorithm->start(options.seed, 0);
  arrivals = std::min(arrivals, instance.arrivals());
  Snapshot result;
  // The latest arrival is a stretch of its own, even in the middle of a repeat.
  const Checkpoints cuts =
      arrivals > 1 ? Checkpoints{arrivals - 1, arrivals} : Checkpoints{arrivals};
  for_each_stretch(instance, cuts, [&](std::uint32_t index, std::uint32_t step, const Item& item) {
    const auto shares = algorithm->arrive(item);
    if (step + 1 < cuts.size()) return;
    result.item = index;
    result.shares.assign(shares.begin(), shares.end());
    result.reason = algorithm->reason();
  });
  const AlgorithmRow& row = algorithm_for(options);
  if (row.proof != Proof::none) result.threshold = row.threshold(options.gamma);
  const double threshold = result.threshold.value_or(0);
  const Ranks ranks(options.seed, 0);
  for (Agent agent = 0; agent < instance.classes().agents(); ++agent) {
    const double load = result.loads.emplace_back(algorithm->load(agent));
    if (row.proof == Proof::ranking) {
      result.fair.push_back(result.ranks.emplace_back(ranks.rank(agent)) <= threshold ? load : 0);
    } else {
      result.fair.push_back(std::min(load, threshold));
    }
  }
  return result;
}

Rematching rematching(const Instance& instance, const Options& options, ClassId i, ClassId j) {
  const Classes& classes = instance.classes();
  const auto algorithm = make_algorithm(classes, options);
  algorithm->start(options.seed, 0);
  Rematching result;
  Flow flow(classes.agents());
  std::vector<std::uint32_t> offered;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    double& mass = result.bundle.emplace_back();
    for (const auto [agent, amount] : algorithm->arrive(item)) {
      if (classes.of(agent) == j) mass += amount;
    }
    for (const Group& group : item.groups) {
      if (group.class_id != i || mass == 0) continue;
      flow.add(item.likers_in(group), mass);
      offered.push_back(index);
    }
  }
  result.value = flow.settle();
  result.assignments = flow.assignments();
  for (auto& assignment : result.assignments) assignment.item = offered[assignment.item];
  return result;
}

std::vector<double> expected_shares(const Instance& instance, const Options& options) {
  const std::uint32_t trials = algorithm_for(options).kind == Kind::randomized ? options.trials : 1;
  const std::size_t agents = instance.classes().agents();
  const auto algorithm = make_algorithm(instance.classes(), options);
  algorithm->expect_repeated_runs();
  std::vector<double> shares(instance.items() * agents);
  for (std::uint32_t trial = 0; trial < trials; ++trial) {
    algorithm->start(options.seed, trial);
    for (std::uint32_t index = 0; index < instance.items(); ++index) {
      for (const auto [agent, amount] : algorithm->arrive(instance.item(index))) {
        shares[index * agents + agent] += amount;
      }
    }
  }
  for (double& share : shares) share /= trials;
  return shares;
}

Instance prefix(const Instance& instance, std::uint32_t arrivals) {
  arrivals = std::min(arrivals, instance.arrivals());
  Instance result(instance.classes());
  for_each_stretch(instance, {arrivals}, [&](std::uint32_t, std::uint32_t, const Item& item) {
    result.add_item(item.likers, item.count);
  });
  for (const Phase& phase : instance.phases()) {
    if (phase.end <= arrivals) result.add_phase(phase.name, phase.end);
  }
  return result;
}

}  // namespace classmatch
