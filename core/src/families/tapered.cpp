// This is like two-phase, except that during the first phase fewer and fewer agents of each small
// class like the items. It holds deterministic algorithms below the paper's bound, and
// docs/tightness.md has the argument.
#include <cmath>

#include "families/table.hpp"
#include "families/two_phase.hpp"

namespace classmatch {

Generated tapered(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  const double alpha = arguments.real("alpha");
  const std::uint32_t q = parts.class_size();
  const std::uint32_t large = parts.agents() / 2;
  const auto rounds = static_cast<std::uint32_t>(std::round(alpha * q));
  const auto interested = [&](std::uint32_t round) {
    return q - static_cast<std::uint32_t>(alpha * round);
  };

  Instance instance{Classes(parts.class_sizes())};
  std::uint64_t likes = parts.likes_in_triangles();
  for (std::uint32_t round = 0; round < rounds; ++round) {
    likes += large + std::uint64_t{parts.small_classes()} * interested(round);
  }
  instance.reserve(rounds + large, likes);

  std::vector<Agent> likers;
  for (std::uint32_t round = 0; round < rounds; ++round) {
    likers.clear();
    for (ClassId i = 0; i < parts.small_classes(); ++i)
      append_run(likers, i * q, interested(round));
    append_run(likers, large, large);
    instance.add_item(likers, arguments.whole("k"));
  }
  if (rounds > 0) instance.add_phase("Fewer and fewer like these", instance.arrivals());
  parts.add_triangles(instance);
  return {std::move(instance)};
}

}  // namespace classmatch
