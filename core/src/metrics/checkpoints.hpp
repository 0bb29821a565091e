// The moments at which fairness is measured during a run.
#pragma once

#include <algorithm>

#include "classmatch/instance.hpp"

namespace classmatch {

/// Numbers of arrivals, ascending; the last is all of them. A *step* is an index into this.
using Checkpoints = std::vector<std::uint32_t>;

/// Every arrival where that is affordable, else a spread of them, those that can lower CEF
/// or a spread of those, and the end of each phase.
/// The choice is the same whether repeats are counted or written out.
Checkpoints choose_checkpoints(const Instance& instance, bool randomized);

/// True if every arrival that can lower CEF is a checkpoint.
bool sees_every_fall(const Instance& instance, const Checkpoints& checkpoints);

/// Calls visit(item index, step, item) in arrival order, and cuts repeats at the checkpoints.
template <class Visit>
void for_each_stretch(const Instance& instance, const Checkpoints& checkpoints, Visit visit) {
  std::uint32_t arrived = 0;
  std::uint32_t step = 0;
  for (std::uint32_t index = 0; arrived < checkpoints.back(); ++index) {
    const Item item = instance.item(index);
    for (std::uint32_t left = item.count; left > 0 && arrived < checkpoints.back();) {
      if (arrived == checkpoints[step]) ++step;
      const std::uint32_t copies = std::min(left, checkpoints[step] - arrived);
      visit(index, step, item.times(copies));
      arrived += copies;
      left -= copies;
    }
  }
}

}  // namespace classmatch
