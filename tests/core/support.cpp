#include "support.hpp"

#include <algorithm>
#include <bit>

namespace classmatch::testing {

Instance small_instance(std::uint32_t seed) {
  Random random(seed, 0, Purpose::family);
  std::vector<std::uint32_t> sizes(1 + random.below(4));
  for (auto& size : sizes) size = 1 + random.below(3);
  Instance instance{Classes(sizes)};
  const double density = 0.15 + 0.7 * random.uniform();
  for (std::uint32_t left = random.below(9); left > 0; --left) {
    std::vector<Agent> likers;
    for (Agent agent = 0; agent < instance.classes().agents(); ++agent) {
      if (random.uniform() < density) likers.push_back(agent);
    }
    instance.add_item(likers, random.below(4) == 0 ? 2 + random.below(3) : 1);
  }
  return instance;
}

Instance instance_with_capacities(std::uint32_t seed, bool distinct) {
  const Instance plain = small_instance(seed);
  Random random(seed, 2, Purpose::family);
  std::vector<std::uint32_t> sizes(plain.classes().count());
  for (ClassId i = 0; i < sizes.size(); ++i) sizes[i] = plain.classes().size(i);
  std::vector<std::uint32_t> capacities(plain.classes().agents());
  for (auto& capacity : capacities) capacity = 1 + random.below(3);
  Instance instance(Classes(sizes, capacities), seed % 2 == 0 ? Prefer::low : Prefer::high);
  for (std::uint32_t index = 0; index < plain.items(); ++index) {
    const Likers likers = plain.item(index).likers;
    std::vector<double> scores(random.below(4) == 0 ? 0 : likers.size());
    for (double& score : scores) score = 1 + random.below(3);
    instance.add_item(likers, {1 + random.below(4), random.below(2) == 0 && distinct, scores});
  }
  return instance;
}

const std::vector<AlgorithmRow>& online_algorithms() {
  static const std::vector<AlgorithmRow> online = [] {
    std::vector<AlgorithmRow> rows(algorithms().begin(), algorithms().end());
    std::erase_if(rows, [](const AlgorithmRow& row) { return row.knows != Knows::nothing; });
    return rows;
  }();
  return online;
}

double some_gamma(std::uint32_t seed) {
  return std::clamp(Random(seed, 1, Purpose::family).uniform() * 1.3 - 0.15, 0.0, 1.0);
}

Instance written_out(const Instance& instance, std::uint32_t arrivals) {
  Instance result(instance.classes());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    for (std::uint32_t copy = 0; copy < item.count && result.arrivals() < arrivals; ++copy) {
      result.add_item(item.likers);
    }
  }
  return result;
}

std::vector<std::vector<double>> matching_of(const Instance& instance, const Options& options) {
  Matcher matcher(instance.classes(), options);
  std::vector<std::vector<double>> matching;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    for (std::uint32_t copy = 0; copy < item.count; ++copy) {
      auto& row = matching.emplace_back(instance.classes().agents());
      for (const Share share : matcher.arrive({item.likers.begin(), item.likers.end()})) {
        row[share.agent] += share.amount;
      }
    }
  }
  return matching;
}

double brute_force_cut(const Instance& instance, const std::vector<double>& supplies, Agent first,
                       Agent end) {
  std::vector<std::uint32_t> liker_sets(supplies.size());
  for (std::uint32_t index = 0; index < supplies.size(); ++index) {
    for (const Agent agent : instance.item(index).likers) {
      if (agent >= first && agent < end) liker_sets[index] |= 1U << (agent - first);
    }
  }
  double least = end - first;
  for (std::uint32_t chosen = 0; chosen < 1U << (end - first); ++chosen) {
    double cut = std::popcount(chosen);
    for (std::size_t index = 0; index < supplies.size() && cut < least; ++index) {
      if ((liker_sets[index] & ~chosen) != 0) cut += supplies[index];
    }
    least = std::min(least, cut);
  }
  return least;
}

}  // namespace classmatch::testing
