#include "algorithms/eftt.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {

Eftt::Eftt(const Classes& classes, double threshold, double capacity)
    : threshold_(threshold), capacity_(capacity), loads_(classes.agents()) {}

void Eftt::start(std::uint32_t /*seed*/, std::uint32_t /*trial*/) {
  std::fill(loads_.begin(), loads_.end(), 0.0);
}

std::span<const Share> Eftt::arrive(const Item& item) {
  if (shares_.size() < item.likers.size()) shares_.resize(item.likers.size());
  given_ = 0;
  const double mass = item.count;

  pools_.clear();
  double deficit = 0;
  if (std::any_of(item.likers.begin(), item.likers.end(),
                  [this](Agent a) { return loads_[a] < threshold_; })) {
    for (const Group& group : item.groups) {
      const Pool& pool = pools_.emplace_back(pool_of(item.likers_in(group), threshold_, mass));
      deficit += pool.needed;
      if (pool.below == 0) pools_.pop_back();
    }
  }

  if (deficit >= mass) {
    const double share = equal_share(mass);
    for (const Pool& pool : pools_) water_fill(pool, share);
    explain(Rule::equal_filling, pools_.size());
  } else {
    if (!item.likers.empty()) water_fill(pool_of(item.likers, capacity_, mass), mass);
    explain(given_ > 0 ? Rule::water_filling : Rule::unassigned, pools_.size());
  }
  return {shares_.data(), given_};
}

/// No level can pass a liker's load by more than the mass, which keeps an infinite ceiling finite.
Eftt::Pool Eftt::pool_of(Likers likers, double ceiling, double mass) const {
  return pool_at(likers, std::min(ceiling, loads_[likers.front()] + 2 * mass));
}

/// Without branches, which would be mispredicted half of the time.
inline Eftt::Pool Eftt::pool_at(Likers likers, double level) const {
  Pool pool{likers, level};
  for (const Agent agent : likers) {
    const double load = loads_[agent];
    pool.needed += (level - load) + std::abs(level - load);
    pool.below += load < level;
  }
  pool.needed /= 2;  // x + |x| is exactly twice max(x, 0).
  return pool;
}

/// The t with Σ min(t, D_i) = mass. Each round sets aside the classes that want less than t.
double Eftt::equal_share(double mass) const {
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

/// Lifts the pool's lowest likers to one level, with at most `mass`.
///
/// The mass needed is convex and piecewise linear in the level, so Newton's method from above
/// drops a liker in every round but the last, and is then exact.
inline void Eftt::water_fill(Pool pool, double mass) {
  double level = pool.level;
  if (pool.needed > mass) {
    const double ceiling = level;
    for (std::size_t before = pool.below + 1; pool.below > 0;) {
      level = std::min(ceiling, level - (pool.needed - mass) / static_cast<double>(pool.below));
      if (pool.below >= before || pool.below == 1) break;
      before = pool.below;
      pool = pool_at(pool.likers, level);
    }
  }
  Share* out = shares_.data() + given_;
  for (const Agent agent : pool.likers) {
    const double load = loads_[agent];
    *out = {agent, level - load};
    out += load < level;
    loads_[agent] = std::max(load, level);
  }
  given_ = out - shares_.data();
}

}  // namespace classmatch
