#include "search/stress.hpp"

#include "checks.hpp"

namespace classmatch {

StressPlan plan_stress(double effort, std::uint32_t seed, std::uint32_t trials,
                       std::span<const Finding> findings) {
  check_range("effort", effort, 0.001, 100, false);
  Campaign welfare(Goal::welfare, effort, seed, trials);
  Campaign fairness(Goal::fairness, effort, seed, trials);
  while (!findings.empty()) {
    const std::size_t batch = welfare.tasks().size() + fairness.tasks().size();
    if (batch == 0 || batch > findings.size()) throw Error("these results are of another search");
    for (Campaign* campaign : {&welfare, &fairness}) {
      const std::size_t count = campaign->tasks().size();
      campaign->learn(findings.first(count));
      findings = findings.subspan(count);
    }
  }

  StressPlan plan{welfare.tasks(),
                  (welfare.progress() + fairness.progress()) / 2,
                  welfare.instances() + fairness.instances(),
                  welfare.worst(),
                  fairness.worst(),
                  welfare.most_wasteful()};
  plan.tasks.insert(plan.tasks.end(), fairness.tasks().begin(), fairness.tasks().end());
  const auto& other = fairness.most_wasteful();
  if (other && (!plan.waste || other->finding.wasted > plan.waste->finding.wasted)) {
    plan.waste = other;
  }
  return plan;
}

}  // namespace classmatch
