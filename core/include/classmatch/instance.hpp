// An instance of online class matching (paper §3): agents in classes, and items in arrival order.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "classmatch/error.hpp"

namespace classmatch {

/// Agents are numbered from 0 in agent order: class by class.
using Agent = std::uint32_t;
using ClassId = std::uint32_t;
using Likers = std::span<const Agent>;

namespace limits {
inline constexpr std::uint32_t agents = 2'000'000;
inline constexpr std::uint32_t classes = 1'000;
inline constexpr std::uint32_t arrivals = 10'000'000;
inline constexpr std::uint32_t stored_likes = 20'000'000;
inline constexpr std::uint32_t trials = 1'000'000;
}  // namespace limits

/// The partition of the agents, which is all that an algorithm knows in advance. Its accessors are
/// O(1), and throw Error on a class or an agent that does not exist.
class Classes {
 public:
  /// Throws Error if there is no class, a class is empty or a limit is passed. O(agents).
  explicit Classes(const std::vector<std::uint32_t>& sizes);

  std::uint32_t count() const {
    return first_.empty() ? 0 : static_cast<std::uint32_t>(first_.size() - 1);
  }
  std::uint32_t agents() const { return first(count()); }
  /// The first agent of class i; for i = count(), the number of agents.
  Agent first(ClassId i) const {
    if (i >= first_.size()) detail::refuse_index("class", i, count());
    return first_[i];
  }
  std::uint32_t size(ClassId i) const {
    if (i >= count()) detail::refuse_index("class", i, count());
    return first_[i + 1] - first_[i];
  }
  ClassId of(Agent agent) const {
    if (agent >= class_of_.size()) detail::refuse_index("agent", agent, class_of_.size());
    return class_of_[agent];
  }

 private:
  std::vector<Agent> first_;
  std::vector<std::uint16_t> class_of_;
};

/// The likers of an item that belong to one class, as a range of Item::likers.
struct Group {
  ClassId class_id;
  std::uint32_t begin;
  std::uint32_t end;
};

/// A view of `count` identical arrivals in a row. Adding to its instance invalidates it.
struct Item {
  Likers likers;                  ///< In agent order, without repeats.
  std::span<const Group> groups;  ///< One for each class with a liker, in class order.
  std::uint32_t count;

  /// Throws Error if the group does not lie within this item's likers. O(1).
  Likers likers_in(const Group& group) const {
    if (group.begin > group.end || group.end > likers.size()) {
      detail::refuse_index("liker", group.end - 1, likers.size());
    }
    return likers.subspan(group.begin, group.end - group.begin);
  }
  Item times(std::uint32_t copies) const { return {likers, groups, copies}; }
};

/// A named stretch of arrivals that ends after `end` of them. worst_cef always looks there.
struct Phase {
  std::string name;
  std::uint32_t end;
};

/// Calls that state no cost are O(1).
class Instance {
 public:
  explicit Instance(Classes classes) : classes_(std::move(classes)) {}

  /// Appends `count` >= 1 identical arrivals. Likers may come in any order and repeat.
  /// Throws Error, and changes nothing, on an unknown agent or when a limit is passed.
  /// O(d) for d sorted likers, else O(d log d).
  void add_item(Likers likers, std::uint32_t count = 1);
  void add_item(std::initializer_list<Agent> likers, std::uint32_t count = 1) {
    add_item(Likers(likers.begin(), likers.size()), count);
  }
  /// Names the arrivals since the last phase, up to `end` of those added so far. Throws Error
  /// if `end` is not beyond the last phase's, or on a 101st phase.
  void add_phase(std::string name, std::uint32_t end);
  /// Makes room for items to come. Throws Error first if so many would pass a limit. O(size).
  void reserve(std::uint64_t items, std::uint64_t stored_likes);
  /// Forgets the items and phases, and keeps the classes.
  void clear_items();

  const Classes& classes() const { return classes_; }
  const std::vector<Phase>& phases() const { return phases_; }
  /// The number of stored items; one with a repeat count is stored once.
  std::uint32_t items() const { return static_cast<std::uint32_t>(counts_.size()); }
  /// Throws Error unless index < items().
  Item item(std::uint32_t index) const {
    if (index >= items()) detail::refuse_index("item", index, items());
    const Offsets from = offsets_[index];
    const Offsets to = offsets_[index + 1];
    return {{likers_.data() + from.liker, to.liker - from.liker},
            {groups_.data() + from.group, to.group - from.group},
            counts_[index]};
  }
  /// Items and likes as if the repeats were written out.
  std::uint32_t arrivals() const { return arrivals_; }
  std::uint64_t edges() const { return edges_; }
  std::size_t stored_likes() const { return likers_.size(); }

 private:
  struct Offsets {
    std::uint32_t liker;
    std::uint32_t group;
  };

  Classes classes_;
  std::vector<Offsets> offsets_{{0, 0}};
  std::vector<Agent> likers_;
  std::vector<Group> groups_;
  std::vector<std::uint32_t> counts_;
  std::vector<Phase> phases_;
  std::uint32_t arrivals_ = 0;
  std::uint64_t edges_ = 0;
};

}  // namespace classmatch
