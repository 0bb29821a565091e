// Maximum flow from items, each with a supply, to the agents that like them, each with room for 1.
// The optimum, the optimistic values and the proportional shares are all such flows.
//
// Items can be added at any time, and the flow continues from where it was. New items first fill
// their own likers (filling.cpp), and then each looks for shortest augmenting paths (search.cpp).
// An item that finds none has reached a set of full agents that no later path can leave; they join
// the cut and are never searched again. If single searches grow costly, Dinic's phases finish the
// job (phases.cpp).
//
// There is no tolerance. Every augmentation takes its bottleneck to exactly zero, so the usual
// bounds on their number hold in floating point too.
#pragma once

#include "classmatch/instance.hpp"
#include "sum.hpp"

namespace classmatch {

class Flow {
 public:
  /// Part of the flow: `amount` of the item added at position `item` goes to `agent`.
  struct Assignment {
    std::uint32_t item;
    Agent agent;
    double amount;
  };

  explicit Flow(std::uint32_t agents)
      : marks_(agents, open), rooms_(agents, 1), heads_(agents, none) {}

  /// Removes all items, in time proportional to the agents that they reached.
  void clear();

  /// `likers` must stay valid until clear(). The same span twice in a row is one item.
  void add(Likers likers, double supply);

  /// Makes the flow maximum and returns its value. O(V²E) at worst, and O(E√V) for unit supplies.
  double settle();

  /// After settle(), these agents and the items with a liker outside them are a minimum cut.
  bool in_cut(Agent agent) const { return marks_[agent] == cut; }
  std::uint32_t agents_in_cut() const { return agents_in_cut_; }

  std::vector<Assignment> assignments() const;

 private:
  static constexpr std::uint32_t none = 0xffffffff;
  // An agent's mark is one of these, or the number of the latest search that reached it when full.
  static constexpr std::uint32_t open = 0;
  static constexpr std::uint32_t full = 1;
  static constexpr std::uint32_t cut = 0xffffffff;

  struct ItemNode {
    const Agent* likers;
    std::uint32_t degree;
    std::uint32_t mark;
  };
  struct Supply {
    double excess;
    std::uint32_t unfilled;  // Likers from this position on are known to be full.
    std::uint32_t wish = 0;
  };
  /// What the items that have yet to fill ask of an agent. It is all zero between fillings.
  struct Demand {
    std::uint32_t wishes;
    std::uint32_t suitors;
    std::uint32_t suitor;  // The xor of them all, and so the one, once only one is left.
  };
  /// The flow on one edge, in a list that starts at its agent.
  struct Arc {
    double amount;
    std::uint32_t item;
    std::uint32_t next;
  };
  /// A search tree alternates between the two. A step is an agent that a hop's item likes.
  struct Step {
    Agent agent;
    std::uint32_t hop;
  };
  /// A hop is an item that a step's agent holds along `arc`. The first hop is the root.
  struct Hop {
    std::uint32_t item;
    std::uint32_t arc;
    std::uint32_t step;
  };
  struct Levels;

  Likers likers(std::uint32_t item) const { return {items_[item].likers, items_[item].degree}; }
  bool waits(std::uint32_t item) const {
    return supplies_[item].excess > 0 && items_[item].mark != cut;
  }
  /// An amount up to 1 as a whole number, so small that the limit on arrivals keeps sums below
  /// `none`.
  static std::uint32_t pressure_of(double amount) {
    return static_cast<std::uint32_t>(static_cast<int>(amount * 400));
  }
  /// Books an amount out of the item's excess and the agent's room.
  void take(std::uint32_t item, Agent agent, double amount) {
    supplies_[item].excess -= amount;
    rooms_[agent] -= amount;
    marks_[agent] = rooms_[agent] == 0 ? full : open;
    value_.add(amount);
  }
  void add_arc(std::uint32_t item, Agent agent, double amount) {
    if (heads_[agent] == none) used_.push_back(agent);
    arcs_.push_back({amount, item, heads_[agent]});
    heads_[agent] = static_cast<std::uint32_t>(arcs_.size() - 1);
  }
  void send(std::uint32_t item, Agent agent, double amount);
  bool augment(Step end);
  void begin_search();
  void cut_off(std::size_t steps);

  void fill();
  void order_by_degree();
  void pour(std::uint32_t item, Agent agent);
  void fill_in_turn(std::uint32_t item);
  void ask(std::uint32_t item);
  void withdraw(std::uint32_t item);
  void fill_sole_suitors();
  void fill_least_wanted(std::uint32_t item);

  void search_from(std::uint32_t root);

  void run_phases();
  std::size_t find_levels(Levels& levels);
  void block(std::uint32_t root, Levels& levels);

  std::vector<ItemNode> items_;
  std::vector<Supply> supplies_;
  std::vector<std::uint32_t> marks_;  // This and the next three are by agent.
  std::vector<double> rooms_;
  std::vector<std::uint32_t> heads_;
  std::vector<Demand> demands_;
  std::vector<Agent> sole_;  // Agents that have come down to one suitor.
  std::vector<Arc> arcs_;
  std::vector<Agent> used_;             // Agents with an arc.
  std::vector<std::uint32_t> pending_;  // Items whose excess may still find room.
  std::vector<std::uint32_t> sorted_;
  std::vector<std::uint32_t> buckets_;
  std::vector<Step> steps_;
  std::vector<Hop> hops_;
  std::uint32_t search_ = full;
  std::uint32_t agents_in_cut_ = 0;
  std::uint64_t edges_ = 0;
  std::uint64_t work_ = 0;
  Sum value_;
};

/// A hint to the processor. Large flows spend their time waiting for memory.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __wasm__
  static_cast<void>(*static_cast<const volatile char*>(address));  // It has no such instruction.
#elif defined(__GNUC__)
  __builtin_prefetch(address);
#endif
}

}  // namespace classmatch
