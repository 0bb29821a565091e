#include "classmatch/matcher.hpp"

#include "algorithms/setup.hpp"
#include "snapshot.hpp"

namespace classmatch {

struct Matcher::State {
  Instance latest;  // Holds the classes, and checks and groups the likers of the arriving item.
  std::unique_ptr<Algorithm> algorithm;
  std::uint32_t items = 0;
};

Matcher::Matcher(Classes classes, const Options& options, Prefer prefer)
    : state_(std::make_unique<State>(State{Instance(std::move(classes), prefer), nullptr})) {
  state_->algorithm = resolve(options).make_live(state_->latest);
  state_->algorithm->start(options.seed, 0);
}

Matcher::Matcher(Matcher&&) noexcept = default;
Matcher& Matcher::operator=(Matcher&&) noexcept = default;
Matcher::~Matcher() = default;

std::vector<Share> Matcher::arrive(const std::vector<Agent>& likers, const ItemOptions& options) {
  if (!state_) throw Error("this matcher was moved from");
  state_->latest.clear_items();
  state_->latest.add_item(likers, options);
  Item item = state_->latest.item(0);
  item.index = state_->items++;
  const auto shares = state_->algorithm->arrive(item);
  return item.count > 1 ? summed_by_agent(shares) : std::vector(shares.begin(), shares.end());
}

}  // namespace classmatch
