#include "algorithms/eftt.hpp"

#include "algorithms/eftt_gains.hpp"

namespace classmatch {

std::span<const Share> Eftt::arrive(const Item& item) {
  const double mass = item.count;
  double deficit = 0;
  filling_.clear_lists();
  if (std::any_of(item.likers.begin(), item.likers.end(),
                  [this](Agent agent) { return load(agent) < threshold_; })) {
    for (const Group& group : item.groups) {
      deficit += filling_.add_list(item.likers_in(group), threshold_, mass);
    }
  }
  const std::size_t contenders = filling_.lists_with_room();
  if (deficit >= mass) {
    explain(Branch::equal_filling, contenders);
    return filling_.pour(mass);
  }
  filling_.clear_lists();
  filling_.add_list(item.likers, capacity_, mass);
  const auto shares = filling_.pour(mass);
  explain(shares.empty() ? Branch::unassigned : Branch::water_filling, contenders);
  return shares;
}

void Eftt::trace(const Item& item, std::vector<Gain>& gains) {
  if (item.count == 1) {
    add_gains(arrive(item), 0, gains);
  } else {
    add_eftt_gains(item, filling_.loads(), threshold_, gains);
    arrive(item);
  }
}

}  // namespace classmatch
