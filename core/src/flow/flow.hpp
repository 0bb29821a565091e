// Maximum flow from items, each with a supply, to the agents that like them, each with room for 1.
// The optimum, the optimistic values and the proportional shares are all such flows.
//
// Items can be added at any time, and the flow continues from where it was. A new item first
// fills its own likers, and then looks for shortest augmenting paths. An item that finds none has
// reached a set of full agents that no later path can leave; they join the cut and are never
// searched again. If single searches grow costly, Dinic's phases finish the job.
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

  explicit Flow(std::uint32_t agents) : agents_(agents) {}

  /// Removes all items, in time proportional to the agents that they reached.
  void clear();

  /// `likers` must stay valid until clear(). The same span twice in a row is one item.
  void add(Likers likers, double supply);

  /// Makes the flow maximum and returns its value. O(V²E) at worst, and O(E√V) for unit supplies.
  double settle();

  /// After settle(), these agents and the items with a liker outside them are a minimum cut.
  bool in_cut(Agent agent) const { return agents_[agent].mark == cut; }
  std::uint32_t agents_in_cut() const { return agents_in_cut_; }

  std::vector<Assignment> assignments() const;

 private:
  static constexpr std::uint32_t none = 0xffffffff;
  static constexpr std::uint32_t cut = 0xffffffff;  // A mark above that of every search.

  struct ItemNode {
    const Agent* likers;
    std::uint32_t degree;
    std::uint32_t unfilled;  // Likers from this position on are known to be full.
    double excess;
    std::uint32_t mark = 0;
    Agent via_agent = none;  // A path reached this item back from that agent, along that arc.
    std::uint32_t via_arc = none;
  };
  struct AgentNode {
    double room = 1;
    std::uint32_t arcs = none;  // The head of its list.
    std::uint32_t mark = 0;
    std::uint32_t via_item = none;
  };
  struct Arc {
    double amount;
    std::uint32_t item;
    std::uint32_t next;
  };
  struct Levels;

  Likers likers(std::uint32_t item) const { return {items_[item].likers, items_[item].degree}; }
  void order_by_degree();
  void fill_likers(std::uint32_t item);
  void add_arc(std::uint32_t item, Agent agent, double amount);
  void send(std::uint32_t item, Agent agent, double amount);
  bool augment(std::uint32_t root, Agent end);
  void begin_search();
  void search_from(std::uint32_t root);
  void cut_off_reached();
  void run_phases();
  bool find_levels(Levels& levels);
  void block(std::uint32_t root, Levels& levels);

  std::vector<ItemNode> items_;
  std::vector<AgentNode> agents_;
  std::vector<Arc> arcs_;
  std::vector<std::uint32_t> pending_;  // Items whose excess may still find room.
  std::vector<std::uint32_t> sorted_;
  std::vector<std::uint32_t> buckets_;
  std::vector<Agent> used_;     // Agents with an arc.
  std::vector<Agent> reached_;  // The queue of the current search.
  std::uint32_t search_ = 0;    // The mark of the current search.
  std::uint32_t agents_in_cut_ = 0;
  std::uint64_t edges_ = 0;
  std::uint64_t work_ = 0;
  Sum value_;
};

}  // namespace classmatch
