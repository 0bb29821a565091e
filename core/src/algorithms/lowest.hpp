#pragma once

#include <algorithm>
#include <limits>

#include "classmatch/instance.hpp"

namespace classmatch {

/// Finds the agents with the lowest finite keys. It keeps its memory from one call to the next.
class Lowest {
 public:
  /// At most `count` of them, lowest first; a tie goes to the first in agent order.
  Likers of(Likers agents, std::span<const double> keys, std::size_t count) {
    constexpr double infinity = std::numeric_limits<double>::infinity();
    found_.clear();
    if (count == 1) {
      double least = infinity;
      Agent first = 0;
      for (const Agent agent : agents) {
        first = keys[agent] < least ? agent : first;
        least = std::min(least, keys[agent]);
      }
      if (least < infinity) found_.push_back(first);
      return found_;
    }
    for (const Agent agent : agents) {
      if (keys[agent] < infinity) found_.push_back(agent);
    }
    count = std::min(count, found_.size());
    const auto end = found_.begin() + static_cast<std::ptrdiff_t>(count);
    std::partial_sort(found_.begin(), end, found_.end(), [keys](Agent a, Agent b) {
      return keys[a] < keys[b] || (keys[a] == keys[b] && a < b);
    });
    return {found_.data(), count};
  }

 private:
  std::vector<Agent> found_;
};

}  // namespace classmatch
