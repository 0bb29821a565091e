#pragma once

#include <algorithm>

#include "classmatch/instance.hpp"

namespace classmatch {

/// The classes that have an eligible liker of an item, in class order, each with its first such
/// liker. An agent that is no longer eligible never becomes so again, so all the copies of a
/// repeated item together cost one pass over its likers.
class Contenders {
 public:
  struct Entry {
    const Group* group;
    const Agent* first;
  };

  template <class Eligible>
  void collect(const Item& item, Eligible eligible) {
    likers_ = item.likers.data();
    entries_.clear();
    for (const Group& group : item.groups) {
      const Agent* const first = std::find_if(likers_ + group.begin, likers_ + group.end, eligible);
      if (first != likers_ + group.end) entries_.push_back({&group, first});
    }
  }

  /// Finds the next eligible liker of the class at `index`, or removes the class if it has none.
  template <class Eligible>
  void refresh(std::size_t index, Eligible eligible) {
    Entry& entry = entries_[index];
    const Agent* const end = likers_ + entry.group->end;
    entry.first = std::find_if(entry.first, end, eligible);
    if (entry.first == end) entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(index));
  }

  std::size_t size() const { return entries_.size(); }
  bool empty() const { return entries_.empty(); }
  const Entry& operator[](std::size_t index) const { return entries_[index]; }

 private:
  const Agent* likers_ = nullptr;
  std::vector<Entry> entries_;
};

}  // namespace classmatch
