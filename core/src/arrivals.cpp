#include "arrivals.hpp"

#include "random.hpp"

namespace classmatch {

Arrivals::Arrivals(const Instance& instance, const Setup& setup, std::uint32_t trial)
    : instance_(instance),
      order_(setup.order),
      seed_(setup.seed),
      count_(std::min(instance.arrivals(), setup.until)) {
  for (std::uint32_t index = 0; !in_given_order() && index < instance.items(); ++index) {
    listed_.insert(listed_.end(), instance.item(index).count, index);
  }
  draw(trial);
}

void Arrivals::draw(std::uint32_t trial) {
  Random random(seed_, trial, Purpose::order);
  drawn_ = listed_;
  if (order_ == Order::shuffled) random.shuffle(drawn_);
  if (order_ != Order::iid) return;
  for (std::uint32_t& index : drawn_) index = listed_[random.below(listed_.size())];
}

std::vector<std::uint32_t> Arrivals::copies() const {
  std::vector<std::uint32_t> copies(instance_.items());
  for_each([&](std::uint32_t index, const Item& item) { copies[index] += item.count; });
  return copies;
}

}  // namespace classmatch
