// The moments at which trials measure fairness, and at which a history is drawn.
#pragma once

#include "arrivals.hpp"

namespace classmatch {

/// Numbers of arrivals, ascending; the last is all of them. A *step* is an index into this.
using Checkpoints = std::vector<std::uint32_t>;

/// Only an item that two classes like can lower CEF: no other adds to what a class could make of
/// another's bundle, and values only grow.
inline bool contested(const Item& item) { return item.groups.size() > 1; }

/// Chooses every arrival if that is affordable, and otherwise some that are evenly spaced. In the
/// given order it adds contested arrivals and the end of each phase, and in a random order some of
/// the first arrivals. The choice is the same for every trial, however repeats are stored.
Checkpoints choose_checkpoints(const Arrivals& arrivals, bool for_trials);

/// Keeps the last checkpoint, and those before which a contested item can arrive since the previous.
Checkpoints where_cef_can_fall(const Arrivals& arrivals, const Checkpoints& checkpoints);

/// True if every arrival that can lower CEF is a checkpoint.
bool sees_every_fall(const Arrivals& arrivals, const Checkpoints& checkpoints);

/// Adds an arrival in its place, unless it is there already.
void insert_checkpoint(Checkpoints& checkpoints, std::uint32_t arrival);

/// Whether the sums of so many more checkpoints would still fit in memory.
bool can_afford_more(const Instance& instance, const Checkpoints& checkpoints, std::size_t more);

/// At most so many ordered pairs of classes like a common item.
std::uint64_t rival_pairs(const Instance& instance);

/// Calls visit(item index, step, item) in arrival order, and cuts repeats at the checkpoints.
template <class Visit>
void for_each_stretch(const Arrivals& arrivals, const Checkpoints& checkpoints, Visit visit) {
  std::uint32_t arrived = 0;
  std::uint32_t step = 0;
  arrivals.for_each([&](std::uint32_t index, const Item& item) {
    for (std::uint32_t left = item.count; left > 0 && arrived < checkpoints.back();) {
      if (arrived == checkpoints[step]) ++step;
      const std::uint32_t copies = std::min(left, checkpoints[step] - arrived);
      visit(index, step, item.times(copies));
      arrived += copies;
      left -= copies;
    }
  });
}

}  // namespace classmatch
