#include "algorithms/random_matching.hpp"

#include <algorithm>
#include <numeric>

namespace classmatch {

namespace {

constexpr std::uint32_t for_good = UINT32_MAX;

}  // namespace

RandomMatching::RandomMatching(const Instance& instance)
    : classes_(instance.classes()),
      first_likes_{0},
      shuffled_(instance.stored_likes()),
      rooms_(classes_.agents()),
      held_(classes_.agents()) {
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    for (const Agent agent : instance.item(index).likers) likes_.push_back({index, agent});
    distinct_.push_back(instance.item(index).distinct);
    first_likes_.push_back(static_cast<std::uint32_t>(likes_.size()));
  }
  std::iota(shuffled_.begin(), shuffled_.end(), 0);
}

std::span<const std::uint32_t> RandomMatching::match(std::span<const std::uint32_t> arrivals,
                                                     Random& random) {
  for (std::size_t item = 0; item < distinct_.size(); ++item) {
    random.shuffle(std::span(shuffled_).subspan(first_likes_[item],
                                                first_likes_[item + 1] - first_likes_[item]));
  }
  for (Agent agent = 0; agent < rooms_.size(); ++agent) {
    rooms_[agent] = classes_.capacity(agent);
    held_[agent].clear();
  }
  unfilled_ = first_likes_;
  copies_.assign(likes_.size(), 0);
  item_marks_.assign(distinct_.size(), 0);
  agent_marks_.assign(rooms_.size(), 0);
  search_ = 0;
  for (const std::uint32_t item : arrivals) place(item);
  return copies_;
}

void RandomMatching::add(std::uint32_t like) {
  if (copies_[like]++ == 0) held_[likes_[like].agent].push_back(like);
}

void RandomMatching::remove(std::uint32_t like) {
  if (--copies_[like] == 0) std::erase(held_[likes_[like].agent], like);
}

/// If the step's item has a liker with room, gives it a copy and moves the others along the path.
bool RandomMatching::finish_at(std::uint32_t step) {
  const std::uint32_t item = steps_[step].item;
  const std::uint32_t end = first_likes_[item + 1];
  const auto has_room = [this](std::uint32_t like) { return rooms_[likes_[like].agent] > 0; };
  std::uint32_t& first = unfilled_[item];
  while (first < end && !has_room(shuffled_[first])) ++first;
  for (std::uint32_t at = first; at < end; ++at) {
    const std::uint32_t like = shuffled_[at];
    if (!has_room(like) || !can_add(like)) continue;
    add(like);
    --rooms_[likes_[like].agent];
    for (; step > 0; step = steps_[step].parent) {
      remove(steps_[step].back);
      add(steps_[step].forward);
    }
    return true;
  }
  return false;
}

/// Places one more copy along a shortest augmenting path, if there is one.
void RandomMatching::place(std::uint32_t item) {
  if (item_marks_[item] == for_good) return;
  item_marks_[item] = ++search_;
  steps_.assign(1, {item, 0, 0, 0});
  reached_.clear();
  if (finish_at(0)) return;
  for (std::uint32_t step = 0; step < steps_.size(); ++step) {
    const std::uint32_t from = steps_[step].item;
    for (std::uint32_t at = first_likes_[from]; at < first_likes_[from + 1]; ++at) {
      const std::uint32_t forward = shuffled_[at];
      const Agent agent = likes_[forward].agent;
      if (agent_marks_[agent] >= search_ || !can_add(forward)) continue;
      agent_marks_[agent] = search_;
      reached_.push_back(agent);
      for (const std::uint32_t back : held_[agent]) {
        const std::uint32_t next = likes_[back].item;
        if (item_marks_[next] >= search_) continue;
        item_marks_[next] = search_;
        steps_.push_back({next, step, forward, back});
        if (finish_at(static_cast<std::uint32_t>(steps_.size() - 1))) return;
      }
    }
  }
  for (const Step& step : steps_) item_marks_[step.item] = for_good;
  for (const Agent agent : reached_) agent_marks_[agent] = for_good;
}

}  // namespace classmatch
