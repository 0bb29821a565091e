// Capacities. An agent of capacity c is c seats: agents of capacity 1, side by side, with the same
// likes. All the mathematics is done on seats, and its results are folded back onto their owners.
#pragma once

#include "classmatch/share.hpp"

namespace classmatch {

class Seats {
 public:
  /// Every agent has one seat.
  Seats() = default;
  /// Empty, or one for each agent. Throws Error on a capacity of 0 or when a limit is passed.
  explicit Seats(const std::vector<std::uint32_t>& capacities);

  /// Empty if every agent has one seat.
  std::vector<std::uint32_t> capacities() const;
  Agent owner(Agent seat) const { return owners_.empty() ? seat : owners_[seat]; }

  /// Sizes in agents to classes of seats, and back.
  Classes classes(std::vector<std::uint32_t> sizes) const;
  std::vector<std::uint32_t> sizes(const Classes& classes) const;

  /// How many seats these agents have. Throws Error on an unknown agent.
  std::uint64_t count(Likers agents) const;
  /// Appends their seats.
  void append_seats(Likers agents, std::vector<Agent>& seats) const;
  /// Appends the owner of each of these ascending seats, once.
  void append_owners(Likers seats, std::vector<Agent>& agents) const;

  /// One share for each owner, in the order of first mention.
  std::vector<Share> fold(std::span<const Share> shares) const;
  /// Values by seat, in one or more rows, to values by agent.
  std::vector<double> sums(std::vector<double> values) const;
  std::vector<double> minima(std::vector<double> values) const;

 private:
  template <class Combine>
  std::vector<double> fold(std::vector<double> values, Combine combine) const;

  std::vector<Agent> firsts_;  // The first seat of each agent, and then the number of seats.
  std::vector<Agent> owners_;
};

}  // namespace classmatch
