#include "certificates/dual.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "algorithms/distinct_copies.hpp"
#include "algorithms/ranks.hpp"
#include "algorithms/seats.hpp"
#include "arrivals.hpp"
#include "curves.hpp"
#include "rounding.hpp"
#include "statistics/lowest_ratio.hpp"
#include "sum.hpp"

namespace classmatch {
namespace {

/// The dual values of one run. An item that never arrived has none.
struct RunDuals {
  std::vector<double> agents;
  std::vector<std::optional<double>> items;
  Sum total;
};

RunDuals duals_of_run(const Arrivals& arrivals, const Setup& setup, std::uint32_t trial) {
  const Instance& instance = arrivals.instance();
  RunDuals duals;
  duals.agents.resize(instance.classes().agents());
  duals.items.resize(instance.items());
  const auto algorithm = setup.started(instance, trial);
  const Ranks ranks(setup.seed, trial);
  // Under EFTT an agent keeps G of its load. Under Hybrid Ranking it keeps g(μ), the paper's y′.
  const auto assign = [&](const Item& item) {
    Sum left;
    for (const auto [agent, amount] : algorithm->arrive(item)) {
      const double before = duals.agents[agent];
      duals.agents[agent] = setup.proof == Proof::filling
                                ? potential_integral(setup.threshold, algorithm->load(agent))
                                : potential(setup.threshold, ranks.rank(agent));
      left.add(amount - (duals.agents[agent] - before));
    }
    duals.total.add(left.value());
    return left.value();
  };
  arrivals.for_each([&](std::uint32_t index, const Item& item) {
    if (item.count > 1) assign(item.times(item.count - 1));
    duals.items[index] = assign(item.times(1));
  });
  for (const double value : duals.agents) duals.total.add(value);
  return duals;
}

/// Calls visit(place among the stored likes, item, agent).
template <class Visit>
void for_each_edge(const Instance& instance, Visit visit) {
  std::size_t place = 0;
  for (std::uint32_t index = 0; index < instance.items(); ++index) {
    for (const Agent agent : instance.item(index).likers) visit(place++, index, agent);
  }
}

/// Sums of the dual values over trials.
class DualSums {
 public:
  DualSums(const Instance& instance, double delta, bool estimated)
      : instance_(instance), came_(instance.items()) {
    sums_.delta = delta;
    sums_.agents.resize(instance.classes().agents());
    sums_.items.resize(instance.items());
    sums_.slacks.resize(instance.stored_likes());
    if (estimated) squares_.resize(instance.stored_likes());
  }

  void add(const RunDuals& duals) {
    ++trials_;
    total_.add(duals.total.value());
    for (Agent a = 0; a < duals.agents.size(); ++a) sums_.agents[a] += duals.agents[a];
    for (std::size_t o = 0; o < duals.items.size(); ++o) {
      sums_.items[o] += duals.items[o].value_or(0);
      came_[o] += duals.items[o].has_value();
    }
    for_each_edge(instance_, [&](std::size_t place, std::uint32_t item, Agent agent) {
      if (!duals.items[item]) return;
      const double covered = *duals.items[item] + duals.agents[agent];
      sums_.slacks[place] += covered;
      if (!squares_.empty()) squares_[place] += covered * covered;
    });
  }

  std::optional<Dual::Tightest> tightest() const {
    std::optional<Dual::Tightest> found;
    for_each_edge(instance_, [&](std::size_t place, std::uint32_t item, Agent agent) {
      const double now = slack(place, item);
      if (came_[item] > 0 && (!found || now < found->slack)) found = {item, agent, now};
    });
    return found;
  }

  Dual means() && {
    sums_.total = total_.value() / trials_;
    for (double& value : sums_.agents) value /= trials_;
    for (std::size_t o = 0; o < came_.size(); ++o) sums_.items[o] /= std::max(1U, came_[o]);
    for_each_edge(instance_, [&](std::size_t place, std::uint32_t item, Agent /*agent*/) {
      if (!squares_.empty()) sums_.margins.push_back(margin(place, item));
      sums_.slacks[place] = slack(place, item);
    });
    return std::move(sums_);
  }

 private:
  double slack(std::size_t place, std::uint32_t item) const {
    return came_[item] > 0 ? sums_.slacks[place] / came_[item] - sums_.delta : NAN;
  }

