#include "search/sketch.hpp"

#include <bit>

namespace classmatch {

Instance instance_of(const Sketch& sketch) {
  Instance instance{Classes(sketch.class_sizes)};
  std::vector<Agent> likers;
  for (std::uint32_t bits : sketch.items) {
    for (likers.clear(); bits != 0; bits &= bits - 1) likers.push_back(std::countr_zero(bits));
    if (!likers.empty()) instance.add_item(likers);
  }
  return instance;
}

}  // namespace classmatch
