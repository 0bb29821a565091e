// A maximum matching whose ties fall at random, for the plan of `forecast`. Flow finds maximum
// matchings faster, but it favours the same agents every time, which would distort the plan.
#pragma once

#include "classmatch/instance.hpp"
#include "random.hpp"

namespace classmatch {

class RandomMatching {
 public:
  /// The instance must outlive this.
  explicit RandomMatching(const Instance& instance);

  /// Matches arrivals of these stored items in turn. Returns how many copies go along each stored
  /// like, which is valid until the next call.
  std::span<const std::uint32_t> match(std::span<const std::uint32_t> arrivals, Random& random);

 private:
  struct Like {
    std::uint32_t item;
    Agent agent;
  };
  /// A search reaches an item by taking back a copy that it gave along the like `back`, so that an
  /// item of an earlier step, `parent`, can give one to the same agent along `forward`.
  struct Step {
    std::uint32_t item;
    std::uint32_t parent;
    std::uint32_t forward;
    std::uint32_t back;
  };

  bool can_add(std::uint32_t like) const {
    return copies_[like] == 0 || !distinct_[likes_[like].item];
  }
  void add(std::uint32_t like);
  void remove(std::uint32_t like);
  void place(std::uint32_t item);
  bool finish_at(std::uint32_t step);

  const Classes& classes_;
  std::vector<Like> likes_;
  std::vector<bool> distinct_;                    // By item.
  std::vector<std::uint32_t> first_likes_;        // By item, and then the number of likes.
  std::vector<std::uint32_t> shuffled_;           // Each item's likes, in this matching's order.
  std::vector<std::uint32_t> unfilled_;           // By item: where its likers with room may begin.
  std::vector<std::uint32_t> copies_;             // By like.
  std::vector<std::uint32_t> rooms_;              // By agent.
  std::vector<std::vector<std::uint32_t>> held_;  // By agent: its likes that carry a copy.

  // The latest search that reached each. A failed search leaves its marks for good, since no later
  // path can lead through what it reached.
  std::vector<std::uint32_t> item_marks_;
  std::vector<std::uint32_t> agent_marks_;
  std::uint32_t search_ = 0;
  std::vector<Step> steps_;
  std::vector<Agent> reached_;
};

}  // namespace classmatch
