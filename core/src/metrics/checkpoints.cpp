#include "metrics/checkpoints.hpp"

namespace classmatch {
namespace {

/// With up to this many arrivals, or contested arrivals, every one of them is a checkpoint.
constexpr std::uint32_t most_measured_singly = 256;
/// With more, there are this many evenly spaced checkpoints, and a quarter as many contested ones.
constexpr std::uint32_t evenly_spaced = 32;
/// The history of a single run has a point for every arrival if that takes no more than about this
/// many operations.
constexpr std::uint64_t cheap_work = 1'000'000;
/// The sums over trials take 48 bytes for each pair of classes at each checkpoint, so the number of
/// pairs times the number of checkpoints is limited to this.
constexpr std::uint64_t most_cells = 8'000'000;

/// `count` numbers, evenly spaced up to `last`.
Checkpoints evenly(std::uint64_t count, std::uint64_t last) {
  Checkpoints numbers;
  for (std::uint64_t n = 1; n <= count; ++n)
    numbers.push_back(static_cast<std::uint32_t>(n * last / count));
  return numbers;
}

void add_contested(const Arrivals& arrivals, Checkpoints& checkpoints) {
  std::uint32_t contested_arrivals = 0;
  arrivals.for_each([&](std::uint32_t, const Item& item) {
    contested_arrivals += contested(item) ? item.count : 0;
  });
  const Checkpoints places =
      evenly(contested_arrivals <= most_measured_singly ? contested_arrivals : evenly_spaced / 4,
             contested_arrivals);
  std::uint32_t arrived = 0;
  std::uint32_t seen = 0;
  auto place = places.begin();
  arrivals.for_each([&](std::uint32_t, const Item& item) {
    if (contested(item)) {
      for (; place != places.end() && *place <= seen + item.count; ++place)
        checkpoints.push_back(arrived + *place - seen);
      seen += item.count;
    }
    arrived += item.count;
  });
}

}  // namespace

std::uint64_t rival_pairs(const Instance& instance) {
  const std::uint64_t k = instance.classes().count();
  std::uint64_t pairs = 0;
  for (std::uint32_t index = 0; index < instance.items() && pairs < k * (k - 1); ++index) {
    const Item item = instance.item(index);
    const std::uint64_t classes = item.groups.size();
    pairs += classes * (classes - 1) * item.count;
  }
  return std::min(pairs, k * (k - 1));
}

Checkpoints choose_checkpoints(const Arrivals& arrivals, bool for_trials) {
  const Instance& instance = arrivals.instance();
  const std::uint32_t count = arrivals.count();
  if (count == 0) return {0};
  const std::uint64_t k = instance.classes().count();
  // Each of the k classes may scan all the likes, and each pair has a ratio at every arrival.
  const bool cheap = !for_trials && k * (instance.edges() + k * count) <= cheap_work;
  Checkpoints checkpoints =
      evenly(count <= most_measured_singly || cheap ? count : evenly_spaced, count);

  if (checkpoints.size() < count) {
    if (arrivals.in_given_order()) {
      add_contested(arrivals, checkpoints);
      for (const Phase& phase : instance.phases())
        checkpoints.push_back(std::min(phase.end, count));
    } else {
      // In a random order, fairness is usually at its lowest near the start.
      for (std::uint32_t early = 1; early < count / evenly_spaced; early *= 4)
        checkpoints.push_back(early);
    }
    std::sort(checkpoints.begin(), checkpoints.end());
    checkpoints.erase(std::unique(checkpoints.begin(), checkpoints.end()), checkpoints.end());
  }

  const std::uint64_t affordable = most_cells / (rival_pairs(instance) + 1);
  if (!for_trials || checkpoints.size() <= affordable) return checkpoints;
  Checkpoints thinned = evenly(affordable, checkpoints.size());
  for (std::uint32_t& kept : thinned) kept = checkpoints[kept - 1];
  return thinned;
}

void insert_checkpoint(Checkpoints& checkpoints, std::uint32_t arrival) {
  const auto place = std::lower_bound(checkpoints.begin(), checkpoints.end(), arrival);
  if (place == checkpoints.end() || *place != arrival) checkpoints.insert(place, arrival);
}

bool can_afford_more(const Instance& instance, const Checkpoints& checkpoints, std::size_t more) {
  return (checkpoints.size() + more) * rival_pairs(instance) <= most_cells;
}

Checkpoints where_cef_can_fall(const Arrivals& arrivals, const Checkpoints& checkpoints) {
  if (!arrivals.in_given_order()) return checkpoints;
  Checkpoints kept;
  const auto keep = [&](std::uint32_t checkpoint) {
    if (kept.empty() || kept.back() != checkpoint) kept.push_back(checkpoint);
  };
  for_each_stretch(arrivals, checkpoints, [&](std::uint32_t, std::uint32_t step, const Item& item) {
    if (contested(item)) keep(checkpoints[step]);
  });
  keep(checkpoints.back());
  return kept;
}

bool sees_every_fall(const Arrivals& arrivals, const Checkpoints& checkpoints) {
  if (!arrivals.in_given_order()) {
    return checkpoints.size() >= arrivals.count() || rival_pairs(arrivals.instance()) == 0;
  }
  bool sees = true;
  std::uint32_t arrived = 0;
  for_each_stretch(arrivals, checkpoints, [&](std::uint32_t, std::uint32_t step, const Item& item) {
    arrived += item.count;
    sees = sees && (!contested(item) || (item.count == 1 && arrived == checkpoints[step]));
  });
  return sees;
}

}  // namespace classmatch
