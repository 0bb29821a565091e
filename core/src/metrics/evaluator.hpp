// Measures algorithms on one instance, and keeps what another γ or trial would not change.
#pragma once

#include "algorithms/table.hpp"
#include "metrics/baseline.hpp"
#include "metrics/optimistic.hpp"
#include "statistics/tally.hpp"

namespace classmatch {

/// Welfare and fairness at each checkpoint of a run, or their expectations.
struct History {
  std::vector<double> usw;
  std::vector<double> cef;
};

class Evaluator {
 public:
  /// The instance must outlive the evaluator, unchanged.
  explicit Evaluator(const Instance& instance)
      : instance_(instance), flow_(instance.classes().agents()) {}

  const Instance& instance() const { return instance_; }
  const Baseline& baseline();
  /// The usual checkpoints for the algorithm that the options name.
  Checkpoints checkpoints(const Options& options) const;

  /// The whole report, with all the trials that the options ask for.
  Report run(const Options& options, History* history = nullptr);

  /// The exact figures of one trial, with fairness measured at the given checkpoints.
  Report measure(const Options& options, std::uint32_t trial, const Checkpoints& checkpoints,
                 History* history = nullptr);

  /// The welfare of a history as ratios to the optimum of what had arrived by then.
  std::vector<double> usw_ratios(const History& history, const Checkpoints& checkpoints);

  /// Runs `count` trials of a randomized algorithm from `first` on, and adds them to the tally.
  void sample(const Options& options, std::uint32_t first, std::uint32_t count, Tally& tally);

 private:
  Algorithm& play(const Options& options, std::uint32_t trial, const Checkpoints& checkpoints);

  const Instance& instance_;
  Flow flow_;
  std::optional<Baseline> baseline_;
  Outcome outcome_;
  OptimisticValues optimistic_;
  // The latest algorithm is kept, with the settings that it was made for.
  std::unique_ptr<Algorithm> algorithm_;
  const AlgorithmRow* row_ = nullptr;
  double threshold_ = 0;
  Checkpoints stretches_;
};

}  // namespace classmatch
