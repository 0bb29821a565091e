// An agent of capacity c counts as c seats: agents of capacity 1, side by side, with the same
// likes. The paper's algorithms and proofs, and users' rules, are defined on seats.
#pragma once

#include "classmatch/instance.hpp"

namespace classmatch {

class Seats {
 public:
  explicit Seats(const Classes& agents);

  /// The same classes, with a seat in the place of each unit of capacity.
  const Classes& classes() const { return classes_; }

  /// An agent's seats are those from first(agent) up to first(agent + 1).
  Agent first(Agent agent) const { return firsts_[agent]; }
  std::span<const Agent> owners() const { return owners_; }

  /// The item with its likers' seats for likers. It is valid until the next call.
  Item expand(const Item& item);

  /// The whole instance on seats, without its scores. Throws Error if that passes a limit.
  Instance expand(const Instance& instance);

 private:
  Classes classes_;
  std::vector<Agent> firsts_;
  std::vector<Agent> owners_;
  std::vector<Agent> likers_;
  std::vector<Group> groups_;
  std::vector<double> scores_;
};

}  // namespace classmatch
