#include "metrics/baseline.hpp"

#include <algorithm>

namespace classmatch {
namespace {

std::vector<double> proportional_shares(const Instance& instance,
                                        const std::vector<std::uint32_t>& copies, Flow& flow) {
  const Classes& classes = instance.classes();
  struct Liked {
    std::uint32_t item;
    std::uint32_t group;
  };
  std::vector<std::vector<Liked>> liked_by(classes.count());
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const auto groups = instance.item(index).groups;
    for (std::uint32_t g = 0; g < groups.size() && copies[index] > 0; ++g) {
      liked_by[groups[g].class_id].push_back({index, g});
    }
  }
  std::uint32_t smallest = limits::agents;
  for (ClassId i = 0; i < classes.count(); ++i)
    smallest = std::min(smallest, classes.class_capacity(i));

  std::vector<double> shares;
  for (const auto& liked : liked_by) {
    flow.clear();
    for (const auto [index, g] : liked) {
      const Item item = instance.item(index);
      flow.add(item, item.likers_in(item.groups[g]),
               static_cast<double>(copies[index]) / classes.count());
    }
    shares.push_back(std::min<double>(flow.settle(), smallest));
  }
  return shares;
}

}  // namespace

Baseline baseline_of(const Arrivals& arrivals, Flow& flow) {
  const Instance& instance = arrivals.instance();
  const std::vector<std::uint32_t> copies = arrivals.copies();
  flow.clear();
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    if (copies[index] > 0) flow.add(item, item.likers, copies[index]);
  }
  const double opt = flow.settle();
  return {opt, proportional_shares(instance, copies, flow)};
}

std::vector<double> optima(const Arrivals& arrivals, const Checkpoints& checkpoints, Flow& flow) {
  flow.clear();
  std::vector<double> values;
  for_each_stretch(arrivals, checkpoints, [&](std::uint32_t, std::uint32_t step, const Item& item) {
    if (step > values.size()) values.push_back(flow.settle());
    flow.add(item, item.likers, item.count);
  });
  values.push_back(flow.settle());
  return values;
}

}  // namespace classmatch
