#include "algorithms/rule_runner.hpp"

#include <cmath>
#include <utility>

#include "checks.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

constexpr std::size_t longest_saying = 2000;

/// The JavaScript side puts the agent's name in place of these words.
std::string named(Agent agent) { return "agent " + std::to_string(agent); }

}  // namespace

RuleRunner::RuleRunner(const Classes& classes, Rule rule, double gamma)
    : Algorithm(classes),
      rule_(std::move(rule)),
      gamma_(gamma),
      vessels_(classes.agents()),
      sums_(classes.count()),
      values_(classes.count()),
      stamps_(classes.agents()) {}

void RuleRunner::start(std::uint32_t seed, std::uint32_t trial) {
  place_ = nullptr;
  vessels_.empty();
  std::fill(sums_.begin(), sums_.end(), Sum());
  std::fill(values_.begin(), values_.end(), 0.0);
  coins_ = Random(seed, trial, Purpose::rule);
  conduct_ = {};
  arrived_ = 0;
  place_ = rule_(*this);
  if (!place_) throw Error("a rule must return the function that places each item");
}

double RuleRunner::random() {
  conduct_.tossed = true;
  return coins_.uniform();
}

void RuleRunner::present(const Item& item) {
  likers_ = item.likers;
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
  const double left = std::exchange(left_, 0);  // So that a rule cannot give it later.
  if (left <= negligible_mass) return;
  double room = 0;
  for (const Agent agent : likers_) room += 1 - load(agent);
  if (room > negligible_mass) conduct_.wasted += std::min(left, room);
}

void RuleRunner::trace(const Item& item, std::vector<Gain>& gains) {
  present(item);
  for (std::uint32_t copy = 0; copy < item.count; ++copy) place(copy);
  gains.insert(gains.end(), gains_.begin(), gains_.end());
}

std::span<const Share> RuleRunner::arrive(const Item& item) {
  present(item);
  received_.resize(stamps_.size());
  shares_.clear();  // Until the item is placed, they are the loads to go back to.
  for (const Agent agent : likers_) {
    shares_.push_back({agent, load(agent)});
    received_[agent] = 0;
  }
  try {
    for (std::uint32_t copy = 0; copy < item.count; ++copy) place(copy);
  } catch (...) {
    for (const auto [agent, before] : shares_) vessels_.loads()[agent] = before;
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

void RuleRunner::book(std::span<const Share> shares) {
  const std::size_t first = gains_.size();
  add_gains(shares, copy_, gains_);
  for (const Gain& gain : std::span(gains_).subspan(first)) {
    sums_[gain.class_id].add(gain.mass);
    values_[gain.class_id] = sums_[gain.class_id].value();
  }
  if (received_.empty()) return;
  for (const auto [agent, amount] : shares) received_[agent] += amount;
}

void RuleRunner::refuse(const std::string& cause) const {
  throw Error("arrival " + std::to_string(arrived_) + ": " + cause);
}

void RuleRunner::check_liker(Agent agent) const {
  if (agent >= stamps_.size() || stamps_[agent] < presented_) {
    refuse(named(agent) + " does not like this item");
  }
}

void RuleRunner::give(Agent agent) {
  check_liker(agent);
  give(agent, std::min(left_, 1 - load(agent)));
}

void RuleRunner::give(Agent agent, double amount) {
  check_liker(agent);
  const double room = 1 - load(agent);
  const auto cannot = [&](const std::string& why) {
    refuse("cannot give " + written(amount) + " to " + named(agent) + why);
  };
  if (std::isnan(amount) || amount < -rounding_noise) cannot("; an amount is a number from 0 to 1");
  if (amount > left_ + negligible_mass)
    cannot(", since " + written(left_) + " of the item is left");
  if (amount > room + negligible_mass) cannot(", who has room for " + written(room));

  const Share share{agent, std::min({amount, left_, room})};
  if (share.amount <= 0) return;
  conduct_.divided = conduct_.divided || share.amount < 1;
  vessels_.loads()[agent] = share.amount == room ? 1 : load(agent) + share.amount;
  left_ -= share.amount;
  book({&share, 1});
}

void RuleRunner::split(std::span<const Likers> groups, double level) {
  if (!(level >= 0)) refuse("a level is a number from 0 to 1, not " + written(level));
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
      if (stamps_[agent] > earlier_calls) refuse(named(agent) + " is in two of the lists to split");
      stamps_[agent] = list;
      *out++ = agent;
    }
    lists_.emplace_back(first, out);
  }

  conduct_.divided = true;
  if (left_ == 0) return;
  double deficit = 0;
  vessels_.clear();
  for (const Likers list : lists_) deficit += vessels_.add(list, std::min(level, 1.0), left_);
  book(vessels_.pour(left_));
  left_ = std::max(0.0, left_ - deficit);
}

void RuleRunner::say(std::string_view text) {
  if (said_.size() + text.size() > longest_saying) return;
  said_.append(said_.empty() ? "" : " ").append(text);
}

}  // namespace classmatch
