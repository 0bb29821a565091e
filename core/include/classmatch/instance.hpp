// An instance of online class matching (paper §3): agents in classes, and items in arrival order.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "classmatch/classes.hpp"

namespace classmatch {

/// The likers of an item that belong to one class, as a range of Item::likers.
struct Group {
  ClassId class_id;
  std::uint32_t begin;
  std::uint32_t end;
};

/// Which scores are the better ones. An instance without scores has `none`.
enum class Prefer : std::uint8_t { none, low, high };

/// What an item can have beside its likers. Distinct copies and scores are not in the paper.
struct ItemOptions {
  std::uint32_t count = 1;           ///< How many identical copies arrive in a row.
  bool distinct = false;             ///< No agent may get more than one copy in all.
  std::span<const double> scores{};  ///< One finite number for each liker, or none at all.
};

/// A view of `count` identical arrivals in a row. Adding to its instance invalidates it.
struct Item {
  Likers likers;                  ///< In agent order, without repeats.
  std::span<const Group> groups;  ///< One for each class with a liker, in class order.
  std::uint32_t count;
  std::uint32_t index = 0;           ///< Its place among the stored items of its instance.
  bool distinct = false;             ///< No agent may get more than one copy in all.
  std::span<const double> scores{};  ///< One for each liker, or empty if the item has none.

  /// Throws Error if the group does not lie within this item's likers. O(1).
  Likers likers_in(const Group& group) const {
    if (group.begin > group.end || group.end > likers.size()) {
      detail::refuse_index("liker", group.end - 1, likers.size());
    }
    return likers.subspan(group.begin, group.end - group.begin);
  }
  Item times(std::uint32_t copies) const {
    return {likers, groups, copies, index, distinct, scores};
  }
};

/// A named stretch of arrivals that ends after `end` of them. worst_cef always looks there.
struct Phase {
  std::string name;
  std::uint32_t end;
};

/// Calls that state no cost are O(1).
class Instance {
 public:
  /// Items can have scores only if `prefer` says which are better.
  explicit Instance(Classes classes, Prefer prefer = Prefer::none)
      : classes_(std::move(classes)), prefer_(prefer) {}

  /// Appends `count` >= 1 identical arrivals. Likers may come in any order and repeat.
  /// Throws Error, and changes nothing, on an unknown agent or when a limit is passed.
  /// O(d) for d sorted likers, else O(d log d).
  void add_item(Likers likers, std::uint32_t count = 1) { add_item(likers, ItemOptions{count}); }
  void add_item(std::initializer_list<Agent> likers, std::uint32_t count = 1) {
    add_item(Likers(likers.begin(), likers.size()), count);
  }
  /// The same for an item that is distinct or has scores. A like that is listed twice keeps its
  /// better score. Throws Error if a score is not finite, or if there is not one for each liker.
  void add_item(Likers likers, const ItemOptions& options);
  void add_item(std::initializer_list<Agent> likers, const ItemOptions& options) {
    add_item(Likers(likers.begin(), likers.size()), options);
  }

  /// Names the arrivals since the last phase, up to `end` of those added so far. Throws Error
  /// if `end` is not beyond the last phase's, or on a 101st phase.
  void add_phase(std::string name, std::uint32_t end);
  /// Makes room for items to come. Throws Error first if so many would pass a limit. O(size).
  void reserve(std::uint64_t items, std::uint64_t stored_likes);
  /// Forgets the items and phases, and keeps the classes.
  void clear_items();

  const Classes& classes() const { return classes_; }
  Prefer prefer() const { return prefer_; }
  const std::vector<Phase>& phases() const { return phases_; }
  /// The number of stored items; one with a repeat count is stored once.
  std::uint32_t items() const { return static_cast<std::uint32_t>(copies_.size()); }
  /// Throws Error unless index < items().
  Item item(std::uint32_t index) const {
    if (index >= items()) detail::refuse_index("item", index, items());
    const Offsets from = offsets_[index];
    const Offsets to = offsets_[index + 1];
    const Copies copies = copies_[index];
    Item item{{likers_.data() + from.liker, to.liker - from.liker},
              {groups_.data() + from.group, to.group - from.group},
              copies.count,
              index,
              copies.distinct != 0};
    if (copies.scored != 0) item.scores = {scores_.data() + from.liker, item.likers.size()};
    return item;
  }
  /// Items and likes as if the repeats were written out. A like counts once, whatever the capacity.
  std::uint32_t arrivals() const { return arrivals_; }
  std::uint64_t edges() const { return edges_; }
  std::size_t stored_likes() const { return likers_.size(); }

 private:
  struct Offsets {
    std::uint32_t liker;
    std::uint32_t group;
  };

  struct Copies {
    std::uint32_t count : 30;
    std::uint32_t distinct : 1;
    std::uint32_t scored : 1;
  };

  void append(Likers likers, const ItemOptions& options);

  Classes classes_;
  Prefer prefer_;
  std::vector<Offsets> offsets_{{0, 0}};
  std::vector<Agent> likers_;
  std::vector<Group> groups_;
  std::vector<double> scores_;  // Parallel to likers_, up to the last item that has scores.
  std::vector<Copies> copies_;
  std::vector<Phase> phases_;
  std::uint32_t arrivals_ = 0;
  std::uint64_t edges_ = 0;
};

}  // namespace classmatch
