// Gives each item to the most preferred free liker in a class that the guard finds safe. If no
// class is safe, a poorest rival is drawn. This is ours and not the paper's.
//
// A liker is preferred for a lower cost, then for having seen fewer items (the MinDegree
// heuristic), and then for a lower rank, drawn once a run. With scores for costs, it makes the same
// choices as the starter rule guarded.js.
#pragma once

#include <tuple>

#include "algorithms/guard.hpp"
#include "algorithms/tie_breaks.hpp"
#include "algorithms/whole_items.hpp"

namespace classmatch {

/// The costs of `guarded`: a better score costs less.
struct ScoreCosts {
  /// Whether costs can change from one copy of an item to the next.
  static constexpr bool change_within_item = false;

  Prefer prefer;

  void start() {}
  /// Prepares the costs for a copy that follows `arrived` others. False if they are all equal.
  static bool prepare(const Item& item, std::uint64_t /*arrived*/) { return !item.scores.empty(); }
  /// The cost of the liker at this position.
  double of(const Item& item, std::uint32_t at) const {
    return prefer == Prefer::high ? -item.scores[at] : item.scores[at];
  }
  void record(Agent /*taker*/) {}
};

template <class Costs>
class Guarded final : public WholeItems {
 public:
  Guarded(const Classes& classes, double gamma, Costs costs)
      : WholeItems(classes),
        guard_(classes.count(), gamma),
        costs_(std::move(costs)),
        tie_breaks_(classes) {}

  void start(std::uint32_t seed, std::uint32_t trial) override {
    WholeItems::start(seed, trial);
    guard_.start();
    costs_.start();
    rule_random_ = Random(seed, trial, Purpose::rule);
    tie_breaks_.start(rule_random_);
  }

 private:
  struct Liker {
    double cost;
    TieBreaks::Key key;
    Agent agent;

    bool operator>(const Liker& other) const {
      return std::tie(cost, key, agent) > std::tie(other.cost, other.key, other.agent);
    }
  };
  /// A class and its most preferred free liker. For a repeated item, its other free likers are a
  /// heap in waiting_, from `begin` to `end`.
  struct Rival {
    ClassId id;
    Liker best;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
  };

  void assign(const Item& item) override {
    if (item.count > 1 && !Costs::change_within_item) return assign_repeats(item);
    for (std::uint32_t copy = 0; copy < item.count; ++copy) {
      find_rivals(item, costs_.prepare(item, arrived() + copy));
      if (rivals_.empty()) return;
      give_copy(item, false);
    }
  }

  void find_rivals(const Item& item, bool has_costs) {
    rivals_.clear();
    for (const Group& group : item.groups) {
      const auto [agent, key] = tie_breaks_.show(item.likers_in(group), 1);
      if (TieBreaks::is_full(key)) continue;
      Liker best{has_costs ? std::numeric_limits<double>::infinity() : 0, key, agent};
      for (std::uint32_t at = group.begin; has_costs && at < group.end; ++at) {
        const Agent other = item.likers[at];
        if (!is_free()(other)) continue;
        const Liker liker{costs_.of(item, at), tie_breaks_.key(other), other};
        if (best > liker) best = liker;
      }
      rivals_.push_back({group.class_id, best});
    }
  }

  static bool is_preferred(const Rival& a, const Rival& b) { return b.best > a.best; }

  /// This is a heap sort, whose code adds far less to the page than that of std::sort.
  void sort_rivals() {
    std::partial_sort(rivals_.begin(), rivals_.end(), rivals_.end(), is_preferred);
  }

