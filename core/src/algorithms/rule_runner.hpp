// A user's rule as an Algorithm: it passes on repeats one by one, and checks every share.
#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/water_filling.hpp"
#include "classmatch/rule.hpp"
#include "random.hpp"
#include "sum.hpp"

namespace classmatch {

/// A rule asked for something that is not allowed. The reason is kept in parts, so that a caller
/// who knows the agent's name can put it between them.
struct RuleRefusal : Error {
  struct Parts {
    std::string before;
    std::optional<Agent> agent{};
    std::string after{};
  };

  RuleRefusal(std::uint64_t arrival, Parts reason);

  Parts parts;
};

class RuleRunner final : public Algorithm, private RuleSetting, private RuleItem {
 public:
  RuleRunner(const Classes& classes, Rule rule, double gamma, Prefer prefer);

  void start(std::uint32_t seed, std::uint32_t trial) override;
  /// If the rule throws, the item is left unassigned.
  std::span<const Share> arrive(const Item& item) override;
  void trace(const Item& item, std::vector<Gain>& gains) override;
  double load(Agent agent) const override { return loads()[agent]; }
  void limit_shares(ShareLimits limits) override { filling_.limits = limits; }
  RunTraits traits() const override { return traits_; }
  std::string said() const override { return said_; }

 private:
  double gamma() const override { return gamma_; }
  const Classes& classes() const override { return Algorithm::classes(); }
  std::span<const double> loads() const override { return filling_.loads(); }
  std::span<const double> values() const override { return values_; }
  Prefer prefer() const override { return prefer_; }
  double random() override;

  Likers likers() const override { return likers_; }
  std::span<const Likers> groups() const override { return groups_; }
  double left() const override { return left_; }
  std::optional<double> score(Agent agent) const override;
  void give(Agent agent) override;
  void give(Agent agent, double amount) override;
  void split(std::span<const Likers> groups, double level) override;
  void say(std::string_view text) override;

  void present(const Item& item);
  void place(std::uint32_t copy);
  void record(std::span<const Share> shares);
  void check_liker(Agent agent) const;
  [[noreturn]] void refuse(RuleRefusal::Parts reason) const;
  double room_of(Agent agent) const;
  double room_of_likers() const;

  Rule rule_;
  double gamma_;
  Prefer prefer_;
  WaterFilling filling_;
  std::vector<Sum> sums_;  // By class. values_ holds the same sums as plain numbers.
  std::vector<double> values_;
  Random coins_{0, 0, Purpose::rule};
  RunTraits traits_;
  std::uint64_t arrived_ = 0;

  // These describe the arriving item. An agent likes it if its stamp is at least `presented_`. Each
  // list that the rule passes gets a higher stamp, which reveals an agent that is listed twice.
  Likers likers_;
  std::span<const double> scores_;
  std::vector<Likers> groups_;
  std::vector<std::uint64_t> stamps_;
  std::uint64_t presented_ = 0;
  std::uint64_t clock_ = 0;
  std::uint32_t copy_ = 0;
  double left_ = 0;
  std::string said_;
  std::vector<Agent> listed_;
  std::vector<Likers> lists_;

  // How much of the arriving item each class has received, and for arrive() each agent too.
  std::vector<Gain> gains_;
  std::vector<double> received_;
  std::vector<Share> shares_;

  // This is declared last, and so destroyed first, because it may refer to the members above.
  std::function<void(RuleItem&)> place_;
};

}  // namespace classmatch
