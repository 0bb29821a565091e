#include "classmatch/matcher.hpp"

#include "algorithms/setup.hpp"

namespace classmatch {

struct Matcher::State {
  Instance latest;  // Holds the classes, and checks and groups the likers of the arriving item.
  std::unique_ptr<Algorithm> algorithm;
};

Matcher::Matcher(Classes classes, const Options& options)
    : state_(std::make_unique<State>(State{Instance(std::move(classes)), nullptr})) {
  state_->algorithm = resolve(options).started(state_->latest.classes(), 0);
}

Matcher::Matcher(Matcher&&) noexcept = default;
Matcher& Matcher::operator=(Matcher&&) noexcept = default;
Matcher::~Matcher() = default;

std::vector<Share> Matcher::arrive(const std::vector<Agent>& likers) {
  if (!state_) throw Error("this matcher was moved from");
  state_->latest.clear_items();
  state_->latest.add_item(likers);
  const auto shares = state_->algorithm->arrive(state_->latest.item(0));
  return {shares.begin(), shares.end()};
}

}  // namespace classmatch
