// The moments at which trials measure fairness, and at which a history is drawn.
#pragma once

#include "arrivals.hpp"

namespace classmatch {

/// Each checkpoint is a number of arrivals. They ascend, and the last is the end of the run. A
/// "step" is an index into this list.
using Checkpoints = std::vector<std::uint32_t>;

/// An item is contested if two classes like it. Only such an item can lower CEF, because no other
/// adds to what a class could use of another's bundle, and class values never fall.
inline bool contested(const Item& item) { return item.groups.size() > 1; }

/// Chooses every arrival if that is affordable, and otherwise some that are evenly spaced. In the
/// given order it adds contested arrivals and the end of each phase, and in a random order some of
/// the first arrivals. The choice is the same for every trial, however repeats are stored.
Checkpoints choose_checkpoints(const Arrivals& arrivals, bool for_trials);

/// Keeps the last checkpoint, and those before which a contested item can arrive since the
/// previous.
Checkpoints where_cef_can_fall(const Arrivals& arrivals, const Checkpoints& checkpoints);

/// True if every arrival that can lower CEF is a checkpoint.
bool sees_every_fall(const Arrivals& arrivals, const Checkpoints& checkpoints);

/// Adds an arrival in its place, unless it is there already.
void insert_checkpoint(Checkpoints& checkpoints, std::uint32_t arrival);

/// Whether the sums of so many more checkpoints would still fit in memory.
bool can_afford_more(const Instance& instance, const Checkpoints& checkpoints, std::size_t more);

/// An upper bound on the number of ordered pairs of classes that like a common item.
std::uint64_t rival_pairs(const Instance& instance);

/// Calls visit(item index, step, item) in arrival order. A repeated item that spans a checkpoint is
/// visited in two parts.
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
