// The guard of `guarded` and `forecast`: which classes may take the next item. It is ours and not
// the paper's, and docs/guarded.md has the argument for its promise of CEF1 γ/(1 + γ).
//
// The rivals for an item are the classes with a free liker. Let L[i][j] count the items of class j
// that someone in class i likes. A rival j is safe if every other rival i has V_i ≥ γ (L[i][j] +
// 1).
#pragma once

#include <algorithm>
#include <optional>

#include "classmatch/instance.hpp"

namespace classmatch {

class Guard {
 public:
  Guard(std::uint32_t classes, double gamma)
      : gamma_(gamma), values_(classes), liked_(std::size_t{classes} * classes) {}

  void start() {
    std::fill(values_.begin(), values_.end(), 0);
    std::fill(liked_.begin(), liked_.end(), 0);
  }

  std::uint32_t value(ClassId i) const { return values_[i]; }

  /// A rival that would fall behind if class j took the item, or nothing if j is safe.
  template <class Rival>
  std::optional<ClassId> falls_behind(std::span<const Rival> rivals, ClassId j) {
    const std::uint32_t* const liked = &liked_[j * values_.size()];
    const auto falls = [&](const Rival& i) {
      return i.id != j && values_[i.id] < gamma_ * (liked[i.id] + 1);
    };
    // One class usually holds up many others, so trying it first saves most of the searches.
    if (latest_ < rivals.size() && falls(rivals[latest_])) return rivals[latest_].id;
    const auto found = std::find_if(rivals.begin(), rivals.end(), falls);
    if (found == rivals.end()) return std::nullopt;
    latest_ = found - rivals.begin();
    return found->id;
  }

  /// Notes that class j took a copy of the item.
  void record(const Item& item, ClassId j) {
    ++values_[j];
    for (const Group& group : item.groups) ++liked_[j * values_.size() + group.class_id];
  }

 private:
  double gamma_;
  std::vector<std::uint32_t> values_;
  std::vector<std::uint32_t> liked_;  // L[i][j] is at j k + i.
  std::size_t latest_ = 0;
};

}  // namespace classmatch
