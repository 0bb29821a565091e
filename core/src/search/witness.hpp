// A candidate with its measurement, and the order in which the search prefers such witnesses.
#pragma once

#include "search/task.hpp"

namespace classmatch {

struct Witness {
  Candidate candidate{};
  Measurement measurement{};
  std::optional<Observation> observation{};  ///< Only a finished search has one.
};

/// The score, rounded so that the last bit of a sum does not break a tie.
double rounded_score(const Witness& witness);

/// Grows with the features and the size of a gauntlet. It is tiny, so that adding it to a score
/// makes the search prefer the plainer of two instances that are about equally bad.
double complexity_penalty(const Gauntlet& gauntlet);

/// True if `a` has the lower score, or the same score and an instance that is easier to understand.
bool is_better_witness(const Witness& a, const Witness& b);

/// Replaces `kept` if it is empty or `other` is the better witness.
void keep_better(std::optional<Witness>& kept, const Witness& other);

}  // namespace classmatch
