#include "algorithms/eftt.hpp"

#include "algorithms/eftt_course.hpp"

namespace classmatch {

std::span<const Share> Eftt::arrive(const Item& item) {
  const double mass = item.count;
  double deficit = 0;
  vessels_.clear();
  if (std::any_of(item.likers.begin(), item.likers.end(),
                  [this](Agent agent) { return load(agent) < threshold_; })) {
    for (const Group& group : item.groups) {
      deficit += vessels_.add(item.likers_in(group), threshold_, mass);
    }
  }
  const std::size_t contenders = vessels_.wanting();
  if (deficit >= mass) {
    explain(Branch::equal_filling, contenders);
    return vessels_.pour(mass);
  }
  vessels_.clear();
  vessels_.add(item.likers, capacity_, mass);
  const auto shares = vessels_.pour(mass);
  explain(shares.empty() ? Branch::unassigned : Branch::water_filling, contenders);
  return shares;
}

void Eftt::trace(const Item& item, std::vector<Gain>& gains) {
  if (item.count == 1) {
    add_gains(arrive(item), 0, gains);
  } else {
    add_eftt_course(item, vessels_.loads(), threshold_, gains);
    arrive(item);
  }
}

}  // namespace classmatch
