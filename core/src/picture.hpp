// The first trial of a run, summed over a grid of agents and arrivals so that it can be drawn.
#pragma once

#include <optional>

#include "arrivals.hpp"

namespace classmatch {

/// Divides agents or arrivals into bins. It ascends from 0 to their number, and bin n runs from
/// cuts[n] up to cuts[n + 1].
using Cuts = std::vector<std::uint32_t>;

/// A row is a bin of agents and a column is a bin of arrivals. Cells are stored row by row.
struct Picture {
  Cuts columns;
  std::vector<double> likes;   ///< By cell: the pairs of an agent and an arrival that it likes.
  std::vector<double> given;   ///< By cell: how much of those arrivals went to those agents.
  std::vector<double> lost;    ///< By column: how much went to nobody.
  std::vector<double> filled;  ///< By row: the share of its capacity that is used at the end.
  bool drawn = false;          ///< Another trial could give another picture.
};

/// Every figure is exact. Each cut inside a repeated item costs a pass over its likers, so some of
/// those cuts are dropped if there are very many likers; which ones does not depend on the
/// algorithm. Throws Error on bad cuts. It takes about as long as one run.
Picture picture(const Instance& instance, const Setup& setup, const Cuts& rows,
                const Cuts& columns);

/// The earlier decisions that filled the likers of one arrival, which counts from 0. By cell of
/// picture(): how much of the arrivals before it went to those likers.
std::vector<double> given_to_likers(const Instance& instance, const Setup& setup, const Cuts& rows,
                                    const Cuts& columns, std::uint32_t arrival);

struct ArrivalRange {
  std::uint32_t first;
  std::uint32_t end;
};

/// The arrivals of the given order that only the first `agents` agents like, if there are some and
/// no other arrival lies between them. O(stored items).
std::optional<ArrivalRange> arrivals_only_for(const Instance& instance, std::uint32_t agents);

}  // namespace classmatch
