#include "algorithms/ocs_guide.hpp"

#include <limits>

#include "curves.hpp"

namespace classmatch {
namespace {

/// This limits the recording to about 200 MB. A longer one is dropped, and the shares are computed
/// again in every trial.
constexpr std::size_t longest_recording = 6'000'000;

}  // namespace

OcsGuide::OcsGuide(const Classes& classes, double threshold)
    : eftt_(classes, threshold, std::numeric_limits<double>::infinity()) {}

void OcsGuide::start() {
  if (mode_ == Mode::recording) mode_ = Mode::playing;
  if (mode_ == Mode::armed) mode_ = Mode::recording;
  if (mode_ != Mode::playing) eftt_.start(0, 0);
  position_ = 0;
}

OcsGuide::Step OcsGuide::next(const Item& item) {
  if (mode_ == Mode::playing) return steps_[position_++];
  if (offers_.size() > longest_recording) mode_ = Mode::live;
  if (mode_ == Mode::live) offers_.clear();

  const auto begin = static_cast<std::uint32_t>(offers_.size());
  const auto shares = eftt_.arrive(item.times(1));
  for (std::size_t at = 0; at < shares.size();) {
    // Consecutive agents with the same share and load are merged into one offer, so that a large
    // class costs little.
    const auto [first, share] = shares[at];
    const double load = eftt_.load(first);
    Agent end = first + 1;
    for (++at; at < shares.size() && shares[at].agent == end; ++at, ++end) {
      if (shares[at].amount != share || eftt_.load(end) != load) break;
    }
    offers_.push_back({first, end, share, ocs_exponent(load - share)});
  }
  const Step step{begin, static_cast<std::uint32_t>(offers_.size()),
                  shares.size() == item.likers.size()};
  if (mode_ == Mode::recording) steps_.push_back(step);
  return step;
}

}  // namespace classmatch
