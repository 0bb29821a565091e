#include "algorithms/seats.hpp"

#include <numeric>

#include "checks.hpp"

namespace classmatch {

namespace {

std::vector<std::uint32_t> class_capacities(const Classes& classes) {
  std::vector<std::uint32_t> capacities(classes.count());
  for (ClassId i = 0; i < classes.count(); ++i) capacities[i] = classes.class_capacity(i);
  return capacities;
}

}  // namespace

Seats::Seats(const Classes& agents) : classes_(class_capacities(agents)), firsts_{0} {
  for (Agent agent = 0; agent < agents.agents(); ++agent) {
    owners_.insert(owners_.end(), agents.capacity(agent), agent);
    firsts_.push_back(firsts_.back() + agents.capacity(agent));
  }
}

Item Seats::expand(const Item& item) {
  likers_.resize(owners_.size());
  scores_.resize(item.scores.empty() ? scores_.size() : owners_.size());
  groups_.clear();
  std::uint32_t end = 0;
  for (const Group& group : item.groups) {
    const std::uint32_t begin = end;
    for (std::uint32_t at = group.begin; at < group.end; ++at) {
      const Agent agent = item.likers[at];
      const std::uint32_t capacity = first(agent + 1) - first(agent);
      std::iota(likers_.data() + end, likers_.data() + end + capacity, first(agent));
      if (!item.scores.empty()) std::fill_n(scores_.data() + end, capacity, item.scores[at]);
      end += capacity;
    }
    groups_.push_back({group.class_id, begin, end});
  }
  const std::span scores(scores_.data(), item.scores.empty() ? 0 : end);
  return {{likers_.data(), end}, groups_, item.count, item.index, item.distinct, scores};
}

Instance Seats::expand(const Instance& instance) {
  std::uint64_t likes = 0;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    for (const Agent agent : instance.item(index).likers) likes += first(agent + 1) - first(agent);
  }
  check_limit(likes, limits::stored_likes, "likes for a certificate, counting capacities");
  Instance expanded(classes_);
  expanded.reserve(instance.items(), likes);
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    const Item item = expand(instance.item(index));
    expanded.add_item(item.likers, item.count);
  }
  return expanded;
}

}  // namespace classmatch
