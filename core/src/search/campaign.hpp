// The search for one goal, as batches of tasks that are asked for and then answered.
//
// Each known attack founds a line, which evolves by keeping its best variation. From stage to
// stage the instances and their trials grow and the weaker lines end, so that most of the work goes
// where the algorithm is weak. Hunts for small instances run beside them. Luck on a stage's trials
// is what its search exploits, so the winners meet on new ones, and the winner of that is measured
// on a report's own.
#pragma once

#include <set>

#include "search/cost.hpp"
#include "search/task.hpp"

namespace classmatch {

struct Witness {
  Specimen specimen;
  Finding finding;
  std::uint32_t trials;  ///< Asked for; 1 were enough if the finding has no interval.
};

class Campaign {
 public:
  /// The witness gets at least `trials` fresh trials.
  Campaign(Goal goal, double effort, std::uint32_t seed, std::uint32_t trials);

  /// Empty when it is over.
  const std::vector<Task>& tasks() const { return tasks_; }
  /// Takes a finding for each task, and makes the next batch.
  void learn(std::span<const Finding> findings);

  double progress() const;
  /// The worst so far. Until the end, that of a randomized algorithm is on the search's own trials.
  const std::optional<Witness>& worst() const { return worst_; }
  /// The instance on which most was wasted, if any was.
  const std::optional<Witness>& most_wasteful() const { return most_wasteful_; }
  /// Instances tried.
  double instances() const { return instances_; }

 private:
  struct Line {
    Attack attack;
    Growth growth = Growth::both;
    double score = 2;
    std::optional<Witness> witness{};
  };
  struct Child {
    std::size_t line;
    Attack attack;
    Growth growth;
  };
  enum class Step : std::uint8_t { scouting, evolving, play_off, verdict, over };

  double work() const;
  void propose(std::size_t line, const Attack& attack, Growth growth);
  void propose_known_attacks();
  void propose_forays();
  void propose_generation();
  void propose_growth();
  void propose_play_off();
  void propose_verdict();
  void note(const Witness& witness);
  void learn_search(std::span<const Finding> findings);
  void end_stage();

  Goal goal_;
  double scale_;  // √effort: so many times the candidates, each with so many times the work.
  std::uint32_t least_trials_;
  Random random_;
  Step step_ = Step::scouting;
  std::size_t stage_ = 0;
  bool needs_trials_ = true;  // Assumed until the first batch shows otherwise.
  double spent_ = 0;          // In this stage, in candidates.
  double instances_ = 0;
  std::vector<Line> lines_;  // The best first.
  std::vector<Task> tasks_;
  std::vector<Child> children_;  // Of the first tasks; the others are forays.
  std::set<std::uint64_t> tried_;
  std::vector<Witness> finalists_;
  std::optional<Witness> caught_;  // The best of the forays.
  std::optional<Witness> exact_;   // The best that needed no trials.
  std::optional<Witness> worst_;
  std::optional<Witness> most_wasteful_;
};

}  // namespace classmatch
