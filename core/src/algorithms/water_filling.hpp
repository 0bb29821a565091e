// The agents' loads, and water-filling in closed form. EFTT and users' rules both pour with this.
#pragma once

#include <algorithm>
#include <map>

#include "algorithms/algorithm.hpp"

namespace classmatch {

class WaterFilling {
 public:
  explicit WaterFilling(std::uint32_t agents) : loads_(agents) {}

  void reset() { std::fill(loads_.begin(), loads_.end(), 0.0); }
  std::span<double> loads() { return loads_; }
  std::span<const double> loads() const { return loads_; }

  /// While limits are set, a seat stops rising when its agent has got all that it may. Whoever sets
  /// them lowers them by what has been poured.
  ShareLimits limits;

  /// Adds a list of agents that the next pour, of at most `mass`, may lift up to `level`. Returns
  /// the list's deficit, which is the mass that would lift all of them that far.
  double add_list(Likers agents, double level, double mass);

  /// How many of the lists have an agent below their level.
  std::size_t lists_with_room() const { return lists_.size(); }
  void clear_lists() {
    lists_.clear();
    if (!reserved_.empty()) reserved_.clear();
  }

  /// The lists, which have no agent in common, get equal shares of `mass`, each at most its
  /// deficit, and water-fill them. The shares are valid until the next call.
  std::span<const Share> pour(double mass);

 private:
  /// Some agents, how many of them lie below a level, and the mass that would lift those to it.
  struct List {
    Likers agents;
    double level;
    std::size_t below = 0;
    double needed = 0;
  };

  List list_at(Likers agents, double level) const;
  double equal_share(double mass) const;
  double level_reached(List list, double mass) const;
  Share* fill(const List& list, double mass, Share* out);

  List limited_list(Likers seats, double level);
  Share* fill_limited(const List& list, double mass, Share* out);

  std::vector<double> loads_;
  std::vector<List> lists_;
  std::vector<Share> shares_;
  std::vector<double> ceilings_;      // By seat: the level at which a limit stops it.
  std::map<Agent, double> reserved_;  // By agent: how much of its limit earlier lists may use.
};

}  // namespace classmatch
