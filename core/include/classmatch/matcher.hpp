#pragma once

#include <memory>

#include "classmatch/options.hpp"
#include "classmatch/share.hpp"

namespace classmatch {

/// An algorithm fed live, one arrival at a time. Its random numbers are those of a report's first
/// trial.
class Matcher {
 public:
  /// Throws Error on bad options. The caller brings the items, so `order` has no effect. O(agents).
  Matcher(Classes classes, const Options& options)
      : Matcher(std::move(classes), options, Prefer::none) {}

  /// The same, for items that have scores. The algorithm `forecast` needs options.forecast here,
  /// and `hindsight` is refused.
  Matcher(Classes classes, const Options& options, Prefer prefer);
  Matcher(Matcher&& other) noexcept;
  Matcher& operator=(Matcher&& other) noexcept;
  ~Matcher();

  /// Assigns one item for good. Throws Error on an unknown agent, or if this matcher was moved
  /// from; then, and if a rule throws, nothing is assigned. About O(d log d) for d likers.
  std::vector<Share> arrive(const std::vector<Agent>& likers) { return arrive(likers, {}); }

  /// Assigns all the copies of an item that may be distinct or have scores. Each agent is listed
  /// once. If a rule throws on a distinct item, the copies before that one stay assigned.
  std::vector<Share> arrive(const std::vector<Agent>& likers, const ItemOptions& options);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace classmatch
