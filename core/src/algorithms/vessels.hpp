// The agents' loads, and water-filling in closed form: what EFTT and users' rules pour with.
#pragma once

#include <algorithm>

#include "classmatch/share.hpp"

namespace classmatch {

class Vessels {
 public:
  explicit Vessels(std::uint32_t agents) : loads_(agents) {}

  void empty() { std::fill(loads_.begin(), loads_.end(), 0.0); }
  std::span<double> loads() { return loads_; }
  std::span<const double> loads() const { return loads_; }

  /// Weighs one list of agents against `level`, for a pouring of at most `mass`. Returns its
  /// deficit: the mass that would lift all of them to the level.
  double add(Likers agents, double level, double mass);
  /// How many of the lists have an agent below their level.
  std::size_t wanting() const { return pools_.size(); }
  void clear() { pools_.clear(); }

  /// The lists, which have no agent in common, get equal shares of `mass`, each at most its
  /// deficit, and water-fill them. The shares are valid until the next call.
  std::span<const Share> pour(double mass);

 private:
  /// Some agents, how many of them lie below a level, and the mass that would lift those to it.
  struct Pool {
    Likers agents;
    double level;
    std::size_t below = 0;
    double needed = 0;
  };

  Pool pool_at(Likers agents, double level) const;
  double equal_share(double mass) const;
  Share* water_fill(Pool pool, double mass, Share* out);

  std::vector<double> loads_;
  std::vector<Pool> pools_;
  std::vector<Share> shares_;
};

}  // namespace classmatch
