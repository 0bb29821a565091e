#include "offline/network.hpp"

#include <algorithm>
#include <numeric>

namespace classmatch::offline {

Network::Network(const std::vector<std::uint32_t>& degrees)
    : first_(degrees.size() + 1), excess_(degrees.size()) {
  std::partial_sum(degrees.begin(), degrees.end(), first_.begin() + 1);
  next_free_ = first_;
  arcs_.resize(first_.back());
}

void Network::keep_arcs(const std::vector<bool>& keep) {
  if (std::find(keep.begin(), keep.end(), false) == keep.end()) return;
  std::vector<ArcId> new_id(arcs() + 1);
  for_each_arc([&](Node tail, ArcId id, const Arc& arc) {
    new_id[id + 1] = new_id[id] + (keep[id] ? 1 : 0);
    if (!keep[id] && tail < arc.head && arc.reverse_residual > 0) {
      fixed_.push_back({tail, arc.head, arc.reverse_residual});
    }
  });
  keep_marked(arcs_, keep);
  for (Arc& arc : arcs_) arc.reverse = new_id[arc.reverse];
  for (ArcId& first : first_) first = new_id[first];
}

std::vector<bool> Network::keep_arcs_within(const std::vector<std::uint32_t>& labels) {
  std::vector<bool> keep(arcs());
  for_each_arc(
      [&](Node tail, ArcId id, const Arc& arc) { keep[id] = labels[tail] == labels[arc.head]; });
  keep_arcs(keep);
  return keep;
}

std::vector<EdgeFlow> Network::flows() const {
  std::vector<EdgeFlow> flows = fixed_;
  for_each_arc([&](Node tail, ArcId, const Arc& arc) {
    if (tail < arc.head && arc.reverse_residual > 0) {
      flows.push_back({tail, arc.head, arc.reverse_residual});
    }
  });
  return flows;
}

}  // namespace classmatch::offline
