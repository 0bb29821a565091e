// Maximum flow from items, each with a supply, to the agents that like them, each with a capacity.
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

#include <array>
#include <deque>
#include <map>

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

  /// The classes must outlive the flow.
  explicit Flow(const Classes& classes);

  /// For so many agents of capacity 1.
  explicit Flow(std::uint32_t agents)
      : agents_(agents), marks_(agents, open), rooms_(agents, 1), heads_(agents, none) {}

  /// Removes all items, in time proportional to the agents that they reached.
  void clear();

  /// `likers` must stay valid until clear(). The same span twice in a row is one item. Returns the
  /// position of the item, by which assignments() names it.
  std::uint32_t add(Likers likers, double supply);

  /// Adds some supply of a stored item, for these of its likers. If the item is distinct, each of
  /// them takes at most 1 of it over all calls, and the likers must be the same in each call.
  std::uint32_t add(const Item& item, Likers likers, double supply) {
    return add(item.distinct && classes_ != nullptr ? limited(item.index, likers) : likers, supply);
  }

  /// Makes the flow maximum and returns its value. O(V²E) at worst, and O(E√V) for unit supplies.
  double settle();

  /// After settle(), these agents and the items with a liker outside them are a minimum cut.
  bool in_cut(Agent agent) const { return marks_[agent] == cut; }

  /// After settle(): whether some item is placed in full by every maximum flow.
  bool has_essential_item() const;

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
    std::uint32_t unfilled;     // Likers from this position on are known to be full.
    std::uint32_t request = 0;  // What it asks of each liker; see filling.cpp.
  };
  /// What the unplaced items ask of an agent during the greedy start. It is zero at other times.
  struct Demand {
    std::uint32_t requested;
    std::uint32_t items;
    std::uint32_t item_xor;  // The xor of their positions, which is the item when only one is left.
  };
  /// The flow on one edge, in a list that starts at its agent.
  struct Arc {
    double amount;
    std::uint32_t item;
    std::uint32_t next;
  };
  /// A search tree alternates between agents and items. A step reaches an agent from an item.
  struct Step {
    Agent agent;
    std::uint32_t hop;
  };
  /// A hop reaches an item that a step's agent holds along `arc`. The first hop is the root.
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
  /// An amount in whole units, so coarse that a sum of one item from each arrival fits in 32 bits.
  static int units_of(double amount) { return static_cast<int>(amount * 400); }
  /// Takes an amount out of the item's excess and the agent's room.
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
  Likers limited(std::uint32_t index, Likers likers);
  bool is_stand_in(std::uint32_t item) const;
  void send(std::uint32_t item, Agent agent, double amount);
  bool augment(Step end);
  void begin_search();
  void cut_off(std::size_t steps);

  void fill();
  void order_by_degree();
  void pour(std::uint32_t item, Agent agent);
  void fill_in_turn(std::uint32_t item);
  void add_request(std::uint32_t item);
  void remove_request(std::uint32_t item);
  void fill_forced_agents();
  void fill_least_wanted(std::uint32_t item);

  void search_from(std::uint32_t root);

  void run_phases();
  std::size_t find_levels(Levels& levels);
  void block(std::uint32_t root, Levels& levels);

  const Classes* classes_ = nullptr;  // Null if every capacity is 1.
  std::uint32_t agents_;              // Higher numbers stand for limited likes; see distinct.cpp.
  std::map<std::uint32_t, std::vector<Agent>> limited_likers_;  // By stored item.
  std::deque<std::array<Agent, 2>> limited_likes_;  // The real agent, and the one for its like.

  std::vector<ItemNode> items_;
  std::vector<Supply> supplies_;
  // This vector and the next three have an entry for each agent.
  std::vector<std::uint32_t> marks_;
  std::vector<double> rooms_;
  std::vector<std::uint32_t> heads_;  // The first arc in the agent's list.
  std::vector<Demand> demands_;
  std::vector<Agent> forced_;  // Agents that only one unplaced item still asks for.
  std::vector<Arc> arcs_;
  std::vector<Agent> used_;             // The agents that receive any flow.
  std::vector<std::uint32_t> pending_;  // Items whose excess may still find room.
  std::vector<std::uint32_t> sorted_;
  std::vector<std::uint32_t> buckets_;
  std::vector<Step> steps_;
  std::vector<Hop> hops_;
  std::uint32_t search_ = full;
  std::uint64_t edges_ = 0;
  std::uint64_t work_ = 0;  // The likes that searches have scanned; too many start the phases.
  Sum value_;
};

/// A hint to the processor. Large flows spend their time waiting for memory.
inline void prefetch([[maybe_unused]] const void* address) {
#ifdef __wasm__
  // WebAssembly has no prefetch instruction, so this reads the byte.
  static_cast<void>(*static_cast<const volatile char*>(address));
#elif defined(__GNUC__)
  __builtin_prefetch(address);
#endif
}

}  // namespace classmatch
