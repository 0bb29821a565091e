#include "classmatch/instance.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "checks.hpp"

namespace classmatch {

Classes::Classes(const std::vector<std::uint32_t>& sizes) : first_{0} {
  if (sizes.empty()) throw Error("an instance needs at least one class");
  check_limit(sizes.size(), limits::classes, "classes");
  check_limit(std::accumulate(sizes.begin(), sizes.end(), std::uint64_t{0}), limits::agents,
              "agents");
  for (const std::uint32_t size : sizes) {
    if (size == 0) throw Error("class " + std::to_string(count()) + " (from 0) has no agents");
    class_of_.insert(class_of_.end(), size, static_cast<std::uint16_t>(count()));
    first_.push_back(first_.back() + size);
  }
}

void Instance::add_item(Likers likers, std::uint32_t count) {
  std::vector<Agent> tidy;
  std::uint32_t out_of_order = 0;  // Counted, not searched for, so that the loop vectorises.
  for (std::size_t at = 1; at < likers.size(); ++at) out_of_order += likers[at - 1] >= likers[at];
  // The likers may be those of one of our own items, which growing would move.
  const bool ours = !std::less<>()(likers.data(), likers_.data()) &&
                    std::less<>()(likers.data(), likers_.data() + likers_.size());
  if (out_of_order > 0 || ours) {
    tidy.assign(likers.begin(), likers.end());
    std::sort(tidy.begin(), tidy.end());
    tidy.erase(std::unique(tidy.begin(), tidy.end()), tidy.end());
    likers = tidy;
  }
  if (count == 0) throw Error("item " + std::to_string(items()) + " (from 0) has a count of 0");
  if (const Agent agents = classes_.agents(); !likers.empty() && likers.back() >= agents) {
    throw Error("item " + std::to_string(items()) + " (from 0) is liked by unknown agent " +
                std::to_string(likers.back()));
  }
  check_limit(std::uint64_t{arrivals_} + count, limits::arrivals, "arrivals");
  check_limit(likers_.size() + likers.size(), limits::stored_likes, "stored likes");

  for (std::uint32_t begin = 0; begin < likers.size();) {
    const ClassId i = classes_.of(likers[begin]);
    const auto end = static_cast<std::uint32_t>(
        std::lower_bound(likers.begin() + begin, likers.end(), classes_.first(i + 1)) -
        likers.begin());
    groups_.push_back({i, begin, end});
    begin = end;
  }
  likers_.insert(likers_.end(), likers.data(), likers.data() + likers.size());
  offsets_.push_back(
      {static_cast<std::uint32_t>(likers_.size()), static_cast<std::uint32_t>(groups_.size())});
  counts_.push_back(count);
  arrivals_ += count;
  edges_ += std::uint64_t{count} * likers.size();
}

void Instance::add_phase(std::string name, std::uint32_t end) {
  check_limit(phases_.size() + 1, 100, "phases");
  const std::uint32_t start = phases_.empty() ? 0 : phases_.back().end;
  check_range("the end of phase \"" + name + "\"", end, start + 1, arrivals_, true);
  phases_.push_back({std::move(name), end});
}

void Instance::reserve(std::uint64_t items, std::uint64_t stored_likes) {
  // Each is checked alone first, since a huge number would wrap the sum around.
  check_limit(items, limits::arrivals, "arrivals");
  check_limit(stored_likes, limits::stored_likes, "stored likes");
  check_limit(arrivals_ + items, limits::arrivals, "arrivals");
  check_limit(likers_.size() + stored_likes, limits::stored_likes, "stored likes");
  offsets_.reserve(offsets_.size() + static_cast<std::size_t>(items));
  counts_.reserve(counts_.size() + static_cast<std::size_t>(items));
  likers_.reserve(likers_.size() + static_cast<std::size_t>(stored_likes));
}

void Instance::clear_items() {
  offsets_.resize(1);
  likers_.clear();
  groups_.clear();
  counts_.clear();
  phases_.clear();
  arrivals_ = 0;
  edges_ = 0;
}

}  // namespace classmatch
