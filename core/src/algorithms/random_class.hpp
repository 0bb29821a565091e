// RANDOM (Hajiaghayi et al.): a uniform class among those with a free liker, then a uniform free
// liker in it.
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
      Random random = coins(copy);
      const std::uint32_t drawn = random.below(contenders_.size());
      const Likers likers = item.likers_in(*contenders_[drawn].group);
      // Drawing until one is free needs no list of them, however often the item repeats.
      Agent agent = likers[random.below(likers.size())];
      while (!is_free()(agent)) agent = likers[random.below(likers.size())];
      give(agent, Branch::drawn_class, contenders_.size());
      contenders_.refresh(drawn, is_free());
    }
  }

  Contenders contenders_;
};

}  // namespace classmatch
