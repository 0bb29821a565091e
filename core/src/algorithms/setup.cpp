#include "algorithms/setup.hpp"

#include "algorithms/distinct_copies.hpp"
#include "algorithms/on_seats.hpp"
#include "algorithms/rule_runner.hpp"
#include "checks.hpp"

namespace classmatch {

namespace {

std::unique_ptr<Algorithm> make_algorithm(const Instance& instance, const Setup& setup,
                                          bool limit_distinct) {
  const auto make_rule = [&](const Classes& seats) {
    return std::make_unique<RuleRunner>(seats, setup.rule, setup.gamma, instance.prefer());
  };
  const bool lists_copies = setup.row != nullptr && setup.whole;
  auto algorithm = setup.row != nullptr ? setup.row->make(instance, setup)
                                        : on_seats(instance.classes(), lists_copies, make_rule);
  if (!limit_distinct) return algorithm;
  return std::make_unique<DistinctCopies>(instance.classes(), std::move(algorithm), lists_copies);
}

}  // namespace

Setup resolve(const Options& options) {
  check_range("gamma", options.gamma, 0, 1, false);
  check_range("trials", options.trials, 1, limits::trials, true);
  if (options.order > Order::iid) throw Error("order must be given, shuffled or iid");
  Setup setup;
  setup.gamma = options.gamma;
  setup.seed = options.seed;
  setup.trials = options.trials;
  setup.order = options.order;
  setup.forecast = options.forecast;
  setup.progress = options.progress;
  setup.rule = options.rule;
  if (options.rule) return setup;
  const AlgorithmRow& row = find_row(algorithms(), options.algorithm, "algorithm");
  setup.row = &row;
  setup.threshold = row.threshold(options.gamma);
  setup.whole = row.items == Items::whole;
  setup.randomized = row.randomized == Randomized::yes;
  setup.guarantee = row.guarantee(setup.threshold);
  setup.proof = row.proof;
  return setup;
}

std::unique_ptr<Algorithm> Setup::make(const Instance& instance) const {
  return make_algorithm(instance, *this, is_online() && distinct_can_bind(instance, order));
}

std::unique_ptr<Algorithm> Setup::make_live(const Instance& no_items) const {
  if (row != nullptr && row->knows == Knows::forecast && forecast == nullptr) {
    throw Error("a live matcher cannot use its own items as the forecast; give it a forecast");
  }
  if (!is_online()) require_online(*this, "a live matcher");
  return make_algorithm(no_items, *this, no_items.classes().has_capacities());
}

Guarantee Setup::guarantee_on(const Instance& instance) const {
  if (row == nullptr || row->ours || !distinct_can_bind(instance, order)) return guarantee;
  return {.usw = 0.5};  // This holds for every algorithm that wastes nothing.
}

void require_online(const Setup& setup, std::string_view who) {
  if (setup.row == nullptr || setup.row->knows == Knows::nothing) return;
  throw Error(std::string(who) + " cannot use " + std::string(setup.row->id) +
              (setup.is_online() ? ", which needs a forecast of the items before they are chosen; "
                                   "guarded makes the same promise without one"
                                 : ", which must see all the items before it places any; choose an "
                                   "online algorithm"));
}

}  // namespace classmatch
