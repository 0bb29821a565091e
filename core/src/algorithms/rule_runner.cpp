#include "algorithms/rule_runner.hpp"

#include <cmath>
#include <utility>

#include "checks.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

constexpr std::size_t longest_explanation = 2000;

}  // namespace

RuleRefusal::RuleRefusal(std::uint64_t arrival, Parts reason)
    : Error("arrival " + std::to_string(arrival) + ": " + reason.before +
            (reason.agent ? "agent " + std::to_string(*reason.agent) : "") + reason.after),
      parts(std::move(reason)) {}

RuleRunner::RuleRunner(const Classes& classes, Rule rule, double gamma, Prefer prefer)
    : Algorithm(classes),
      rule_(std::move(rule)),
      gamma_(gamma),
      prefer_(prefer),
      filling_(classes.agents()),
      sums_(classes.count()),
      values_(classes.count()),
      stamps_(classes.agents()) {}

void RuleRunner::start(std::uint32_t seed, std::uint32_t trial) {
  place_ = nullptr;
  filling_.reset();
  std::fill(sums_.begin(), sums_.end(), Sum());
  std::fill(values_.begin(), values_.end(), 0.0);
  coins_ = Random(seed, trial, Purpose::rule);
  traits_ = {};
  arrived_ = 0;
  place_ = rule_(*this);
  if (!place_) throw Error("a rule must return the function that places each item");
}

double RuleRunner::random() {
  traits_.randomized = true;
  return coins_.uniform();
}

void RuleRunner::present(const Item& item) {
  likers_ = item.likers;
  scores_ = item.scores;
  groups_.clear();
  for (const Group& group : item.groups) groups_.push_back(item.likers_in(group));
  presented_ = ++clock_;
  for (const Agent agent : likers_) stamps_[agent] = presented_;
  gains_.clear();
}

void RuleRunner::place(std::uint32_t copy) {
  ++arrived_;
  copy_ = copy;
  left_ = 1;
  said_.clear();
  place_(*this);
  explain(left_ < 1 ? Branch::own : Branch::unassigned);
  // A rule that kept the item object must not be able to give the rest later.
  const double left = std::exchange(left_, 0);
  if (left <= negligible_mass) return;
  const double room = room_of_likers();
  if (room > negligible_mass) traits_.wasted += std::min(left, room);
}

void RuleRunner::trace(const Item& item, std::vector<Gain>& gains) {
  present(item);
  for (std::uint32_t copy = 0; copy < item.count; ++copy) place(copy);
  gains.insert(gains.end(), gains_.begin(), gains_.end());
}

std::span<const Share> RuleRunner::arrive(const Item& item) {
  present(item);
  received_.resize(stamps_.size());
  shares_.clear();  // Until the item is placed, this holds the loads to restore if the rule throws.
  for (const Agent agent : likers_) {
    shares_.push_back({agent, load(agent)});
    received_[agent] = 0;
  }
  try {
    for (std::uint32_t copy = 0; copy < item.count; ++copy) place(copy);
  } catch (...) {
    for (const auto [agent, before] : shares_) filling_.loads()[agent] = before;
    for (const Gain& gain : gains_) {
      sums_[gain.class_id].add(-gain.mass);
      values_[gain.class_id] = sums_[gain.class_id].value();
    }
    throw;
  }
  for (Share& share : shares_) share.amount = received_[share.agent];
  std::erase_if(shares_, [](const Share& share) { return share.amount == 0; });
  return shares_;
}

void RuleRunner::record(std::span<const Share> shares) {
  const std::size_t first = gains_.size();
  add_gains(shares, copy_, gains_);
  for (const Gain& gain : std::span(gains_).subspan(first)) {
    sums_[gain.class_id].add(gain.mass);
    values_[gain.class_id] = sums_[gain.class_id].value();
  }
  if (const ShareLimits& limits = filling_.limits; !limits.empty()) {
    for (const auto [seat, amount] : shares) limits.of_seat(seat) -= amount;
  }
  if (received_.empty()) return;
  for (const auto [agent, amount] : shares) received_[agent] += amount;
}

