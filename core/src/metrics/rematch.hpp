// V*_i(y_j): the most that class i could make of class j's bundle, if it could rematch it freely.
#pragma once

#include <algorithm>

#include "flow/flow.hpp"

namespace classmatch {

/// The entries [begin, end) of a bundle, which are all of one item, with the agents of another
/// class who like that item.
struct Liked {
  Likers likers;
  std::uint32_t item;
  std::uint32_t begin;
  std::uint32_t end;
  std::uint32_t room;  ///< The most that these agents can take of the item.
  bool distinct;
};

/// Groups the items of a bundle by the other classes that like them, so that no time is spent on a
/// pair of classes with no item in common.
class Rivals {
 public:
  /// Calls visit(i, what class i likes of it) for each i ≠ j that likes part of class j's bundle.
  template <class Entry, class Visit>
  void for_each(const Instance& instance, ClassId j, std::span<const Entry> bundle, Visit visit) {
    for (const ClassId i : rivals_) liked_[i].clear();
    rivals_.clear();
    liked_.resize(instance.classes().count());
    for (std::uint32_t begin = 0, end = 0; begin < bundle.size(); begin = end) {
      const std::uint32_t index = bundle[begin].item;
      while (end < bundle.size() && bundle[end].item == index) ++end;
      const Item item = instance.item(index);
      for (const Group& group : item.groups) {
        if (group.class_id == j) continue;
        auto& liked = liked_[group.class_id];
        if (liked.empty()) rivals_.push_back(group.class_id);
        const Likers likers = item.likers_in(group);
        liked.push_back(
            {likers, index, begin, end, room_of(likers, item, instance.classes()), item.distinct});
      }
    }
    for (const ClassId i : rivals_) visit(i, std::span<const Liked>(liked_[i]));
  }

 private:
  static std::uint32_t room_of(Likers likers, const Item& item, const Classes& classes) {
    if (item.distinct || !classes.has_capacities())
      return static_cast<std::uint32_t>(likers.size());
    std::uint32_t room = 0;
    for (const Agent agent : likers) room += classes.capacity(agent);
    return room;
  }

  std::vector<std::vector<Liked>> liked_;
  std::vector<ClassId> rivals_;
};

/// V* for one pair of classes, as the bundle grows. An upper bound is always at hand, and the
/// maximum flow is run only when the exact value is asked for.
class Rematch {
 public:
  Rematch(std::span<const Liked> liked, Flow& flow)
      : flow_(flow),
        room_(liked.front().room),
        one_item_(std::all_of(liked.begin() + 1, liked.end(),
                              [&](const Liked& other) { return other.item == liked[0].item; })) {
    if (!one_item_) flow_.clear();
  }

  /// True if the pair shares only copies of one item, for which V* is a simple minimum. With many
  /// classes, that is the usual case.
  bool needs_no_flow() const { return one_item_; }

  void add(const Liked& liked, double mass) {
    since_.add(mass);
    if (one_item_) return;
    flow_.add({{}, {}, 0, liked.item, liked.distinct}, liked.likers, mass);
    settled_ = false;
  }

  /// An upper bound on V*: the last exact value, plus all that has been added since.
  double bound() const { return one_item_ ? std::min(since_.value(), room_) : since_.value(); }

  double value() {
    if (!settled_) {
      since_ = {};
      since_.add(flow_.settle());
      settled_ = true;
    }
    return bound();
  }

  /// For a bundle of whole items, after value(): whether removing one of them would lower V*.
  bool needs_an_item() const {
    return one_item_ ? since_.value() <= room_ : flow_.has_essential_item();
  }

 private:
  Flow& flow_;
  double room_;
  bool one_item_;
  bool settled_ = true;
  Sum since_;
};

}  // namespace classmatch
