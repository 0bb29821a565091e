// The construction behind the price of fairness (paper §4.2), in parts that its variants share:
// k − 1 small classes of q agents, and a last class as large as all of them together.
#pragma once

#include "families/family.hpp"

namespace classmatch {

class TwoPhase {
 public:
  explicit TwoPhase(const Arguments& arguments);

  std::uint32_t small_classes() const { return k_ - 1; }
  std::uint32_t class_size() const { return q_; }
  std::uint32_t agents() const { return 2 * small_classes() * q_; }
  /// The paper's τ, the number of items in phase one. We round the whole product and not αq, so
  /// that the results move smoothly with α.
  std::uint32_t common_items() const;

  std::vector<std::uint32_t> class_sizes() const;
  /// Adds phase one, whose items all k classes like, and reserves memory for phase two.
  void add_common_items(Instance& instance, std::uint64_t later_likes) const;
  /// Adds phase two. For each small class it has q items, each liked by one agent fewer than the
  /// one before.
  void add_triangles(Instance& instance) const;
  std::uint64_t likes_in_triangles() const { return small_classes() * triangle_likes(q_); }
  static void end_second_phase(Instance& instance);

  /// The proof's bound at this k and q: the most of the optimum that a non-wasteful algorithm can
  /// get against the adaptive adversary, if it is α-CEF when phase one ends.
  double welfare_bound() const;

 private:
  std::uint32_t k_;
  std::uint32_t q_;
  double alpha_;
};

}  // namespace classmatch