void RuleRunner::refuse(RuleRefusal::Parts reason) const {
  throw RuleRefusal(arrived_, std::move(reason));
}

void RuleRunner::check_liker(Agent agent) const {
  if (agent < stamps_.size() && stamps_[agent] >= presented_) return;
  const ShareLimits& limits = filling_.limits;
  const bool holds_copy = agent < stamps_.size() && !limits.empty() && limits.of_seat(agent) == 0;
  refuse({"", agent,
          holds_copy ? " already holds a copy of this distinct item" : " does not like this item"});
}

double RuleRunner::room_of(Agent agent) const {
  const ShareLimits& limits = filling_.limits;
  return limits.empty() ? 1 - load(agent) : std::clamp(limits.of_seat(agent), 0.0, 1 - load(agent));
}

/// The seats of one agent share its limit.
double RuleRunner::room_of_likers() const {
  const ShareLimits& limits = filling_.limits;
  double room = 0;
  double allowed = 1;
  for (std::size_t at = 0; at < likers_.size(); ++at) {
    const Agent seat = likers_[at];
    if (limits.empty()) {
      allowed = 1;
    } else if (at == 0 || limits.owners[seat] != limits.owners[likers_[at - 1]]) {
      allowed = limits.of_seat(seat);
    }
    const double usable = std::min(allowed, 1 - load(seat));
    room += usable;
    allowed -= usable;
  }
  return room;
}

std::optional<double> RuleRunner::score(Agent agent) const {
  check_liker(agent);
  if (scores_.empty()) return std::nullopt;
  return scores_[std::lower_bound(likers_.begin(), likers_.end(), agent) - likers_.begin()];
}

void RuleRunner::give(Agent agent) {
  check_liker(agent);
  give(agent, std::min(left_, room_of(agent)));
}

void RuleRunner::give(Agent agent, double amount) {
  check_liker(agent);
  const double room = room_of(agent);
  const auto cannot = [&](const std::string& why) {
    refuse({"cannot give " + written(amount) + " to ", agent, why});
  };
  if (std::isnan(amount) || amount < -rounding_noise) cannot("; an amount is a number from 0 to 1");
  if (amount > left_ + negligible_mass)
    cannot(", since " + written(left_) + " of the item is left");
  if (amount > room + negligible_mass) cannot(", who has room for " + written(room));

  const Share share{agent, std::min({amount, left_, room})};
  if (share.amount <= 0) return;
  traits_.divisible = traits_.divisible || share.amount < 1;
  filling_.loads()[agent] = share.amount == 1 - load(agent) ? 1 : load(agent) + share.amount;
  left_ -= share.amount;
  record({&share, 1});
}

void RuleRunner::split(std::span<const Likers> groups, double level) {
  if (!(level >= 0)) refuse({"a level is a number from 0 to 1, not " + written(level)});
  // An agent that is twice in one list counts once.
  listed_.resize(likers_.size());
  lists_.clear();
  Agent* out = listed_.data();
  const std::uint64_t earlier_calls = clock_;
  for (const Likers group : groups) {
    Agent* const first = out;
    const std::uint64_t list = ++clock_;
    for (const Agent agent : group) {
      check_liker(agent);
      if (stamps_[agent] == list) continue;
      if (stamps_[agent] > earlier_calls) refuse({"", agent, " is in two of the lists to split"});
      stamps_[agent] = list;
      *out++ = agent;
    }
    lists_.emplace_back(first, out);
  }

  if (left_ == 0) return;
  double deficit = 0;
  filling_.clear_lists();
  for (const Likers list : lists_) deficit += filling_.add_list(list, std::min(level, 1.0), left_);
  const auto shares = filling_.pour(left_);
  for (const Share& share : shares) traits_.divisible = traits_.divisible || share.amount < 1;
  record(shares);
  left_ = std::max(0.0, left_ - deficit);
}

void RuleRunner::say(std::string_view text) {
  if (said_.size() + text.size() > longest_explanation) return;
  said_.append(said_.empty() ? "" : " ").append(text);
}

}  // namespace classmatch
