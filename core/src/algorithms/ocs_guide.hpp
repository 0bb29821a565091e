// Computes the shares that OCS rounds to whole items. They are those of EFTT without the cap of 1
// on a load.
//
// The shares are not random, so they are recorded in one trial and played back in the others.
#pragma once

#include "algorithms/eftt.hpp"
#include "algorithms/semi_ocs.hpp"

namespace classmatch {

class OcsGuide {
 public:
  OcsGuide(const Classes& classes, double threshold);

  void start();
  void record() { mode_ = Mode::armed; }

  /// Calls round(copy, offers) for the copies of the item, in order. It stops early once every
  /// liker must have been selected, since no later copy can then change anything.
  template <class Round>
  void offer(const Item& item, Round round) {
    // If every liker is offered a share of a copy, OCS selects one of them, unless all were
    // selected before.
    std::size_t full_rounds = 0;
    std::uint32_t copy = 0;
    for (; copy < item.count && full_rounds < item.likers.size(); ++copy) {
      const Step step = next(item);
      full_rounds += step.to_all;
      round(copy, std::span<const Offer>(offers_.data() + step.begin, step.end - step.begin));
    }
    if (copy < item.count && mode_ != Mode::playing) eftt_.arrive(item.times(item.count - copy));
  }

 private:
  enum class Mode : std::uint8_t { live, armed, recording, playing };
  struct Step {
    std::uint32_t begin;
    std::uint32_t end;
    bool to_all;
  };

  Step next(const Item& item);

  Eftt eftt_;
  Mode mode_ = Mode::live;
  std::vector<Offer> offers_;
  std::vector<Step> steps_;
  std::size_t position_ = 0;
};

}  // namespace classmatch
