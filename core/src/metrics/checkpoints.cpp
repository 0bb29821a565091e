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

}  // namespace

Checkpoints choose_checkpoints(const Instance& instance, bool randomized) {
  const std::uint64_t arrivals = instance.arrivals();
  if (arrivals == 0) return {0};
  const std::uint64_t k = instance.classes().count();
  const bool cheap = !randomized && k * (instance.edges() + k * arrivals) <= cheap_work;
  std::uint64_t count = arrivals <= always_exact || cheap ? arrivals : spread;
  if (randomized) count = std::min(count, most_cells / (rival_pairs(instance) + 1));

  Checkpoints checkpoints;
  for (std::uint64_t n = 1; n <= count; ++n) {
    checkpoints.push_back(static_cast<std::uint32_t>(n * arrivals / count));
  }
  // Envy is often worst at the very start. Trials would add mostly noise there.
  for (std::uint32_t early = 1; !randomized && early < checkpoints.front(); early *= 4) {
    checkpoints.push_back(early);
  }
  for (const Phase& phase : instance.phases()) checkpoints.push_back(phase.end);
  std::sort(checkpoints.begin(), checkpoints.end());
  checkpoints.erase(std::unique(checkpoints.begin(), checkpoints.end()), checkpoints.end());
  return checkpoints;
}

}  // namespace classmatch
