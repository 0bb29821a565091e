// The paper's adaptive adversary (§4.2). It builds two-phase while playing it against its own
// copies of the algorithm: after each late item, the agent with the lowest expected value leaves.
#include "families/probes.hpp"
#include "families/table.hpp"
#include "families/two_phase.hpp"

namespace classmatch {

Generated adaptive(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  Instance instance{Classes(parts.class_sizes())};
  Probes probes(instance, arguments.setup, arguments.whole("probes"));
  const auto values = probes.loads();

  parts.add_common_items(instance, parts.likes_in_triangles());
  for (ClassId i = 0; i < parts.small_classes(); ++i) {
    std::vector<Agent> members;
    append_run(members, instance.classes().first(i), parts.class_size());
    while (!members.empty()) {
      instance.add_item(members);
      probes.catch_up();
      // Among agents with equal loads the last one leaves, so that against EFTT the result is
      // exactly two-phase.
      auto lowest = members.begin();
      for (auto member = members.begin(); member != members.end(); ++member) {
        if (values[*member] <= values[*lowest]) lowest = member;
      }
      members.erase(lowest);
    }
  }
  TwoPhase::end_second_phase(instance);
  return {std::move(instance)};
}

}  // namespace classmatch
