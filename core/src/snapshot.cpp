#include "snapshot.hpp"

#include <numeric>

#include "algorithms/ranks.hpp"
#include "metrics/checkpoints.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

/// Calls visit(stored item, share) for every share of one trial.
template <class Visit>
Conduct replay(const Instance& instance, const Setup& setup, std::uint32_t trial, Visit visit) {
  const auto algorithm = setup.started(instance.classes(), trial);
  Arrivals(instance, setup, trial).for_each([&](std::uint32_t index, const Item& item) {
    for (const Share& share : algorithm->arrive(item)) visit(index, share);
  });
  return algorithm->conduct();
}

}  // namespace

Snapshot snapshot(const Instance& instance, const Setup& setup, std::uint32_t count) {
  const Arrivals arrivals(instance, setup);
  const auto algorithm = setup.started(instance.classes(), 0);
  count = std::min(count, arrivals.count());
  Snapshot result;
  // The latest arrival is a stretch of its own, even in the middle of a repeat.
  const Checkpoints cuts = count > 1 ? Checkpoints{count - 1, count} : Checkpoints{count};
  for_each_stretch(arrivals, cuts, [&](std::uint32_t index, std::uint32_t step, const Item& item) {
    const auto shares = algorithm->arrive(item);
    if (step + 1 < cuts.size()) return;
    result.item = index;
    result.shares.assign(shares.begin(), shares.end());
    result.reason = algorithm->reason();
    result.said = algorithm->said();
  });
  if (setup.proof != Proof::none) result.threshold = setup.threshold;
  const double threshold = result.threshold.value_or(0);
  const Ranks ranks(setup.seed, 0);
  for (Agent agent = 0; agent < instance.classes().agents(); ++agent) {
    const double load = result.loads.emplace_back(algorithm->load(agent));
    if (setup.proof == Proof::ranking) {
      result.fair.push_back(result.ranks.emplace_back(ranks.rank(agent)) <= threshold ? load : 0);
    } else {
      result.fair.push_back(std::min(load, threshold));
    }
  }
  return result;
}

Assignment assignment(const Instance& instance, const Setup& setup) {
  Assignment result;
  result.offsets.resize(instance.items() + 1);
  std::vector<Flow::Assignment> given;
  result.drawn =
      setup.needs_trials(replay(instance, setup, 0, [&](std::uint32_t index, const Share& share) {
        given.push_back({index, share.agent, share.amount});
        ++result.offsets[index];
      }));
  // A counting sort by item, from the back.
  std::partial_sum(result.offsets.begin(), result.offsets.end(), result.offsets.begin());
  result.shares.resize(given.size());
  for (std::size_t left = given.size(); left > 0; --left) {
    const auto& entry = given[left - 1];
    result.shares[--result.offsets[entry.item]] = {entry.agent, entry.amount};
  }

  const std::vector<std::uint32_t> copies = Arrivals(instance, setup).copies();
  result.lost.resize(copies.size());
  for (std::uint32_t index = 0; index < copies.size(); ++index) {
    Sum left;
    left.add(copies[index]);
    for (std::uint32_t at = result.offsets[index]; at < result.offsets[index + 1]; ++at) {
      left.add(-result.shares[at].amount);
    }
    result.lost[index] = left.value() > negligible_mass * copies[index] ? left.value() : 0;
  }
  return result;
}

Rematching rematching(const Instance& instance, const Setup& setup, ClassId i, ClassId j) {
  Rematching result;
  result.bundle.resize(instance.items());
  replay(instance, setup, 0, [&](std::uint32_t index, const Share& share) {
    if (instance.classes().of(share.agent) == j) result.bundle[index] += share.amount;
  });
  Flow flow(instance.classes().agents());
  std::vector<std::uint32_t> offered;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    for (const Group& group : item.groups) {
      if (group.class_id != i || result.bundle[index] == 0) continue;
      flow.add(item.likers_in(group), result.bundle[index]);
      offered.push_back(index);
    }
  }
  result.value = flow.settle();
  result.assignments = flow.assignments();
  for (auto& assignment : result.assignments) assignment.item = offered[assignment.item];
  return result;
}

std::vector<double> expected_shares(const Instance& instance, const Setup& setup) {
  const std::size_t agents = instance.classes().agents();
  std::vector<double> shares(instance.items() * agents);
  const auto add = [&](std::uint32_t index, const Share& share) {
    shares[index * agents + share.agent] += share.amount;
  };
  const std::uint32_t trials =
      setup.needs_trials(replay(instance, setup, 0, add)) ? setup.trials : 1;
  for (std::uint32_t trial = 1; trial < trials; ++trial) replay(instance, setup, trial, add);
  for (double& share : shares) share /= trials;
  return shares;
}

}  // namespace classmatch
