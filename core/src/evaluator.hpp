// Measures algorithms on one instance, and keeps what another γ or trial would not change.
#pragma once

#include <tuple>

#include "metrics/optimistic.hpp"
#include "statistics/tally.hpp"

namespace classmatch {

/// The ratios after some numbers of arrivals: of one run, or of expectations.
struct History {
  Checkpoints arrivals;
  std::vector<double> usw_ratio;
  std::vector<double> cef;
};

/// Envy is most of the work where there are many classes. Without it, a report's CEF figures mean
/// nothing.
enum class Scope : std::uint8_t { everything, no_envy };

class Evaluator {
 public:
  /// The instance must outlive the evaluator, unchanged.
  explicit Evaluator(const Instance& instance, Scope scope = Scope::everything)
      : instance_(instance), scope_(scope), flow_(instance.classes().agents()) {}

  /// The whole report. If it needs trials, they are numbered from `first`.
  Report run(const Setup& setup, std::uint32_t first = 0);
  /// The report, if one run is all there is. Of a user's rule, that takes a run to find out.
  std::optional<Report> exact(const Setup& setup, std::uint32_t trial = 0);
  /// The exact figures of one trial.
  Report measure(const Setup& setup, std::uint32_t trial);
  History history(const Setup& setup);

  /// Trials in parts: an empty tally, more trials for it, and the report of what it holds.
  Tally tally(const Setup& setup) const;
  void sample(const Setup& setup, std::uint32_t first, std::uint32_t count, Tally& tally);
  Report summarize(const Setup& setup, const Tally& tally);

 private:
  void play(const Setup& setup, const Arrivals& arrivals, std::uint32_t trial);
  const Baseline& baseline(const Arrivals& arrivals);
  Report report_outcome(const Setup& setup, const Arrivals& arrivals);
  std::vector<double> trace_outcome(const Report& report, const Arrivals& arrivals,
                                    History& history);
  std::vector<double> trace_trials(const Setup& setup, const Arrivals& arrivals, History& history);

  const Instance& instance_;
  Scope scope_;
  Flow flow_;
  Outcome outcome_;
  Stages stages_;
  OptimisticValues optimistic_;

  Baseline baseline_;
  /// The number of arrivals that the baseline is of, if every trial has the same.
  std::optional<std::uint32_t> baseline_holds_for_;
  /// The latest algorithm of the table is kept, with what it was made for.
  std::unique_ptr<Algorithm> algorithm_;
  std::tuple<const AlgorithmRow*, double, Order, std::uint32_t> made_for_;
};

}  // namespace classmatch
