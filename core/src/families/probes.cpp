#include "families/probes.hpp"

#include "checks.hpp"
#include "random.hpp"

namespace classmatch {

Probes::Probes(const Instance& instance, const Setup& setup, std::uint32_t copies)
    : instance_(instance), setup_(setup), most_(copies), loads_(instance.classes().agents()) {
  require_online(setup, "an adaptive adversary");
  probes_.push_back(setup.started(instance, first_private_trial));
  catch_up();
}

void Probes::catch_up() {
  for (const auto& probe : probes_) play(*probe, played_);
  played_ = instance_.items();
  if (!setup_.is_randomized(probes_.front()->traits())) return;
  check_limit(std::uint64_t{most_} * loads_.size(), 10'000'000, "agents in all the probes");
  for (auto copy = static_cast<std::uint32_t>(probes_.size()); copy < most_; ++copy) {
    play(*probes_.emplace_back(setup_.started(instance_, first_private_trial + copy)), 0);
  }
}

void Probes::play(Algorithm& probe, std::uint32_t first_item) {
  for (std::uint32_t index = first_item; index < instance_.items(); ++index) {
    for (const auto [agent, amount] : probe.arrive(instance_.item(index))) loads_[agent] += amount;
  }
}

}  // namespace classmatch