  /// Gives one copy to the best liker of a rival, and returns that rival. `sorted` says that the
  /// rivals are already in order of preference.
  Rival& give_copy(const Item& item, bool sorted) {
    auto winner =
        sorted ? rivals_.begin() : std::min_element(rivals_.begin(), rivals_.end(), is_preferred);
    Branch branch = Branch::preferred;
    const auto behind = guard_.falls_behind<Rival>(rivals_, winner->id);
    if (behind) {
      if (!sorted) sort_rivals();
      winner = std::find_if(rivals_.begin() + 1, rivals_.end(), [&](const Rival& rival) {
        return !guard_.falls_behind<Rival>(rivals_, rival.id);
      });
      branch = winner != rivals_.end() ? Branch::falling_behind : Branch::poorest;
      if (winner == rivals_.end()) winner = draw_poorest();
    }
    const Agent taker = winner->best.agent;
    give(taker, branch, rivals_.size(), behind.value_or(0));
    guard_.record(item, winner->id);
    costs_.record(taker);
    tie_breaks_.record(taker, held_by(taker));
    return *winner;
  }

  typename std::vector<Rival>::iterator draw_poorest() {
    poorest_.clear();
    for (const Rival& rival : rivals_) {
      const std::uint32_t value = guard_.value(rival.id);
      if (!poorest_.empty() && value < guard_.value(poorest_[0])) poorest_.clear();
      if (poorest_.empty() || value == guard_.value(poorest_[0])) poorest_.push_back(rival.id);
    }
    // The draw is among the classes in their own order, as it is in guarded.js.
    std::sort(poorest_.begin(), poorest_.end());
    const ClassId drawn = poorest_[static_cast<std::size_t>(rule_random_.uniform() *
                                                            static_cast<double>(poorest_.size()))];
    return std::find_if(rivals_.begin(), rivals_.end(),
                        [&](const Rival& rival) { return rival.id == drawn; });
  }

  /// Every free liker sees every copy, so their order stays the same, and a heap can keep it.
  void assign_repeats(const Item& item) {
    const bool has_costs = costs_.prepare(item, arrived());
    rivals_.clear();
    waiting_.clear();
    for (const Group& group : item.groups) {
      tie_breaks_.show(item.likers_in(group), item.count);
      const auto begin = static_cast<std::uint32_t>(waiting_.size());
      for (std::uint32_t at = group.begin; at < group.end; ++at) {
        const Agent agent = item.likers[at];
        if (!is_free()(agent)) continue;
        waiting_.push_back({has_costs ? costs_.of(item, at) : 0, tie_breaks_.key(agent), agent});
      }
      const auto end = static_cast<std::uint32_t>(waiting_.size());
      if (begin == end) continue;
      std::make_heap(waiting_.begin() + begin, waiting_.end(), std::greater<>());
      rivals_.push_back({group.class_id, waiting_[begin], begin, end});
    }
    sort_rivals();
    for (std::uint32_t copy = 0; copy < item.count && !rivals_.empty(); ++copy) {
      advance(give_copy(item, true));
    }
  }

  /// Finds a rival's next best liker after its best one has taken a copy, and moves the rival to
  /// its new place in the order.
  void advance(Rival& rival) {
    const auto heap = waiting_.begin() + rival.begin;
    std::pop_heap(heap, waiting_.begin() + rival.end, std::greater<>());
    if (Liker& taker = waiting_[rival.end - 1]; is_free()(taker.agent)) {
      taker.key = tie_breaks_.key(taker.agent);
      std::push_heap(heap, waiting_.begin() + rival.end, std::greater<>());
    } else if (--rival.end == rival.begin) {
      rivals_.erase(rivals_.begin() + (&rival - rivals_.data()));
      return;
    }
    rival.best = *heap;
    const auto place = rivals_.begin() + (&rival - rivals_.data());
    const Rival moved = rival;
    const auto end = std::upper_bound(place + 1, rivals_.end(), moved, is_preferred);
    *std::copy(place + 1, end, place) = moved;
  }

  Guard guard_;
  Costs costs_;
  TieBreaks tie_breaks_;
  Random rule_random_{0, 0, Purpose::rule};
  std::vector<Rival> rivals_;
  std::vector<ClassId> poorest_;
  std::vector<Liker> waiting_;
};

}  // namespace classmatch
