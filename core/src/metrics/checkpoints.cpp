#include "metrics/checkpoints.hpp"

namespace classmatch {
namespace {

constexpr std::uint32_t always_exact = 256;
constexpr std::uint32_t spread = 32;
/// One run is measured after every arrival if that takes about this many steps or fewer.
constexpr std::uint64_t cheap_work = 1'000'000;
/// Many trials keep 48 bytes of sums for each pair of classes and checkpoint.
constexpr std::uint64_t most_cells = 8'000'000;

/// At most so many ordered pairs of classes like a common item.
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

/// Only an item that two classes like can lower CEF: no other adds to what a class could make of
/// another's bundle, and values only grow.
bool contested(const Item& item) { return item.groups.size() > 1; }

std::uint32_t contested_arrivals(const Instance& instance) {
  std::uint32_t count = 0;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    if (contested(instance.item(index))) count += instance.item(index).count;
  }
  return count;
}

/// `count` numbers, evenly spaced up to `last`.
Checkpoints evenly(std::uint64_t count, std::uint64_t last) {
  Checkpoints numbers;
  for (std::uint64_t n = 1; n <= count; ++n)
    numbers.push_back(static_cast<std::uint32_t>(n * last / count));
  return numbers;
}

/// Appends the contested arrivals that have these ascending places among the contested ones.
void add_contested(const Instance& instance, const Checkpoints& places, Checkpoints& checkpoints) {
  std::uint32_t arrived = 0;
  std::uint32_t seen = 0;
  auto place = places.begin();
  for (std::uint32_t index = 0; place != places.end(); ++index) {
    const Item item = instance.item(index);
    if (contested(item)) {
      for (; place != places.end() && *place <= seen + item.count; ++place)
        checkpoints.push_back(arrived + *place - seen);
      seen += item.count;
    }
    arrived += item.count;
  }
}

}  // namespace

Checkpoints choose_checkpoints(const Instance& instance, bool randomized) {
  const std::uint64_t arrivals = instance.arrivals();
  if (arrivals == 0) return {0};
  const std::uint64_t k = instance.classes().count();
  const bool cheap = !randomized && k * (instance.edges() + k * arrivals) <= cheap_work;
  Checkpoints checkpoints = evenly(arrivals <= always_exact || cheap ? arrivals : spread, arrivals);

  if (checkpoints.size() < arrivals) {
    const std::uint32_t rivalries = contested_arrivals(instance);
    Checkpoints places = evenly(rivalries <= always_exact ? rivalries : spread / 4, rivalries);
    // Envy is often worst at the very start. Trials would add mostly noise there.
    for (std::uint32_t early = 1; !randomized && early < rivalries / 8; early *= 4)
      places.push_back(early);
    std::sort(places.begin(), places.end());
    add_contested(instance, places, checkpoints);
    for (const Phase& phase : instance.phases()) checkpoints.push_back(phase.end);
    std::sort(checkpoints.begin(), checkpoints.end());
    checkpoints.erase(std::unique(checkpoints.begin(), checkpoints.end()), checkpoints.end());
  }

  const std::uint64_t affordable = most_cells / (rival_pairs(instance) + 1);
  if (!randomized || checkpoints.size() <= affordable) return checkpoints;
  Checkpoints thinned = evenly(affordable, checkpoints.size());
  for (std::uint32_t& kept : thinned) kept = checkpoints[kept - 1];
  return thinned;
}

bool sees_every_fall(const Instance& instance, const Checkpoints& checkpoints) {
  bool sees = true;
  std::uint32_t arrived = 0;
  for_each_stretch(instance, checkpoints, [&](std::uint32_t, std::uint32_t step, const Item& item) {
    arrived += item.count;
    sees = sees && (!contested(item) || (item.count == 1 && arrived == checkpoints[step]));
  });
  return sees;
}

}  // namespace classmatch
