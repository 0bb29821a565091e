// Measures algorithms on one instance. Results that do not depend on γ or the trial, such as the
// optimum, are kept from one call to the next.
#pragma once

#include <tuple>

#include "metrics/optimistic.hpp"
#include "statistics/tally.hpp"

namespace classmatch {

/// Welfare and fairness over time. For a randomized run they are ratios of expectations.
struct History {
  Checkpoints arrivals;
  std::vector<double> usw_ratio;
  std::vector<double> cef;
  /// The 95% interval of each CEF. Both are empty if the history is of one exact run.
  std::vector<double> cef_low;
  std::vector<double> cef_high;
};

/// With many classes, most of the work is in measuring envy. A caller who needs no CEF figure can
/// leave it out, and must then ignore those figures in the report.
enum class Scope : std::uint8_t { everything, no_envy };

class Evaluator {
 public:
  /// The instance must outlive the evaluator, unchanged.
  explicit Evaluator(const Instance& instance, Scope scope = Scope::everything)
      : instance_(instance), scope_(scope), flow_(instance.classes()), score_levels_(instance) {}

  /// The whole report. If it needs trials, they are numbered from `first`.
  Report run(const Setup& setup, std::uint32_t first = 0);
  /// The report, or nothing if it needs trials. A user's rule is run once to find out.
  std::optional<Report> exact(const Setup& setup, std::uint32_t trial = 0);
  /// The exact figures of one trial.
  Report measure(const Setup& setup, std::uint32_t trial);

  /// The exact figures of a valid assignment of the instance as listed. It has no moments, so its
  /// worst CEF is that at the end.
  Report measure(std::span<const Placement> placements);
  History history(const Setup& setup);

  /// These three run trials in parts: make an empty tally, add trials to it, and report on it.
  Tally tally(const Setup& setup);
  void sample(const Setup& setup, std::uint32_t first, std::uint32_t count, Tally& tally);
  Report summarize(const Setup& setup, const Tally& tally);

 private:
  /// Where the trials of one report measure fairness.
  struct Sampling {
    Checkpoints checkpoints;
    std::shared_ptr<const FineGrid> fine_grid;  // Null if the checkpoints miss no moment.
  };
  /// The settings that decide what an algorithm does in a given trial.
  using Identity =
      std::tuple<const AlgorithmRow*, std::uint32_t, double, Order, std::uint32_t, const Instance*>;

  static Identity identity_of(const Setup& setup);
  const Sampling& sampling(const Setup& setup);
  Sampling choose_sampling(const Setup& setup);
  void play(const Setup& setup, const Arrivals& arrivals, std::uint32_t trial);
  const Baseline& baseline(const Arrivals& arrivals);
  Report report_outcome(const Setup& setup, const Arrivals& arrivals);
  Report report_outcome(const Arrivals& arrivals, bool whole, bool online);
  std::vector<double> trace_outcome(const Report& report, const Arrivals& arrivals,
                                    History& history);
  std::vector<double> trace_trials(const Setup& setup, const Arrivals& arrivals, History& history);

  const Instance& instance_;
  Scope scope_;
  Flow flow_;
  ScoreLevels score_levels_;
  Outcome outcome_;
  RunAtCheckpoints at_checkpoints_;
  OptimisticValues optimistic_;

  Baseline baseline_;
  /// The number of arrivals for which baseline_ was computed. It is empty if each trial has its own
  /// baseline.
  std::optional<std::uint32_t> baseline_holds_for_;
  /// The latest built-in algorithm is kept for the next trial, with the settings that it has.
  std::unique_ptr<Algorithm> algorithm_;
  Identity made_for_;
  /// The latest sampling, with its seed and number of trials.
  Sampling sampling_;
  std::optional<std::tuple<Identity, std::uint32_t, std::uint32_t>> sampling_for_;
};

}  // namespace classmatch
