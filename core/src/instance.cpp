#include "classmatch/instance.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "checks.hpp"

namespace classmatch {

namespace {

std::string item_name(std::uint32_t index) { return "item " + std::to_string(index) + " (from 0)"; }

void check_scores(Likers likers, std::span<const double> scores, Prefer prefer,
                  std::uint32_t index) {
  if (prefer == Prefer::none) {
    throw Error(item_name(index) + " has scores, so the instance must prefer low or high ones");
  }
  if (scores.size() != likers.size()) {
    throw Error(item_name(index) + " must have one score for each liker");
  }
  if (!std::all_of(scores.begin(), scores.end(), [](double s) { return std::isfinite(s); })) {
    throw Error(item_name(index) + " has a score that is not a finite number");
  }
}

/// Puts the likers in agent order, and keeps the best score of a liker who is listed twice.
void sort_likes(std::vector<Agent>& likers, std::vector<double>& scores, Prefer prefer) {
  if (scores.empty()) {
    std::sort(likers.begin(), likers.end());
    likers.erase(std::unique(likers.begin(), likers.end()), likers.end());
    return;
  }
  const double sign = prefer == Prefer::high ? -1 : 1;
  std::vector<std::pair<Agent, double>> likes;
  for (std::size_t at = 0; at < likers.size(); ++at)
    likes.emplace_back(likers[at], sign * scores[at]);
  std::sort(likes.begin(), likes.end());
  likers.clear();
  scores.clear();
  for (const auto& [agent, cost] : likes) {
    if (!likers.empty() && likers.back() == agent) continue;
    likers.push_back(agent);
    scores.push_back(sign * cost);
  }
}

}  // namespace

void Instance::add_item(Likers likers, const ItemOptions& options) {
  if (!options.scores.empty()) check_scores(likers, options.scores, prefer_, items());
  std::uint32_t out_of_order = 0;  // Counting, unlike searching, lets the loop vectorise.
  for (std::size_t at = 1; at < likers.size(); ++at) out_of_order += likers[at - 1] >= likers[at];
  // The likers may be those of one of our own items, which would move when our storage grows.
  const bool ours = !std::less<>()(likers.data(), likers_.data()) &&
                    std::less<>()(likers.data(), likers_.data() + likers_.size());
  if (out_of_order == 0 && !ours && options.scores.empty()) return append(likers, options);

  std::vector<Agent> sorted(likers.begin(), likers.end());
  std::vector<double> scores(options.scores.begin(), options.scores.end());
  if (out_of_order > 0) sort_likes(sorted, scores, prefer_);
  append(sorted, {options.count, options.distinct, scores});
}

/// The likers are in agent order, without repeats.
void Instance::append(Likers likers, const ItemOptions& options) {
  const std::uint32_t count = options.count;
  if (count == 0) throw Error(item_name(items()) + " has a count of 0");
  if (const Agent agents = classes_.agents(); !likers.empty() && likers.back() >= agents) {
    throw Error(item_name(items()) + " is liked by unknown agent " + std::to_string(likers.back()));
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
  if (!options.scores.empty()) {
    scores_.resize(likers_.size());
    scores_.insert(scores_.end(), options.scores.begin(), options.scores.end());
  }
  likers_.insert(likers_.end(), likers.data(), likers.data() + likers.size());
  offsets_.push_back(
      {static_cast<std::uint32_t>(likers_.size()), static_cast<std::uint32_t>(groups_.size())});
  copies_.push_back({count & 0x3fffffffU, options.distinct, !options.scores.empty()});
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
  copies_.reserve(copies_.size() + static_cast<std::size_t>(items));
  likers_.reserve(likers_.size() + static_cast<std::size_t>(stored_likes));
}

void Instance::clear_items() {
  offsets_.resize(1);
  likers_.clear();
  groups_.clear();
  scores_.clear();
  copies_.clear();
  phases_.clear();
  arrivals_ = 0;
  edges_ = 0;
}

}  // namespace classmatch
