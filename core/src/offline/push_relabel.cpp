#include "offline/push_relabel.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace classmatch::offline {
namespace {

constexpr std::uint32_t none = UINT32_MAX;

}  // namespace

PushRelabel::PushRelabel(Network& network, std::vector<Cost>& costs, RisingCosts rising)
    : network_(network),
      costs_(costs),
      rising_(rising),
      prices_(network.nodes()),
      current_(network.nodes()) {}

void PushRelabel::refine(Cost epsilon) {
  epsilon_ = epsilon;
  network_.for_each_arc([&](Node tail, ArcId id, const Arc& arc) {
    if (arc.residual > 0 && reduced_cost(tail, id) < 0) push(tail, id, arc.residual);
  });
  active_.clear();
  for (Node node = 0; node < network_.nodes(); ++node) {
    current_[node] = network_.begin(node);
    if (network_.excess(node) > 0) active_.push_back(node);
  }
  work_ = 0;
  std::vector<Node> round;
  while (!active_.empty()) {
    round.swap(active_);
    active_.clear();
    for (std::size_t at = 0; at < round.size(); ++at) {
      load_ahead(round, at);
      if (at + 3 < round.size()) load_next_head(round[at + 3]);
      discharge(round[at]);
    }
  }
}

/// Finds the arc along which an active node will push, and starts to load the arcs of its head.
void PushRelabel::load_next_head(Node node) {
  if (network_.excess(node) <= 0) return;
  // The first search may end in a relabelling, after which the second finds an arc.
  if (!find_admissible_arc(node) && !find_admissible_arc(node)) return;
  const Node head = network_.arc(current_[node]).head;
  network_.load_arcs(head);
  network_.load_arcs(head, costs_);
}

/// Pushes up to `most` units, but only those whose reduced cost is negative.
void PushRelabel::push(Node tail, ArcId id, std::int64_t most) {
  const Arc& arc = network_.arc(id);
  std::int64_t amount = std::min<std::int64_t>(most, arc.residual);
  if (const Cost rise = step(tail, arc.head); rise > 0) {
    amount = std::min(amount, (rise - 1 - reduced_cost(tail, id)) / rise);
    costs_[id] += amount * rise;
    costs_[arc.reverse] -= amount * rise;
  }
  const std::int64_t before = network_.excess(arc.head);
  if (before <= 0 && before + amount > 0) active_.push_back(arc.head);
  network_.push(tail, id, static_cast<std::uint32_t>(amount));
}

void PushRelabel::discharge(Node node) {
  while (network_.excess(node) > 0) {
    // A price update scans every arc at worst, so it waits until relabelling has cost as much.
    if (work_ > network_.arcs() + network_.nodes()) update_prices();
    if (!find_admissible_arc(node)) continue;
    // A head that could only send the flow back is relabelled first, which may save both pushes.
    const Node head = network_.arc(current_[node]).head;
    if (network_.excess(head) < 0 || find_admissible_arc(head)) {
      push(node, current_[node], network_.excess(node));
    }
  }
}

/// Moves the node's current arc to one with a negative reduced cost. If there is none, this
/// relabels the node, which lowers its price as far as ε-optimality allows, and returns false.
bool PushRelabel::find_admissible_arc(Node node) {
  const ArcId begin = network_.begin(node);
  const ArcId end = network_.end(node);
  Cost lowest = INT64_MAX;
  for (ArcId id = current_[node]; id < end; ++id) {
    if (network_.arc(id).residual == 0) continue;
    const Cost cost = reduced_cost(node, id);
    if (cost < 0) {
      current_[node] = id;
      return true;
    }
    lowest = std::min(lowest, cost);
  }
  for (ArcId id = begin; id < current_[node]; ++id) {
    if (network_.arc(id).residual > 0) lowest = std::min(lowest, reduced_cost(node, id));
  }
  prices_[node] -= (lowest == INT64_MAX ? 0 : lowest) + epsilon_;
  current_[node] = begin;
  work_ += end - begin + 1;
  return false;
}

/// Lowers all prices at once, so that each excess has a path of admissible arcs to a deficit.
void PushRelabel::update_prices() {
  start_search(network_.nodes());
  std::uint32_t sources = 0;
  for (Node node = 0; node < network_.nodes(); ++node) {
    if (network_.excess(node) < 0) reach(node, 0);
    if (network_.excess(node) > 0) ++sources;
  }
  lower_prices_by_distance(sources);
  work_ = 0;
}

// Each price first falls to a multiple of the unit, and the search restores ε-optimality. A price
// is then a multiple of the unit less ε for each arc on a shortest path, so it is rounded up.
bool PushRelabel::round_prices(Cost unit) {
  const std::vector<Cost> before = prices_;
  start_search(static_cast<std::uint32_t>(unit / epsilon_));
  for (Node node = 0; node < network_.nodes(); ++node) {
    reach(node, static_cast<std::uint32_t>((prices_[node] & (unit - 1)) / epsilon_));
  }
  lower_prices_by_distance(none);
  for (Cost& price : prices_) price += -price & (unit - 1);
  bool optimal = true;
  network_.for_each_arc([&](Node tail, ArcId id, const Arc& arc) {
    if (arc.residual > 0 && reduced_cost(tail, id) < 0) optimal = false;
  });
  if (!optimal) prices_ = before;
  return optimal;
}

void PushRelabel::start_search(std::uint32_t limit) {
  distance_.assign(network_.nodes(), limit);
  buckets_.assign(limit, none);
  entries_.clear();
}

void PushRelabel::reach(Node node, std::uint32_t distance) {
  distance_[node] = distance;
  entries_.push_back({node, buckets_[distance]});
  buckets_[distance] = static_cast<std::uint32_t>(entries_.size() - 1);
}

void PushRelabel::reach_neighbours(Node node, std::uint32_t level) {
  const int shift = std::countr_zero(static_cast<std::uint64_t>(epsilon_));
  for (ArcId id = network_.begin(node); id < network_.end(node); ++id) {
    const Arc& arc = network_.arc(id);
    if (arc.reverse_residual == 0) continue;
    const Cost reverse_cost = step(node, arc.head) - reduced_cost(node, id);
    const Cost distance = level + (reverse_cost >> shift) + 1;
    if (distance < distance_[arc.head]) reach(arc.head, static_cast<std::uint32_t>(distance));
  }
}

/// Dial's shortest paths, backwards from the nodes reached so far and in units of ε. The search
/// stops once it has met `sources` nodes with an excess.
void PushRelabel::lower_prices_by_distance(std::uint32_t sources) {
  std::vector<Node> batch;
  std::uint32_t level = 0;
  while (level < buckets_.size() && sources > 0) {
    batch.clear();
    for (std::uint32_t at = std::exchange(buckets_[level], none); at != none;
         at = entries_[at].next) {
      if (distance_[entries_[at].node] == level) batch.push_back(entries_[at].node);
    }
    if (batch.empty()) ++level;
    for (std::size_t at = 0; at < batch.size() && sources > 0; ++at) {
      load_ahead(batch, at);
      if (network_.excess(batch[at]) > 0) --sources;
      reach_neighbours(batch[at], level);
    }
  }
  for (Node node = 0; node < network_.nodes(); ++node) {
    prices_[node] -= std::min(distance_[node], level) * epsilon_;
    current_[node] = network_.begin(node);
  }
}

}  // namespace classmatch::offline
