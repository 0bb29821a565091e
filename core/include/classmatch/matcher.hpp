#pragma once

#include <memory>

#include "classmatch/instance.hpp"
#include "classmatch/options.hpp"

namespace classmatch {

/// The part of an item that an agent receives.
struct Share {
  Agent agent;
  double amount;
};

/// An algorithm fed live, one arrival at a time. Its coins are those of a report's first trial.
class Matcher {
 public:
  /// Throws Error on bad options.
  Matcher(Classes classes, const Options& options);
  Matcher(Matcher&& other) noexcept;
  Matcher& operator=(Matcher&& other) noexcept;
  ~Matcher();

  /// Assigns one item for good. Throws Error, and changes nothing, on an unknown agent.
  std::vector<Share> arrive(const std::vector<Agent>& likers);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace classmatch
