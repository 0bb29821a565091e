#include "algorithms/water_filling.hpp"

#include <cmath>

namespace classmatch {

/// The loop has no branch, since one would be mispredicted half of the time.
inline WaterFilling::List WaterFilling::list_at(Likers agents, double level) const {
  List list{agents, level};
  for (const Agent agent : agents) {
    const double load = loads_[agent];
    list.needed += (level - load) + std::abs(level - load);
    list.below += load < level;
  }
  list.needed /= 2;  // x + |x| is exactly twice max(x, 0).
  return list;
}

double WaterFilling::add_list(Likers agents, double level, double mass) {
  if (agents.empty()) return 0;
  // No level can pass a load by more than the mass, which keeps an infinite level finite.
  const double highest = std::min(level, loads_[agents.front()] + 2 * mass);
  const List& list =
      lists_.emplace_back(limits.empty() ? list_at(agents, highest) : limited_list(agents, level));
  const double needed = list.needed;
  if (list.below == 0) lists_.pop_back();
  return needed;
}

/// Finds the t with Σ min(t, D_i) = mass. Each round sets aside the lists with a deficit below t.
double WaterFilling::equal_share(double mass) const {
  double share = mass / static_cast<double>(lists_.size());
  for (std::size_t before = lists_.size();;) {
    double left = mass;
    std::size_t wanting = 0;
    for (const List& list : lists_) {
      wanting += list.needed > share;
      left -= list.needed > share ? 0 : list.needed;
    }
    if (wanting == 0 || wanting >= before) return share;
    share = left / static_cast<double>(wanting);
    before = wanting;
  }
}

/// The level to which `mass` lifts the list's lowest agents.
///
/// The mass needed is convex and piecewise linear in the level, so Newton's method from above
/// drops an agent in every round but the last, and is then exact.
inline double WaterFilling::level_reached(List list, double mass) const {
  const double ceiling = list.level;
  if (list.needed <= mass) return ceiling;
  double level = ceiling;
  for (std::size_t before = list.below + 1; list.below > 0;) {
    level = std::min(ceiling, level - (list.needed - mass) / static_cast<double>(list.below));
    if (list.below >= before || list.below == 1) break;
    before = list.below;
    list = list_at(list.agents, level);
  }
  return level;
}

inline Share* WaterFilling::fill(const List& list, double mass, Share* out) {
  const double level = level_reached(list, mass);
  for (const Agent agent : list.agents) {
    const double load = loads_[agent];
    *out = {agent, level - load};
    out += load < level;
    loads_[agent] = std::max(load, level);
  }
  return out;
}

/// Gives each seat a ceiling: the level at which its agent's seats have together got their limit.
WaterFilling::List WaterFilling::limited_list(Likers seats, double level) {
  ceilings_.resize(loads_.size());
  std::vector<Agent> sorted(seats.begin(), seats.end());
  std::sort(sorted.begin(), sorted.end());
  List list{seats, level};
  for (auto first = sorted.begin(), end = first; first != sorted.end(); first = end) {
    const Agent agent = limits.owners[*first];
    end = std::find_if(first, sorted.end(), [&](Agent s) { return limits.owners[s] != agent; });
    const List own = list_at({&*first, static_cast<std::size_t>(end - first)}, level);
    double ceiling = level;
    if (limits.by_agent[agent] < 1) {
      double& reserved = reserved_[agent];
      const double allowed = std::clamp(limits.by_agent[agent] - reserved, 0.0, own.needed);
      ceiling = allowed > 0 ? level_reached(own, allowed) : 0;
      reserved += allowed;
    }
    for (const Agent seat : own.agents) {
      ceilings_[seat] = ceiling;
      list.needed += std::max(0.0, ceiling - loads_[seat]);
      list.below += loads_[seat] < ceiling;
    }
  }
  return list;
}

/// With ceilings the mass needed is not convex in the level, so this sweeps the levels in order.
Share* WaterFilling::fill_limited(const List& list, double mass, Share* out) {
  std::vector<std::pair<double, int>> changes;  // At this level, so many more seats are rising.
  for (const Agent seat : list.agents) {
    if (loads_[seat] >= ceilings_[seat]) continue;
    changes.insert(changes.end(), {{loads_[seat], 1}, {ceilings_[seat], -1}});
  }
  std::sort(changes.begin(), changes.end());
  double level = 0;
  int rising = 0;
  for (const auto& [next, change] : changes) {
    if (rising * (next - level) > mass) {
      level += mass / rising;
      break;
    }
    mass -= rising * (next - level);
    level = next;
    rising += change;
  }
  for (const Agent seat : list.agents) {
    const double reached = std::min(level, ceilings_[seat]);
    if (reached <= loads_[seat]) continue;
    *out++ = {seat, reached - loads_[seat]};
    loads_[seat] = reached;
  }
  return out;
}

std::span<const Share> WaterFilling::pour(double mass) {
  if (lists_.empty()) return {};
  std::size_t agents = 0;
  for (const List& list : lists_) agents += list.agents.size();
  if (shares_.size() < agents) shares_.resize(agents);
  const double share = equal_share(mass);
  Share* out = shares_.data();
  for (const List& list : lists_) {
    out = limits.empty() ? fill(list, share, out) : fill_limited(list, share, out);
  }
  return {shares_.data(), out};
}

}  // namespace classmatch
