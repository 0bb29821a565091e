// The ranks of Ranking and Hybrid Ranking, and finding the lowest of them.
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>

#include "classmatch/instance.hpp"
#include "random.hpp"

namespace classmatch {

/// A rank in (0, 1), stored as a multiple of 2^-31 because whole numbers compare faster. A matched
/// agent has the rank `taken`.
enum class Rank : std::uint32_t { taken = UINT32_MAX };

/// The rank as a fraction. It is above 1 for `taken`.
inline double value_of(Rank rank) { return (static_cast<std::uint32_t>(rank) + 0.5) * 0x1p-31; }

/// The ranks of one trial. They do not depend on γ, so a dragged slider moves results smoothly.
class Ranks {
 public:
  Ranks(std::uint32_t seed, std::uint32_t trial) : stream_(seed, trial, Purpose::ranks) {}

  Rank of(Agent agent) const { return static_cast<Rank>(stream_.at(agent) >> 33U); }
  double rank(Agent agent) const { return value_of(of(agent)); }

 private:
  Random stream_;
};

/// The free agent of lowest rank, if there is one. A tie goes to the agent that is listed first.
inline std::optional<Agent> lowest_of(Likers agents, std::span<const Rank> ranks) {
  Rank least = Rank::taken;
  Agent first = 0;
  for (const Agent agent : agents) {
    first = ranks[agent] < least ? agent : first;
    least = std::min(least, ranks[agent]);
  }
  return least < Rank::taken ? std::optional(first) : std::nullopt;
}

/// Sorts agents by rank, keeping ties in order. Ranks are uniform, so after a bucket sort an
/// insertion sort has almost nothing left to do.
class RankOrder {
 public:
  /// The agents that are still free, lowest rank first. The result is valid until the next call.
  Likers of(Likers agents, std::span<const Rank> ranks) {
    free_.clear();
    for (const Agent agent : agents) {
      if (ranks[agent] != Rank::taken) free_.push_back(agent);
    }
    if (free_.empty()) return {};
    const auto low = static_cast<std::uint64_t>(ranks[*lowest_of(free_, ranks)]);
    const std::uint64_t scale = (std::uint64_t{free_.size()} << 31U) / ((1U << 31U) - low);
    const auto bucket = [&](Agent agent) {
      return static_cast<std::size_t>((static_cast<std::uint64_t>(ranks[agent]) - low) * scale >>
                                      31U);
    };
    starts_.assign(free_.size() + 1, 0);
    for (const Agent agent : free_) ++starts_[bucket(agent) + 1];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    sorted_.resize(free_.size());
    for (const Agent agent : free_) sorted_[starts_[bucket(agent)]++] = agent;
    for (std::size_t next = 1; next < sorted_.size(); ++next) {
      for (std::size_t at = next; at > 0 && ranks[sorted_[at]] < ranks[sorted_[at - 1]]; --at) {
        std::swap(sorted_[at], sorted_[at - 1]);
      }
    }
    return sorted_;
  }

 private:
  std::vector<Agent> free_;
  std::vector<Agent> sorted_;
  std::vector<std::uint32_t> starts_;
};

}  // namespace classmatch
