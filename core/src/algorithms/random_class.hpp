// The algorithm Random (Hajiaghayi et al.) draws one of the classes that have a free liker, and
// then one of its free likers, both uniformly.
#pragma once

#include "algorithms/whole_items.hpp"

namespace classmatch {

class RandomClass final : public WholeItems {
 public:
  using WholeItems::WholeItems;

 private:
  void assign(const Item& item) override {
    contenders_.collect(item, is_free());
    for (std::uint32_t copy = 0; copy < item.count && !contenders_.empty(); ++copy) {
      Random random = random_for(copy);
      const std::uint32_t drawn = random.below(contenders_.size());
      const Likers likers = item.likers_in(*contenders_[drawn].group);
      // Drawing again until the liker is free avoids making a list of the free likers for every
      // copy.
      Agent agent = likers[random.below(likers.size())];
      while (!is_free()(agent)) agent = likers[random.below(likers.size())];
      give(agent, Branch::drawn_class, contenders_.size());
      contenders_.refresh(drawn, is_free());
    }
  }

  Contenders contenders_;
};

}  // namespace classmatch
