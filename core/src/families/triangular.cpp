// The upper triangle of Karp, Vazirani and Vazirani, with its agents dealt to the classes in turn.
#include "families/table.hpp"

namespace classmatch {

Generated triangular(const Arguments& arguments) {
  const std::uint32_t k = arguments.whole("k");
  const std::uint32_t q = arguments.whole("q");
  Instance instance{Classes(std::vector<std::uint32_t>(k, q))};
  const std::uint32_t agents = instance.classes().agents();
  instance.reserve(agents, triangle_likes(agents));
  std::vector<Agent> likers;
  for (std::uint32_t dealt = agents; dealt > 0; --dealt) {
    likers.clear();
    for (ClassId i = 0; i < k; ++i) append_run(likers, i * q, (dealt + k - 1 - i) / k);
    instance.add_item(likers);
  }
  return {std::move(instance)};
}

}  // namespace classmatch
