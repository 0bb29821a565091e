#include "algorithms/vessels.hpp"

#include <cmath>

namespace classmatch {

/// Without branches, which would be mispredicted half of the time.
inline Vessels::Pool Vessels::pool_at(Likers agents, double level) const {
  Pool pool{agents, level};
  for (const Agent agent : agents) {
    const double load = loads_[agent];
    pool.needed += (level - load) + std::abs(level - load);
    pool.below += load < level;
  }
  pool.needed /= 2;  // x + |x| is exactly twice max(x, 0).
  return pool;
}

double Vessels::add(Likers agents, double level, double mass) {
  if (agents.empty()) return 0;
  // No level can pass a load by more than the mass, which keeps an infinite level finite.
  const Pool& pool =
      pools_.emplace_back(pool_at(agents, std::min(level, loads_[agents.front()] + 2 * mass)));
  const double needed = pool.needed;
  if (pool.below == 0) pools_.pop_back();
  return needed;
}

/// The t with Σ min(t, D_i) = mass. Each round sets aside the pools that want less than t.
double Vessels::equal_share(double mass) const {
  double share = mass / static_cast<double>(pools_.size());
  for (std::size_t before = pools_.size();;) {
    double left = mass;
    std::size_t wanting = 0;
    for (const Pool& pool : pools_) {
      wanting += pool.needed > share;
      left -= pool.needed > share ? 0 : pool.needed;
    }
    if (wanting == 0 || wanting >= before) return share;
    share = left / static_cast<double>(wanting);
    before = wanting;
  }
}

/// Lifts the pool's lowest agents to one level, with at most `mass`.
///
/// The mass needed is convex and piecewise linear in the level, so Newton's method from above
/// drops an agent in every round but the last, and is then exact.
inline Share* Vessels::water_fill(Pool pool, double mass, Share* out) {
  double level = pool.level;
  if (pool.needed > mass) {
    const double ceiling = level;
    for (std::size_t before = pool.below + 1; pool.below > 0;) {
      level = std::min(ceiling, level - (pool.needed - mass) / static_cast<double>(pool.below));
      if (pool.below >= before || pool.below == 1) break;
      before = pool.below;
      pool = pool_at(pool.agents, level);
    }
  }
  for (const Agent agent : pool.agents) {
    const double load = loads_[agent];
    *out = {agent, level - load};
    out += load < level;
    loads_[agent] = std::max(load, level);
  }
  return out;
}

std::span<const Share> Vessels::pour(double mass) {
  if (pools_.empty()) return {};
  std::size_t agents = 0;
  for (const Pool& pool : pools_) agents += pool.agents.size();
  if (shares_.size() < agents) shares_.resize(agents);
  const double share = equal_share(mass);
  Share* out = shares_.data();
  for (const Pool& pool : pools_) out = water_fill(pool, share, out);
  return {shares_.data(), out};
}

}  // namespace classmatch
