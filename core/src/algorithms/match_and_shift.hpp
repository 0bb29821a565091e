// Match and Shift (Hosseini et al.) keeps the classes in a queue. The first class with a free liker
// gives the item to its first such agent, and goes to the back of the queue.
#pragma once

#include <numeric>

#include "algorithms/whole_items.hpp"

namespace classmatch {

class MatchAndShift final : public WholeItems {
 public:
  explicit MatchAndShift(const Classes& classes) : WholeItems(classes), places_(classes.count()) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    std::iota(places_.begin(), places_.end(), 0);
    back_ = places_.size();
  }

 private:
  void assign(const Item& item) override {
    const auto place = [this](std::size_t at) -> std::size_t& {
      return places_[contenders_[at].group->class_id];
    };
    contenders_.collect(item, is_free());
    for (std::uint32_t copy = 0; copy < item.count && !contenders_.empty(); ++copy) {
      std::size_t front = 0;
      for (std::size_t at = 1; at < contenders_.size(); ++at) {
        if (place(at) < place(front)) front = at;
      }
      give(*contenders_[front].first, Branch::first_in_queue, contenders_.size());
      place(front) = back_++;
      contenders_.refresh(front, is_free());
    }
  }

  std::vector<std::size_t> places_;  // By class; the lowest is at the front of the queue.
  std::size_t back_ = 0;
  Contenders contenders_;
};

}  // namespace classmatch
