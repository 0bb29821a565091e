// A user's rule as an Algorithm: it brings repeats one by one, and checks all that the rule asks.
#pragma once

#include "algorithms/algorithm.hpp"
#include "algorithms/vessels.hpp"
#include "classmatch/rule.hpp"
#include "random.hpp"
#include "sum.hpp"

namespace classmatch {

class RuleRunner final : public Algorithm, private RuleSetting, private RuleItem {
 public:
  RuleRunner(const Classes& classes, Rule rule, double gamma);

  void start(std::uint32_t seed, std::uint32_t trial) override;
  /// If the rule throws, the item is left unassigned.
  std::span<const Share> arrive(const Item& item) override;
  void trace(const Item& item, std::vector<Gain>& gains) override;
  double load(Agent agent) const override { return loads()[agent]; }
  Conduct conduct() const override { return conduct_; }
  std::string said() const override { return said_; }

 private:
  double gamma() const override { return gamma_; }
  const Classes& classes() const override { return Algorithm::classes(); }
  std::span<const double> loads() const override { return vessels_.loads(); }
  std::span<const double> values() const override { return values_; }
  double random() override;

  Likers likers() const override { return likers_; }
  std::span<const Likers> groups() const override { return groups_; }
  double left() const override { return left_; }
  void give(Agent agent) override;
  void give(Agent agent, double amount) override;
  void split(std::span<const Likers> groups, double level) override;
  void say(std::string_view text) override;

  void present(const Item& item);
  void place(std::uint32_t copy);
  void book(std::span<const Share> shares);
  void check_liker(Agent agent) const;
  [[noreturn]] void refuse(const std::string& cause) const;

  Rule rule_;
  double gamma_;
  Vessels vessels_;
  std::vector<Sum> sums_;  // By class, and values_ is what they come to.
  std::vector<double> values_;
  Random coins_{0, 0, Purpose::rule};
  Conduct conduct_;
  std::uint64_t arrived_ = 0;

  // The arriving item. An agent's stamp is at least `presented_` if it likes the item, and a later
  // stamp names the list that it was last seen in.
  Likers likers_;
  std::vector<Likers> groups_;
  std::vector<std::uint64_t> stamps_;
  std::uint64_t presented_ = 0;
  std::uint64_t clock_ = 0;
  std::uint32_t copy_ = 0;
  double left_ = 0;
  std::string said_;
  std::vector<Agent> listed_;
  std::vector<Likers> lists_;

  // What the item has given: to classes, and for arrive() to agents too.
  std::vector<Gain> gains_;
  std::vector<double> received_;
  std::vector<Share> shares_;

  std::function<void(RuleItem&)> place_;  // Last, since it may refer to all of the above.
};

}  // namespace classmatch
