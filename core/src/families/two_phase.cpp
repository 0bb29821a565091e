#include "families/two_phase.hpp"

#include <cmath>

#include "checks.hpp"
#include "families/table.hpp"

namespace classmatch {

TwoPhase::TwoPhase(const Arguments& arguments)
    : k_(arguments.whole("k")), q_(arguments.whole("q")), alpha_(arguments.real("alpha")) {
  check_limit(std::uint64_t{2} * small_classes() * q_, limits::agents, "agents");
}

std::uint32_t TwoPhase::common_items() const {
  return q_ + static_cast<std::uint32_t>(std::round(alpha_ * q_ * small_classes()));
}

std::vector<std::uint32_t> TwoPhase::class_sizes() const {
  std::vector<std::uint32_t> sizes(k_, q_);
  sizes.back() = q_ * small_classes();
  return sizes;
}

void TwoPhase::add_common_items(Instance& instance, std::uint64_t later_likes) const {
  instance.reserve(1 + agents() / 2, agents() + later_likes);
  std::vector<Agent> everyone;
  append_run(everyone, 0, agents());
  instance.add_item(everyone, common_items());
  instance.add_phase("Everyone likes these", instance.arrivals());
}

void TwoPhase::add_triangles(Instance& instance) const {
  for (ClassId i = 0; i < small_classes(); ++i) {
    std::vector<Agent> members;
    append_run(members, instance.classes().first(i), q_);
    for (; !members.empty(); members.pop_back()) instance.add_item(members);
  }
  end_second_phase(instance);
}

void TwoPhase::end_second_phase(Instance& instance) {
  instance.add_phase("Only the small classes like these", instance.arrivals());
}

double TwoPhase::welfare_bound() const {
  const double small_agents = agents() / 2.0;
  const double fair_part = (common_items() - q_) / small_agents;  // The paper's p / q.
  const double most = common_items() + small_classes() * (q_ * (1 - std::exp(fair_part - 1)) + 2);
  // The paper divides by τ + q(k − 1), but near α = 1 the large class cannot take all τ items.
  return std::min(1.0, most / (std::min<double>(common_items(), small_agents) + small_agents));
}

Generated two_phase(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  Instance instance{Classes(parts.class_sizes())};
  parts.add_common_items(instance, parts.likes_in_triangles());
  parts.add_triangles(instance);
  return {std::move(instance)};
}

Generated two_phase_flat(const Arguments& arguments) {
  const TwoPhase parts(arguments);
  Instance instance{Classes(parts.class_sizes())};
  parts.add_common_items(instance, parts.agents() / 2);
  for (ClassId i = 0; i < parts.small_classes(); ++i) {
    std::vector<Agent> members;
    append_run(members, instance.classes().first(i), parts.class_size());
    instance.add_item(members, parts.class_size());
  }
  TwoPhase::end_second_phase(instance);
  return {std::move(instance)};
}

}  // namespace classmatch
