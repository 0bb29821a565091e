#include "snapshot.hpp"

#include <map>
#include <numeric>
#include <utility>

#include "algorithms/ranks.hpp"
#include "flow/flow.hpp"
#include "metrics/checkpoints.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

/// Calls visit(stored item, share) for every share of one trial.
template <class Visit>
RunTraits replay(const Instance& instance, const Setup& setup, std::uint32_t trial, Visit visit) {
  const auto algorithm = setup.started(instance, trial);
  Arrivals(instance, setup, trial).for_each([&](std::uint32_t index, const Item& item) {
    for (const Share& share : algorithm->arrive(item)) visit(index, share);
  });
  return algorithm->traits();
}

/// The ranks of one agent's seats, in the order in which Hybrid Ranking fills them: first those of
/// priority as they stand, and then the others by rank.
std::vector<double> seat_ranks(const Ranks& ranks, Agent first, std::uint32_t capacity,
                               double threshold) {
  std::vector<double> result(capacity);
  for (std::uint32_t seat = 0; seat < capacity; ++seat) result[seat] = ranks.rank(first + seat);
  std::stable_sort(result.begin(), result.end(), [threshold](double a, double b) {
    return std::max(a, threshold) < std::max(b, threshold);
  });
  return result;
}

/// Fills in the ranks, and the part of each load that was given for the sake of fairness.
void explain_loads(const Classes& classes, const Setup& setup, Snapshot& now) {
  if (setup.proof != Proof::none) now.threshold = setup.threshold;
  const double threshold = now.threshold.value_or(0);
  const Ranks ranks(setup.seed, 0);
  for (Agent agent = 0, seat = 0; agent < classes.agents(); seat += classes.capacity(agent++)) {
    const double load = now.loads[agent];
    if (setup.proof != Proof::ranking) {
      now.fair.push_back(std::min(load, threshold * classes.capacity(agent)));
      continue;
    }
    const auto own = seat_ranks(ranks, seat, classes.capacity(agent), threshold);
    const auto of_priority =
        std::count_if(own.begin(), own.end(), [&](double rank) { return rank <= threshold; });
    now.fair.push_back(std::min(load, static_cast<double>(of_priority)));
    const bool took = !now.shares.empty() && now.shares[0].agent == agent;
    now.ranks.push_back(took ? own[static_cast<std::size_t>(load) - 1]
                             : *std::min_element(own.begin(), own.end()));
  }
}

}  // namespace

std::vector<Share> summed_by_agent(std::span<const Share> shares) {
  std::vector<Share> result;
  std::map<Agent, std::size_t> places;
  for (const auto [agent, amount] : shares) {
    const auto [place, is_new] = places.emplace(agent, result.size());
    if (is_new) result.push_back({agent, 0});
    result[place->second].amount += amount;
  }
  return result;
}

Snapshot snapshot(const Instance& instance, const Setup& setup, std::uint32_t count) {
  const Arrivals arrivals(instance, setup);
  const auto algorithm = setup.started(instance, 0);
  count = std::min(count, arrivals.count());
  // The latest arrival is played separately, even if it is one copy of a repeated item, so that its
  // own shares can be shown.
  const Checkpoints cuts = count > 1 ? Checkpoints{count - 1, count} : Checkpoints{count};
  Snapshot result;
  for_each_stretch(arrivals, cuts,
                   [&](std::uint32_t index, std::uint32_t, const Item&) { result.item = index; });

  std::map<Agent, double> held;  // Of the latest item, from its earlier copies.
  for_each_stretch(arrivals, cuts, [&](std::uint32_t index, std::uint32_t step, const Item& item) {
    const auto shares = algorithm->arrive(item);
    if (step + 1 < cuts.size()) {
      if (index != result.item || !item.distinct) return;
      for (const auto [agent, amount] : shares) held[agent] += amount;
      return;
    }
    result.likers.assign(item.likers.begin(), item.likers.end());
    result.shares.assign(shares.begin(), shares.end());
    const Reason reason = algorithm->reason();
    result.rule = reason.branch;
    result.contenders = reason.contenders;
    result.behind = reason.behind;
    result.said = algorithm->said();
  });
  for (const auto& [agent, amount] : held) {
    if (amount > 1 - negligible_mass) result.holders.push_back(agent);
  }
  for (Agent agent = 0; agent < instance.classes().agents(); ++agent) {
    result.loads.push_back(algorithm->load(agent));
  }
  explain_loads(instance.classes(), setup, result);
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
  // This sorts the shares by item, with a counting sort that fills each item's range from the back.
  std::partial_sum(result.offsets.begin(), result.offsets.end(), result.offsets.begin());
  result.shares.resize(given.size());
  for (std::size_t left = given.size(); left > 0; --left) {
    const auto& entry = given[left - 1];
    result.shares[--result.offsets[entry.item]] = {entry.agent, entry.amount};
  }

  // Summing can only shorten an item's shares, so they are moved up in place.
  std::uint32_t kept = 0;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const std::uint32_t begin = std::exchange(result.offsets[index], kept);
    const auto shares = std::span(result.shares).subspan(begin, result.offsets[index + 1] - begin);
    for (const Share& share : summed_by_agent(shares)) result.shares[kept++] = share;
  }
  result.offsets.back() = kept;
  result.shares.resize(kept);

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
  Flow flow(instance.classes());
  std::map<std::uint32_t, std::uint32_t> stored_items;  // By position in the flow.
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    for (const Group& group : item.groups) {
      if (group.class_id != i || result.bundle[index] == 0) continue;
      stored_items[flow.add(item, item.likers_in(group), result.bundle[index])] = index;
    }
  }
  result.value = flow.settle();
  std::map<std::pair<Agent, std::uint32_t>, double> amounts;
  for (const auto [position, agent, amount] : flow.assignments()) {
    amounts[{agent, stored_items[position]}] += amount;
  }
  for (const auto& [edge, amount] : amounts) {
    result.items.push_back(edge.second);
    result.shares.push_back({edge.first, amount});
  }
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
