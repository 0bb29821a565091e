// The limit of 1 on an edge from a distinct item, without a special case in the searches.
//
// Such an edge is replaced by a path. The item likes an extra agent of capacity 1, which starts out
// filled by a stand-in item that the real agent likes too. Whatever the item sends to the extra
// agent pushes as much of the stand-in on to the real agent, and that can be 1 at most.
#include "flow/flow.hpp"

namespace classmatch {

/// The likers of a distinct item, with an extra agent in place of each whose capacity is above 1.
Likers Flow::limited(std::uint32_t index, Likers likers) {
  const auto [place, is_new] = limited_likers_.try_emplace(index);
  std::vector<Agent>& limited = place->second;
  if (!is_new) return limited;
  for (const Agent agent : likers) {
    if (classes_->capacity(agent) == 1) {
      limited.push_back(agent);
      continue;
    }
    const auto extra = static_cast<Agent>(agents_ + limited_likes_.size());
    if (extra == marks_.size()) {
      marks_.push_back(open);
      rooms_.push_back(1);
      heads_.push_back(none);
    }
    limited.push_back(extra);
    items_.push_back({limited_likes_.emplace_back(std::array{agent, extra}).data(), 2, 0});
    supplies_.push_back({0, 2});
    edges_ += 2;
    add_arc(static_cast<std::uint32_t>(items_.size() - 1), extra, 1);
    rooms_[extra] = 0;
    marks_[extra] = full;
  }
  return limited;
}

bool Flow::is_stand_in(std::uint32_t item) const {
  const ItemNode& node = items_[item];
  return node.degree == 2 && node.likers[1] >= agents_ &&
         node.likers == limited_likes_[node.likers[1] - agents_].data();
}

}  // namespace classmatch
