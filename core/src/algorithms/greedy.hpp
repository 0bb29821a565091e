// Greedy gives each item to its first free liker in agent order, and ignores the classes.
#pragma once

#include "algorithms/whole_items.hpp"

namespace classmatch {

class Greedy final : public WholeItems {
 public:
  using WholeItems::WholeItems;

 private:
  void assign(const Item& item) override {
    auto liker = item.likers.begin();
    for (std::uint32_t copy = 0; copy < item.count; ++copy) {
      liker = std::find_if(liker, item.likers.end(), is_free());
      if (liker == item.likers.end()) return;
      give(*liker, Branch::first_free);
    }
  }
};

}  // namespace classmatch
