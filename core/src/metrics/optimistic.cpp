#include "metrics/optimistic.hpp"

namespace classmatch {

void OptimisticValues::for_each_pair(const Instance& instance, const Outcome& outcome, Flow& flow,
                                     Exact exact, const Visit& visit) {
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
      const std::size_t loose = exact == Exact::where_envied ? values_.size() - 1 : 0;
      const bool needs_an_item = rematch(offers_[i], outcome.class_value(i).first(loose), flow);
      offers_[i].clear();
      visit({i, j, values_, needs_an_item});
    }
  }
}

/// Fills values_, and returns whether some item is in every best rematching. In the first steps,
/// an upper bound that is at most `content_with` will do.
bool OptimisticValues::rematch(std::span<const Offer> offers, std::span<const double> content_with,
                               Flow& flow) {
  // Repeats of one item need no flow. With many classes, most pairs share no more than that.
  const Likers likers = offers.front().likers;
  const bool one_item = likers.data() == offers.back().likers.data();
  const auto room = static_cast<double>(likers.size());
  if (!one_item) flow.clear();
  double bound = 0;  // The latest flow, plus all that has been offered since.
  bool settled = true;
  auto offer = offers.begin();
  for (std::uint32_t step = 0; step < values_.size(); ++step) {
    for (; offer != offers.end() && offer->step == step; ++offer) {
      bound += offer->mass;
      settled = one_item;
      if (!one_item) flow.add(offer->likers, offer->mass);
    }
    if (!settled && (step >= content_with.size() || bound > content_with[step])) {
      bound = flow.settle();
      settled = true;
    }
    values_[step] = one_item ? std::min(bound, room) : bound;
  }
  // The items that an agent outside the cut holds are the ones that cannot be replaced.
  return one_item ? bound <= room : bound > flow.agents_in_cut();
}

}  // namespace classmatch
