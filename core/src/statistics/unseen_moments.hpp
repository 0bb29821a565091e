// How low CEF can be at the arrivals between a tally's checkpoints, where no flow was run.
//
// Take an arrival t between checkpoints s and e. V*_i(Y_j) only grows, so at t it is at most what
// it is at e. It is also at most what it is at s, plus the mass that class j has got since of items
// that i likes. That mass is at most j's gain of contested items, and at most the contested items
// that i likes and has not got. All this holds in each trial, and so for the means.
#pragma once

#include "statistics/tally.hpp"

namespace classmatch {

struct UnseenMoment {
  std::uint32_t arrival;
  double bound;  ///< On the ratio of expectations after that arrival.
};

/// For each stretch between checkpoints in which the bound falls below `level`, the moment at which
/// it is lowest. Each mean is moved by z standard errors toward a lower ratio, or toward a higher
/// one if z is negative. Empty if the tally has no fine grid.
std::vector<UnseenMoment> unseen_moments(const Tally& tally, double level, double z,
                                         RareEvent rare_event);

/// The lowest CEF at any of the tally's checkpoints, taken z standard errors too high, and at
/// most 1.
double lowest_upper_limit(const Tally& tally, double z);

}  // namespace classmatch
