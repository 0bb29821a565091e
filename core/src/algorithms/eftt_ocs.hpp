// EFTT rounded by online correlated selection (the paper's appendix). The item goes to the agent
// that OCS selects, or, if there is none or it is already matched, to the first free liker.
#pragma once

#include "algorithms/ocs_guide.hpp"
#include "algorithms/whole_items.hpp"

namespace classmatch {

class EfttOcs final : public WholeItems {
 public:
  EfttOcs(const Classes& classes, double threshold)
      : WholeItems(classes), guide_(classes, threshold), ocs_(classes.agents()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    guide_.start();
    ocs_.start();
  }
  void expect_repeated_runs() override { guide_.record(); }

 private:
  void assign(const Item& item) override {
    auto liker = item.likers.begin();
    guide_.offer(item, [&](std::uint32_t copy, std::span<const Offer> offers) {
      const auto selected = ocs_.select(offers, random_for(copy));
      if (selected && is_free()(*selected)) {
        give(*selected, Branch::selected);
        return;
      }
      liker = std::find_if(liker, item.likers.end(), is_free());
      if (liker != item.likers.end()) give(*liker, Branch::first_free);
    });
  }

  OcsGuide guide_;
  SemiOcs ocs_;
};

}  // namespace classmatch
