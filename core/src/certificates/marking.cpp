#include "certificates/marking.hpp"

#include "algorithms/hybrid_ranking.hpp"
#include "algorithms/seats.hpp"
#include "arrivals.hpp"
#include "statistics/lowest_ratio.hpp"

namespace classmatch {
namespace {

/// Marks one trial. The paper visits the classes in a random order and stops at the first that has
/// a free liker with priority. The run has already drawn that class, so we draw the rest of the
/// order conditioned on it.
class MarkedRun {
 public:
  MarkedRun(const Classes& classes, double gamma, std::uint32_t seed, std::uint32_t trial,
            ClassId i, ClassId j)
      : classes_(classes),
        gamma_(gamma),
        i_(i),
        j_(j),
        algorithm_(classes, gamma),
        ranks_(seed, trial),
        random_(seed, trial, Purpose::marking),
        matched_(classes.agents()),
        marked_(classes.agents()) {
    algorithm_.start(seed, trial);
  }

  void arrive(const Item& item) {
    const auto available = [this](Agent agent) { return is_available(agent); };
    contenders_.collect(item, available);
    unmarked_ = {};
    for (const Group& group : item.groups) {
      if (group.class_id == i_) unmarked_ = item.likers_in(group);
    }
    const Likers rivals = unmarked_;
    const auto shares = algorithm_.arrive(item);
    bool unmarked_in_bundle = false;
    for (std::uint32_t copy = 0; copy < item.count; ++copy) {
      if (copy >= shares.size() && !any_unmarked()) break;
      const ClassId winner = copy < shares.size() ? classes_.of(shares[copy].agent) : nobody;
      const bool item_marked = visit_classes(winner);
      if (winner == nobody) continue;
      if (winner == i_) ++value;
      unmarked_in_bundle = unmarked_in_bundle || (winner == j_ && !item_marked);
      matched_[shares[copy].agent] = true;
      if (const auto at = position_of(winner)) contenders_.refresh(*at, available);
    }
    for (const Agent agent : rivals) uncovered += unmarked_in_bundle && !marked_[agent];
  }

  double marks = 0;
  double value = 0;
  // Edges are counted when their item arrives, since a mark is never removed.
  std::uint64_t uncovered = 0;

 private:
  static constexpr ClassId nobody = limits::classes;

  bool is_available(Agent agent) const { return !matched_[agent] && ranks_.rank(agent) <= gamma_; }

  std::optional<std::size_t> position_of(ClassId id) const {
    for (std::size_t at = 0; at < contenders_.size(); ++at) {
      if (contenders_[at].group->class_id == id) return at;
    }
    return std::nullopt;
  }

  bool any_unmarked() {
    while (!unmarked_.empty() && marked_[unmarked_.front()]) unmarked_ = unmarked_.subspan(1);
    return !unmarked_.empty();
  }

  /// Step 1(b).
  void mark_agents() {
    while (any_unmarked()) {
      marked_[unmarked_.front()] = true;
      ++marks;
      if (is_available(unmarked_.front())) return;
    }
  }

  /// Steps 1(a) to 1(e) for one arrival. True if the item is marked.
  bool visit_classes(ClassId winner) {
    // To draw the order, each class gets a uniform time. The class that won has the earliest time
    // among those that could have won, so the others of them are never visited.
    double stop = 1;
    for (std::size_t n = 0; n < contenders_.size(); ++n) stop = std::min(stop, random_.uniform());
    const auto time_of = [&](ClassId id) {
      if (!position_of(id)) return random_.uniform();
      return id == winner ? stop : 2;
    };
    const double time_i = time_of(i_);
    const double time_j = time_of(j_);

    if (time_i <= stop && time_i < time_j) mark_agents();
    const bool item_marked = time_j <= stop && any_unmarked();  // Step 1(c).
    if (item_marked) ++marks;
    if (time_i <= stop && time_i >= time_j) mark_agents();
    return item_marked;
  }

  const Classes& classes_;
  double gamma_;
  ClassId i_;
  ClassId j_;
  HybridRanking algorithm_;
  Ranks ranks_;
  Random random_;
  std::vector<bool> matched_;
  std::vector<bool> marked_;
  Contenders contenders_;
  Likers unmarked_;  // Class i's likers of the arriving item, from the first unmarked one on.
};

}  // namespace

Marking mark(const Instance& instance, const Setup& setup, ClassId envious, ClassId envied) {
  if (setup.proof != Proof::ranking) throw Error("only Hybrid Ranking has a marking scheme");
  std::optional<Instance> on_seats;
  if (instance.classes().has_capacities()) on_seats = Seats(instance.classes()).expand(instance);
  const Instance& expanded = on_seats ? *on_seats : instance;
  Moments sums;
  std::uint64_t uncovered = 0;
  Arrivals arrivals(expanded, setup);
  for (std::uint32_t trial = 0; trial < setup.trials; ++trial) {
    MarkedRun run(expanded.classes(), setup.threshold, setup.seed, trial, envious, envied);
    arrivals.draw(trial);
    arrivals.for_each([&](std::uint32_t /*index*/, const Item& item) { run.arrive(item); });
    const double v = run.value;
    const double w = run.marks;
    sums = sums + Moments{1, v, v * v, w, w * w, v * w};
    uncovered += run.uncovered;
  }
  const double promised = setup.threshold / 2;
  const auto [ratio, interval, at, means] = estimate_ratio(sums);
  return {sums.w / sums.n,
          sums.v / sums.n,
          uncovered,
          ratio - promised,
          {interval.low - promised, interval.high - promised}};
}

}  // namespace classmatch
