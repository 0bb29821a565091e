#pragma once

#include <algorithm>
#include <bit>

#include "classmatch/instance.hpp"

namespace classmatch {

/// A set of agents as bits, so that a range of them is counted 64 at a time.
class AgentSet {
 public:
  explicit AgentSet(std::uint32_t agents) : words_(agents / 64 + 1) { fill(); }

  void fill() { std::fill(words_.begin(), words_.end(), ~std::uint64_t{0}); }

  /// How many of the agents in [first, end) are in the set.
  std::uint32_t count(Agent first, Agent end) const {
    if (end == first + 1) return words_[first / 64] >> first % 64 & 1U;
    int total = before(end) - before(first);
    for (std::uint32_t at = first / 64; at < end / 64; ++at) total += std::popcount(words_[at]);
    return total;
  }

  /// Removes and returns a member: the one that follows the first `skip` members from agent `first`
  /// on.
  Agent take(Agent first, std::uint32_t skip) {
    std::uint32_t at = first / 64;
    int left = static_cast<int>(skip) + before(first);
    for (; left >= std::popcount(words_[at]); ++at) left -= std::popcount(words_[at]);
    std::uint64_t word = words_[at];
    for (; left > 0; --left) word &= word - 1;
    words_[at] ^= word & ~(word - 1);
    return 64 * at + std::countr_zero(word);
  }

 private:
  /// The number of members that come before this agent in its 64-bit word.
  int before(Agent agent) const {
    return std::popcount(words_[agent / 64] & ((std::uint64_t{1} << agent % 64) - 1));
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace classmatch
