#include "metrics/optimistic.hpp"

namespace classmatch {

void OptimisticValues::for_each_pair(const Instance& instance, const Outcome& outcome, Flow& flow,
                                     const Visit& visit) {
  offers_.resize(instance.classes().count());
  values_.resize(outcome.steps());
  for (ClassId j = 0; j < offers_.size(); ++j) {
    rivals_.clear();
    for (const Portion& portion : outcome.contested_bundle(j)) {
      const Item item = instance.item(portion.item);
      for (const Group& group : item.groups) {
        if (group.class_id == j) continue;
        auto& offers = offers_[group.class_id];
        if (offers.empty()) rivals_.push_back(group.class_id);
        offers.push_back({item.likers_in(group), portion.step, portion.mass});
      }
    }

    for (const ClassId i : rivals_) {
      flow.clear();
      auto offer = offers_[i].begin();
      const auto end = offers_[i].end();
      double value = 0;
      for (std::uint32_t step = 0; step < values_.size(); ++step) {
        if (offer != end && offer->step == step) {
          for (; offer != end && offer->step == step; ++offer) flow.add(offer->likers, offer->mass);
          value = flow.settle();
        }
        values_[step] = value;
      }
      offers_[i].clear();
      visit(i, j, values_);
    }
  }
}

}  // namespace classmatch
