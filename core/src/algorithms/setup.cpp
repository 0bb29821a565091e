#include "algorithms/setup.hpp"

#include "algorithms/rule_runner.hpp"
#include "checks.hpp"

namespace classmatch {

Setup resolve(const Options& options) {
  check_range("gamma", options.gamma, 0, 1, false);
  check_range("trials", options.trials, 1, limits::trials, true);
  if (options.order > Order::iid) throw Error("order must be given, shuffled or iid");
  Setup setup;
  setup.gamma = options.gamma;
  setup.seed = options.seed;
  setup.trials = options.trials;
  setup.order = options.order;
  if (options.rule) {
    setup.make = [rule = options.rule, gamma = options.gamma](const Classes& classes) {
      return std::make_unique<RuleRunner>(classes, rule, gamma);
    };
    return setup;
  }
  const AlgorithmRow& row = find_row(algorithms(), options.algorithm, "algorithm");
  setup.row = &row;
  setup.threshold = row.threshold(options.gamma);
  setup.make = [&row, threshold = setup.threshold](const Classes& classes) {
    return row.make(classes, threshold);
  };
  setup.whole = row.items == Items::whole;
  setup.coins = row.coins == Coins::tossed;
  setup.guarantee = row.guarantee(setup.threshold);
  setup.proof = row.proof;
  return setup;
}

}  // namespace classmatch
