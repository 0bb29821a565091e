// Finds augmenting paths by a breadth-first search from one item, which is the quickest way while
// paths are short. The search has a queue of items (hops_) and a queue of full agents (steps_).
#include <algorithm>
#include <bit>

#include "flow/flow.hpp"

namespace classmatch {

/// Augments whenever it reaches an agent with room. It stops when the root item's supply is placed,
/// an arc of the search tree is emptied, or nothing more can be reached. It visits agents in
/// batches, so that their reads of memory can overlap.
void Flow::search_from(std::uint32_t root) {
  begin_search();
  // The marks are ordered open < full < earlier searches < this search < cut. So a mark below
  // `search` means an agent or item that this search has yet to visit.
  const std::uint32_t search = search_;
  std::uint32_t* const marks = marks_.data();
  steps_.resize(marks_.size());
  Step* const steps = steps_.data();
  hops_.assign(1, {root, none, none});
  items_[root].mark = search;

  std::uint32_t reached = 0;
  std::uint32_t followed = 0;
  for (std::uint32_t hop = 0; hop < hops_.size() || followed < reached;) {
    for (; hop < hops_.size(); ++hop) {
      const Likers likers = this->likers(hops_[hop].item);
      work_ += likers.size();
      for (std::size_t start = 0; start < likers.size(); start += 64) {
        // All the marks are read before any is written, so that the reads overlap too.
        const Likers some = likers.subspan(start, std::min<std::size_t>(64, likers.size() - start));
        std::uint64_t unseen = 0;
        for (std::size_t at = 0; at < some.size(); ++at)
          unseen |= std::uint64_t{marks[some[at]] < search} << at;
        for (; unseen != 0; unseen &= unseen - 1) {
          const Agent agent = some[std::countr_zero(unseen)];
          if (marks[agent] == open && (!augment({agent, hop}) || supplies_[root].excess == 0))
            return;
          marks[agent] = search;
          steps[reached++] = {agent, hop};
        }
      }
    }

    // A batch is a quarter of the agents so far, so little of it is wasted if the search then ends.
    const std::uint32_t end = std::min(reached, followed + 1 + followed / 4);
    for (; followed < end; ++followed) {
      for (std::uint32_t arc = heads_[steps[followed].agent]; arc != none; arc = arcs_[arc].next) {
        ItemNode& item = items_[arcs_[arc].item];
        if (arcs_[arc].amount == 0 || item.mark >= search) continue;
        item.mark = search;
        prefetch(item.likers);
        hops_.push_back({arcs_[arc].item, arc, followed});
      }
    }
  }
  items_[root].mark = cut;
  cut_off(reached);
}

}  // namespace classmatch
