// A seeded local search for a small instance on which an algorithm does badly.
//
// It anneals from random starts, by changing likes, the order of items and the classes' sizes. A
// randomized algorithm is judged on private trials, the same for every candidate; luck on those is
// what the search will exploit, so the winner must be measured again by an ordinary run.
#pragma once

#include "algorithms/setup.hpp"
#include "random.hpp"
#include "search/sketch.hpp"

namespace classmatch {

struct Quarry {
  std::string goal;  ///< The figure to lower: uswRatio, worstCef, cef, cef1 or cprop.
  std::uint32_t classes;
  std::uint32_t agents;
  std::uint32_t items;
};

/// The defaults are those of released hunts.
struct Pace {
  std::uint32_t stream = 0;  ///< Hunts in different streams try different candidates.
  std::uint32_t steps_per_start = 1000;
  std::uint32_t trials = 400;  ///< For each candidate that needs any.
};

class Hunt {
 public:
  static constexpr std::uint32_t most_agents = 24;
  static constexpr std::uint32_t most_items = 32;

  /// Throws Error on a bad size, or a goal that the algorithm does not report.
  Hunt(Quarry quarry, Setup setup, Pace pace = {});

  /// Tries so many more candidates. How the steps are divided among calls changes nothing.
  void advance(std::uint32_t steps);

  /// The worst instance so far, less the items that nobody likes, and its figures in the search.
  Instance best() const { return instance_of(best_.sketch); }
  const Sketch& best_sketch() const { return best_.sketch; }
  const Report& best_report() const { return best_.report; }
  /// Whether any candidate has needed trials, which makes steps far dearer.
  bool ran_trials() const { return ran_trials_; }

 private:
  struct Candidate {
    Sketch sketch;
    Report report;
    double score = 0;
  };

  Sketch random_sketch();
  Sketch neighbour(Sketch sketch);
  Candidate judge(Sketch sketch);

  Quarry quarry_;
  Setup setup_;
  std::uint32_t steps_per_start_;
  double (*figure_)(const Report&);
  Random random_;
  Candidate current_;
  Candidate best_;
  std::uint32_t step_ = 0;
  bool ran_trials_ = false;
};

}  // namespace classmatch
