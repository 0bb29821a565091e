// An instance on which EFTT's 1 − e^−γ is tight; docs/tightness.md has the argument.
//
// Items come two at a time, and each pair is liked by one agent fewer of the first class. Each pair
// is also liked by new agents of a second class, who are enough to take both items and stay below a
// load of α.
#include <algorithm>
#include <cmath>

#include "families/table.hpp"
#include "families/two_phase.hpp"

namespace classmatch {
namespace {

class EnvyTrap {
 public:
  EnvyTrap(std::uint32_t size, double alpha)
      : size_(size), fresh_(static_cast<std::uint32_t>(std::ceil(2 / std::max(alpha, 0.01)))) {}

  std::uint64_t likes() const { return triangle_likes(size_) + std::uint64_t{size_} * fresh_; }

  /// Appends the sizes of the instance's two classes.
  Classes classes_after(std::vector<std::uint32_t> sizes) const {
    sizes.push_back(size_);
    sizes.push_back(size_ * fresh_);
    return Classes(sizes);
  }

  void add_rounds(Instance& instance) const {
    const Agent trapped = instance.classes().first(instance.classes().count() - 2);
    std::vector<Agent> likers;
    for (std::uint32_t round = 0; round < size_; ++round) {
      likers.clear();
      append_run(likers, trapped, size_ - round);
      append_run(likers, trapped + size_ + round * fresh_, fresh_);
      instance.add_item(likers, 2);
    }
  }

 private:
  std::uint32_t size_;
  std::uint32_t fresh_;
};

}  // namespace

Generated envy_trap(const Arguments& arguments) {
  const EnvyTrap trap(arguments.whole("q"), arguments.real("alpha"));
  Instance instance(trap.classes_after({}));
  instance.reserve(arguments.whole("q"), trap.likes());
  trap.add_rounds(instance);
  return {std::move(instance)};
}

Generated both_tight(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  const EnvyTrap trap((parts.class_size() + 1) / 2, arguments.real("alpha"));
  Instance instance(trap.classes_after(parts.class_sizes()));
  parts.add_common_items(instance, parts.likes_in_triangles() + trap.likes());
  parts.add_triangles(instance);
  trap.add_rounds(instance);
  instance.add_phase("The envy trap", instance.arrivals());
  return {std::move(instance)};
}

}  // namespace classmatch
