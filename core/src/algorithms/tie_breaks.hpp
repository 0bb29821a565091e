// How `guarded` and `forecast` choose among likers of equal cost: first the one that has been shown
// the fewest items, and then the one of lowest random rank.
#pragma once

#include <algorithm>

#include "classmatch/classes.hpp"
#include "random.hpp"

namespace classmatch {

class TieBreaks {
 public:
  /// The lower key is preferred. Its high half counts the items seen, and its low half is the rank.
  /// The top bit is set when the agent is full.
  using Key = std::uint64_t;

  explicit TieBreaks(const Classes& classes) : classes_(classes), keys_(classes.agents()) {}

  /// Draws a rank for each seat. An agent uses its seats in the order of their ranks.
  void start(Random& random) {
    const auto draw = [&] { return static_cast<std::uint32_t>(random.next() >> 32U); };
    if (!classes_.has_capacities()) return std::generate(keys_.begin(), keys_.end(), draw);
    seat_ranks_.clear();
    first_seats_.clear();
    for (Agent agent = 0; agent < keys_.size(); ++agent) {
      const auto first = first_seats_.emplace_back(seat_ranks_.size());
      std::generate_n(std::back_inserter(seat_ranks_), classes_.capacity(agent), draw);
      std::sort(seat_ranks_.data() + first, seat_ranks_.data() + seat_ranks_.size());
      keys_[agent] = seat_ranks_[first];
    }
  }

  static bool is_full(Key key) { return key >= full; }
  Key key(Agent agent) const { return keys_[agent]; }

  /// Counts that these agents have seen so many more copies, and returns the one of lowest key.
  std::pair<Agent, Key> show(Likers agents, std::uint32_t copies) {
    Agent best = 0;
    Key lowest = ~Key{0};
    for (const Agent agent : agents) {
      const Key key = keys_[agent] += copies * one_item;
      best = key < lowest ? agent : best;
      lowest = std::min(lowest, key);
    }
    return {best, lowest};
  }

  /// Notes that the agent has taken an item, and now holds `load`.
  void record(Agent agent, std::uint32_t load) {
    Key& key = keys_[agent];
    key = load == classes_.capacity(agent)
              ? full
              : key - key % one_item + seat_ranks_[first_seats_[agent] + load];
  }

 private:
  static constexpr Key one_item = Key{1} << 32U;
  static constexpr Key full = Key{1} << 63U;

  const Classes& classes_;
  std::vector<Key> keys_;
  std::vector<std::uint32_t> seat_ranks_;
  std::vector<std::size_t> first_seats_;
};

}  // namespace classmatch
