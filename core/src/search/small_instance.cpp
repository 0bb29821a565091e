#include "search/small_instance.hpp"

#include <bit>
#include <numeric>

namespace classmatch {

std::uint32_t SmallInstance::agents() const {
  return std::accumulate(class_sizes.begin(), class_sizes.end(), 0U);
}

std::uint32_t SmallInstance::likes() const {
  std::uint32_t count = 0;
  for (const std::uint32_t likers : items) count += std::popcount(likers);
  return count;
}

Instance instance_of(const SmallInstance& small) {
  Instance instance{Classes(small.class_sizes)};
  std::vector<Agent> likers;
  for (std::uint32_t bits : small.items) {
    for (likers.clear(); bits != 0; bits &= bits - 1) likers.push_back(std::countr_zero(bits));
    if (!likers.empty()) instance.add_item(likers);
  }
  return instance;
}

std::optional<SmallInstance> small_form(const Instance& instance) {
  const Classes& classes = instance.classes();
  if (classes.agents() > SmallInstance::witness_limit ||
      instance.arrivals() > SmallInstance::witness_limit) {
    return std::nullopt;
  }
  SmallInstance small;
  for (ClassId i = 0; i < classes.count(); ++i) small.class_sizes.push_back(classes.size(i));
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    std::uint32_t bits = 0;
    for (const Agent agent : item.likers) bits |= 1U << agent;
    for (std::uint32_t copy = 0; copy < item.count; ++copy) small.items.push_back(bits);
  }
  return small;
}

std::vector<SmallInstance> known_small_instances() {
  std::vector<SmallInstance> known;
  for (const std::uint32_t agents : {2U, SmallInstance::witness_limit}) {
    const std::uint32_t all = (1U << agents) - 1;
    SmallInstance first_stay{{agents}, {}};
    SmallInstance last_stay = first_stay;
    for (std::uint32_t gone = 0; gone < agents; ++gone) {
      first_stay.items.push_back(all >> gone);
      last_stay.items.push_back((all << gone) & all);
    }
    known.push_back(first_stay);
    known.push_back(last_stay);
    known.push_back({{1, agents - 1}, {all}});
    if (agents > 2) known.push_back({{agents - 1, 1}, {all}});
  }
  return known;
}

}  // namespace classmatch
