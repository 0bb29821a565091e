#include "families/family.hpp"

namespace classmatch {

std::vector<std::uint32_t> skewed_sizes(std::uint32_t k, std::uint32_t agents, double skew) {
  if (agents < k) throw Error("agents must be at least k, so that no class is empty");
  const auto weight = [skew](ClassId i) { return 1 / (1 + 3 * skew * i); };
  double total = 0;
  for (ClassId i = 0; i < k; ++i) total += weight(i);
  std::vector<std::uint32_t> sizes;
  std::uint32_t dealt = 0;
  for (ClassId i = 0; i < k; ++i) {
    sizes.push_back(1 + static_cast<std::uint32_t>((agents - k) * weight(i) / total));
    dealt += sizes.back();
  }
  // Rounding down has left over at most one agent for each class.
  for (ClassId i = 0; i < k && dealt < agents; ++i, ++dealt) ++sizes[i];
  return sizes;
}

}  // namespace classmatch
