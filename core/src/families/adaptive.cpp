// The paper's adaptive adversary (§4.2). It builds two-phase while playing it against its own
// copies of the algorithm: after each late item, the agent with the lowest expected value leaves.
// It knows the algorithm, but not the coins of any trial that will be reported.
#include "algorithms/table.hpp"
#include "checks.hpp"
#include "families/table.hpp"
#include "families/two_phase.hpp"

namespace classmatch {

Generated adaptive(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  const Options& options = arguments.options;
  const bool randomized = algorithm_for(options).kind == Kind::randomized;
  const std::uint32_t copies = randomized ? arguments.whole("probes") : 1;
  check_limit(std::uint64_t{copies} * parts.agents(), 10'000'000, "agents in all the probes");

  Instance instance{Classes(parts.class_sizes())};
  std::vector<std::unique_ptr<Algorithm>> probes;
  for (std::uint32_t copy = 0; copy < copies; ++copy) {
    probes.push_back(make_algorithm(instance.classes(), options));
    probes.back()->start(options.seed, first_private_trial + copy);
  }
  std::vector<double> values(parts.agents());  // Summed over the probes.
  const auto play_latest_item = [&] {
    const Item item = instance.item(instance.items() - 1);
    for (const auto& probe : probes) {
      for (const auto [agent, amount] : probe->arrive(item)) values[agent] += amount;
    }
  };

  parts.add_common_items(instance, parts.likes_in_triangles());
  play_latest_item();
  for (ClassId i = 0; i < parts.small_classes(); ++i) {
    std::vector<Agent> members;
    append_run(members, instance.classes().first(i), parts.class_size());
    while (!members.empty()) {
      instance.add_item(members);
      play_latest_item();
      // The last of equals leaves, so that against EFTT this is two-phase itself.
      auto lowest = members.begin();
      for (auto member = members.begin(); member != members.end(); ++member) {
        if (values[*member] <= values[*lowest]) lowest = member;
      }
      members.erase(lowest);
    }
  }
  TwoPhase::end_second_phase(instance);
  probes.clear();
  return {std::move(instance)};
}

}  // namespace classmatch
