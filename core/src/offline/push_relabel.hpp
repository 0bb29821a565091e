// One step of cost scaling (Goldberg and Tarjan 1990), with the look-ahead and the global price
// updates of Goldberg's 1997 implementation.
//
// The reduced cost of an arc is its cost plus the price of its tail minus the price of its head. A
// flow is ε-optimal if no arc with residual capacity has a reduced cost below -ε.
#pragma once

#include "offline/network.hpp"

namespace classmatch::offline {

using Cost = std::int64_t;

/// On the edges into the nodes from `first` on, each unit costs `step` more than the one before.
struct RisingCosts {
  Node first = UINT32_MAX;
  Cost step = 0;
};

class PushRelabel {
 public:
  /// `costs` holds the cost of the next unit on each arc, and is kept up to date.
  PushRelabel(Network& network, std::vector<Cost>& costs, RisingCosts rising = {});

  /// Makes the flow ε-optimal, for a power of two ε. No node has an excess before or after. It is
  /// quick if the flow was optimal for a small multiple of ε.
  void refine(Cost epsilon);

  /// Tries to prove the flow optimal, by rounding the prices to multiples of `unit` so that no
  /// reduced cost is negative. If that fails, the prices stay as they were. It cannot fail once
  /// every path has fewer than unit / ε arcs. All costs must be multiples of `unit`, a power of
  /// two.
  bool round_prices(Cost unit);

  Cost reduced_cost(Node tail, ArcId id) const {
    return costs_[id] + prices_[tail] - prices_[network_.arc(id).head];
  }
  /// By how much each unit on an arc between these nodes costs more than the one before.
  Cost step(Node tail, Node head) const {
    return tail >= rising_.first || head >= rising_.first ? rising_.step : 0;
  }

 private:
  /// An entry in the list of the nodes at one distance.
  struct Entry {
    Node node;
    std::uint32_t next;
  };

  void load_next_head(Node node);
  void push(Node tail, ArcId id, std::int64_t most);
  void discharge(Node node);
  bool find_admissible_arc(Node node);
  void update_prices();
  void start_search(std::uint32_t limit);
  void reach(Node node, std::uint32_t distance);
  void reach_neighbours(Node node, std::uint32_t level);
  void lower_prices_by_distance(std::uint32_t sources);
  void load_ahead(const std::vector<Node>& list, std::size_t at) const {
    network_.load_ahead(list, at);
    network_.load_ahead(list, at, costs_);
  }

  Network& network_;
  std::vector<Cost>& costs_;
  RisingCosts rising_;
  Cost epsilon_ = 1;
  std::vector<Cost> prices_;
  std::vector<ArcId> current_;  // No earlier arc of the node has a negative reduced cost.
  std::vector<Node> active_;    // The nodes that have gained an excess.
  std::uint64_t work_ = 0;      // The arcs scanned by relabelling since the last price update.
  std::vector<std::uint32_t> distance_;
  std::vector<std::uint32_t> buckets_;
  std::vector<Entry> entries_;
};

}  // namespace classmatch::offline