  double margin(std::size_t place, std::uint32_t item) const {
    if (came_[item] == 0) return NAN;
    // The interval is of half the sum, so its whole width is the margin of the sum.
    const Interval half =
        estimate_ratio(Moments::against(2, came_[item], sums_.slacks[place], squares_[place]))
            .interval;
    return half.high - half.low;
  }

  const Instance& instance_;
  Dual sums_;
  std::vector<double> squares_;
  Sum total_;
  std::vector<std::uint32_t> came_;
  std::uint32_t trials_ = 0;
};

/// For an instance in which every capacity is 1.
Dual dual_of_seats(const Instance& instance, const Setup& setup) {
  const double delta = usw_guarantee(setup.threshold);
  const std::uint32_t trials = setup.needs_trials() ? setup.trials : 1;
  const std::uint32_t picking = (trials + 1) / 2;
  Arrivals arrivals(instance, setup);
  DualSums sums(instance, delta, setup.needs_trials());
  std::optional<Dual::Tightest> tightest;
  Moments cover{.fixed_denominator = true};
  for (std::uint32_t trial = 0; trial < trials; ++trial) {
    arrivals.draw(trial);
    const RunDuals duals = duals_of_run(arrivals, setup, trial);
    sums.add(duals);
    if (trial + 1 == picking) tightest = sums.tightest();
    if (!tightest || trial < picking || !duals.items[tightest->item]) continue;
    const double covered = *duals.items[tightest->item] + duals.agents[tightest->agent];
    cover = cover + Moments::against(2, 1, covered, covered * covered);
  }

  if (tightest && setup.needs_trials()) {
    // y_o + y_a is at most 2, so half of it lies in [0, 1] and can be estimated as the fairness
    // ratios are.
    const Estimate half = cover.n > 0 ? estimate_ratio(cover) : Estimate{0, {0, 1}};
    if (cover.n > 0) tightest->slack = 2 * half.value - delta;
    tightest->interval = {2 * half.interval.low - delta, 2 * half.interval.high - delta};
  }
  if (tightest && std::abs(tightest->slack) < rounding_noise) tightest->slack = 0;
  Dual dual = std::move(sums).means();
  dual.tightest = tightest;
  return dual;
}

}  // namespace

Dual dual_of(const Instance& instance, const Setup& setup) {
  if (setup.proof == Proof::none) {
    throw Error(std::string(setup.row != nullptr ? setup.row->id : "a rule") +
                " has no certificate; eftt and hybrid-ranking do");
  }
  if (distinct_can_bind(instance, setup.order)) {
    throw Error(
        "there is no certificate here, since the paper's proofs do not cover distinct copies");
  }
  const Classes& classes = instance.classes();
  if (!classes.has_capacities()) return dual_of_seats(instance, setup);

  Seats seats(classes);
  Dual dual = dual_of_seats(seats.expand(instance), setup);
  if (dual.tightest) dual.tightest->agent = seats.owners()[dual.tightest->agent];
  const std::vector<double> by_seat = std::exchange(dual.agents, {});
  const double* value = by_seat.data();
  for (Agent agent = 0; agent < classes.agents(); ++agent) {
    dual.agents.push_back(*std::min_element(value, value + classes.capacity(agent)));
    value += classes.capacity(agent);
  }
  const std::vector<double> slacks = std::exchange(dual.slacks, {});
  const std::vector<double> margins = std::exchange(dual.margins, {});
  auto first = slacks.begin();
  for_each_edge(instance, [&](std::size_t /*place*/, std::uint32_t /*item*/, Agent agent) {
    const auto lowest = std::min_element(first, first + classes.capacity(agent));
    dual.slacks.push_back(*lowest);
    if (!margins.empty())
      dual.margins.push_back(margins[static_cast<std::size_t>(lowest - slacks.begin())]);
    first += classes.capacity(agent);
  });
  return dual;
}

std::vector<double> slack_histogram(std::span<const double> slacks, std::size_t bins) {
  std::vector<double> counts(bins);
  const auto scale = static_cast<double>(bins);
  for (const double slack : slacks) {
    if (std::isnan(slack)) continue;
    ++counts[static_cast<std::size_t>(std::clamp(slack * scale, 0.0, scale - 1))];
  }
  return counts;
}

}  // namespace classmatch
