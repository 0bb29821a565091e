// The details of a run: one moment, who got what, and what a class could make of another's bundle.
#pragma once

#include <optional>

#include "arrivals.hpp"

namespace classmatch {

struct Snapshot {
  std::vector<double> loads;
  /// For EFTT and Hybrid Ranking: the threshold γ, and the part of each load that was given for the
  /// sake of fairness.
  std::optional<double> threshold;
  std::vector<double> fair;
  /// Empty unless the algorithm draws ranks. An agent with several seats shows its lowest, or that
  /// of the seat which has just taken the item.
  std::vector<double> ranks;
  std::uint32_t item = 0;            ///< The stored item of the latest arrival.
  std::vector<Agent> likers;         ///< All who like that item.
  std::vector<Agent> holders;        ///< Those of them who already held a copy, if it is distinct.
  std::vector<Share> shares;         ///< Where that arrival went.
  Branch rule = Branch::unassigned;  ///< This and the next two are the Reason for that.
  std::uint32_t contenders = 0;
  ClassId behind = 0;
  std::string said;
};

/// The state of the first trial after `count` arrivals.
Snapshot snapshot(const Instance& instance, const Setup& setup, std::uint32_t count);

/// One share for each agent, in the order in which they first appear.
std::vector<Share> summed_by_agent(std::span<const Share> shares);

/// Who got what in the first trial. Stored item n has the shares from offsets[n] to offsets[n + 1],
/// with one for each agent, in arrival order.
struct Assignment {
  std::vector<std::uint32_t> offsets;
  std::vector<Share> shares;
  std::vector<double> lost;  ///< By stored item: how much of it arrived and went to nobody.
  /// True if the assignment is random, so that another trial could give a different one.
  bool drawn = false;
};

Assignment assignment(const Instance& instance, const Setup& setup);

struct Rematching {
  std::vector<double> bundle;        ///< y_j, by stored item.
  std::vector<std::uint32_t> items;  ///< The stored item of each share.
  std::vector<Share> shares;         ///< For the agents of class i.
  double value = 0;                  ///< V*_i(y_j)
};

/// The most that class i could use of class j's bundle in the first trial, and how.
Rematching rematching(const Instance& instance, const Setup& setup, ClassId i, ClassId j);

/// What each agent gets of each stored item, as a matrix with a row for each item. For a randomized
/// run it is the mean over trials. The matrix is dense, so this is only for small instances.
std::vector<double> expected_shares(const Instance& instance, const Setup& setup);

}  // namespace classmatch
