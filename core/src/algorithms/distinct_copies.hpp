// Keeps any online algorithm from giving an agent more than one copy of a distinct item. This limit
// is ours and not the paper's.
//
// The copies are passed on one by one. An agent who holds a whole copy is left out of the likers,
// and one who holds part of a copy is limited to the rest.
#pragma once

#include <map>

#include "algorithms/algorithm.hpp"
#include "classmatch/options.hpp"

namespace classmatch {

/// Whether some agent could get more than one copy of a distinct item, but for the limit.
bool distinct_can_bind(const Instance& instance, Order order);

class DistinctCopies final : public WrappedAlgorithm {
 public:
  /// `lists_copies` says that the algorithm's arrive() gives a share for each copy.
  DistinctCopies(const Classes& classes, std::unique_ptr<Algorithm> algorithm, bool lists_copies);

  void start(std::uint32_t seed, std::uint32_t trial) override;
  std::span<const Share> arrive(const Item& item) override;
  void trace(const Item& item, std::vector<Gain>& gains) override;

  /// The likers that the algorithm is shown depend on its own earlier choices.
  void expect_repeated_runs() override {}

 private:
  using Holdings = std::map<Agent, double>;

  template <class Visit>
  void place_copies(const Item& item, Visit visit);
  std::span<const Share> place(const Item& item, const Holdings& held);
  Item without_holders(const Item& item);
  bool has_room(const Item& item, const Holdings& held) const;

  bool lists_copies_;
  std::map<std::uint32_t, Holdings> held_;  // By stored item.
  std::vector<double> limits_;              // By agent; all are 1 between arrivals.
  std::vector<Agent> likers_;
  std::vector<Group> groups_;
  std::vector<double> scores_;
  std::vector<Share> shares_;
};

}  // namespace classmatch
