#include "algorithms/eftt.hpp"

#include <algorithm>

namespace classmatch {

Eftt::Eftt(const Classes& classes, double threshold, double capacity)
    : threshold_(threshold), capacity_(capacity), loads_(classes.agents()) {}

void Eftt::start(std::uint32_t /*seed*/, std::uint32_t /*trial*/) {
  std::fill(loads_.begin(), loads_.end(), 0.0);
}

std::span<const Share> Eftt::arrive(const Item& item) {
  if (shares_.size() < item.likers.size()) shares_.resize(item.likers.size());
  given_ = 0;
  deficits_.clear();
  double total_deficit = 0;
  std::size_t contenders = 0;
  for (const Group& group : item.groups) {
    deficits_.push_back(deficit(item.likers_in(group)));
    total_deficit += deficits_.back();
    contenders += deficits_.back() > 0;
  }

  const double mass = item.count;
  if (total_deficit >= mass) {
    const double share = equal_share(mass);
    for (std::size_t g = 0; g < deficits_.size(); ++g) {
      if (deficits_[g] > 0) water_fill(item.likers_in(item.groups[g]), share, threshold_);
    }
    explain(Rule::equal_filling, contenders);
  } else {
    if (!item.likers.empty()) water_fill(item.likers, mass, capacity_);
    explain(given_ > 0 ? Rule::water_filling : Rule::unassigned, contenders);
  }
  return {shares_.data(), given_};
}

double Eftt::deficit(Likers likers) const {
  double sum = 0;
  for (const Agent agent : likers) sum += std::max(0.0, threshold_ - loads_[agent]);
  return sum;
}

/// The t with Σ min(t, D_i) = mass. Each round sets aside the classes that want less than t.
double Eftt::equal_share(double mass) const {
  double share = 0;
  for (std::size_t before = deficits_.size() + 1;;) {
    double left = mass;
    std::size_t wanting = 0;
    for (const double wanted : deficits_) {
      wanting += wanted > share;
      left -= wanted > share ? 0 : wanted;
    }
    if (wanting == 0 || wanting >= before) return share;
    share = left / static_cast<double>(wanting);
    before = wanting;
  }
}

/// Lifts the lowest likers to one level, at most `ceiling`, with at most `mass`.
///
/// The mass needed is convex and piecewise linear in the level, so Newton's method from above
/// drops a liker in every round but the last, and is then exact.
void Eftt::water_fill(Likers likers, double mass, double ceiling) {
  Share* const below =
      shares_.data() + given_;  // `amount` holds the load until the level is known.
  double level = std::min(ceiling, loads_[likers.front()] + mass);
  double needed = 0;
  std::size_t count = 0;
  const auto consider = [&](Agent agent, double load) {
    below[count] = {agent, load};
    count += load < level;
    needed += std::max(0.0, level - load);
  };

  for (const Agent agent : likers) consider(agent, loads_[agent]);
  if (needed > mass) {
    for (std::size_t before = 0; count > 0;) {
      level -= (needed - mass) / static_cast<double>(count);
      if (count == before) break;
      before = count;
      count = 0;
      needed = 0;
      for (std::size_t at = 0; at < before; ++at) consider(below[at].agent, below[at].amount);
    }
    level = std::min(level, ceiling);
  }
  for (std::size_t at = 0; at < count; ++at) {
    const auto [agent, load] = below[at];
    if (load >= level) continue;
    loads_[agent] = level;
    shares_[given_++] = {agent, level - load};
  }
}

}  // namespace classmatch
