// Runs an algorithm on an instance and measures its welfare and fairness (paper §3).
#pragma once

#include <optional>

#include "classmatch/instance.hpp"
#include "classmatch/options.hpp"

namespace classmatch {

/// What an algorithm is proved to reach on every instance. For a randomized algorithm, this holds
/// in expectation.
struct Guarantee {
  std::optional<double> usw{};
  std::optional<double> cef{};
  std::optional<double> cprop{};
  std::optional<double> cef1{};
};

/// After `arrival` arrivals, class `envious` would rather have the bundle of class `envied`.
struct Envy {
  std::uint32_t arrival;
  ClassId envious;
  ClassId envied;
};

struct Interval {
  double low;
  double high;
};

/// 95% confidence intervals.
struct Intervals {
  Interval usw_ratio;
  Interval cef;
  Interval worst_cef;
  Interval cprop;
  Interval cmms{};
};

/// The two sides of a ratio of envy.
struct EnvyValues {
  double value;       ///< What the envious class holds.
  double optimistic;  ///< What it could use of the envied class's bundle.
};

/// How well the placed items suit those who got them. Items without scores are left out.
struct Scores {
  struct Count {
    double score;
    double placed;
  };

  double total = 0;
  double mean = 0;            ///< For each placed item; 0 if none was placed.
  std::vector<Count> counts;  ///< The scores at which anything was placed, the best first.
};

/// With a random algorithm or order, values are means over the trials and ratios are ratios of
/// means.
struct Report {
  std::uint32_t trials = 1;
  std::vector<double> loads;
  std::vector<double> class_values;
  double usw = 0;
  double opt = 0;
  double usw_ratio = 1;
  /// optimistic[i][j] is V*_i(y_j); the diagonal is V_i.
  std::vector<std::vector<double>> optimistic;
  double cef = 1;
  std::optional<Envy> cef_at;  ///< Empty when no envy was found.
  double worst_cef = 1;
  std::optional<Envy> worst_cef_at;
  /// False if the trials measured fairness after some of the arrivals only.
  bool worst_cef_exact = true;
  std::optional<double> cef1;  ///< Of a single run that split no item.
  std::vector<double> prop_shares;
  double cprop = 1;
  Guarantee guarantee;
  std::optional<Intervals> intervals;  ///< If the algorithm or the order was random.
  double wasted = 0;  ///< The mass left unassigned while a liker had room. Only a rule wastes any.
  std::optional<EnvyValues> cef_values;        ///< At cef_at.
  std::optional<EnvyValues> worst_cef_values;  ///< At worst_cef_at.
  std::optional<Scores> scores;                ///< If the instance has scores.
  /// As cprop, with each share rounded down: the class maximin share of Hosseini et al.
  double cmms = 1;
};

/// Throws Error on bad options. The same arguments give the same report on every platform.
/// Each trial costs one run of the algorithm, and a maximum flow for each pair of classes that
/// like a common item.
Report run(const Instance& instance, const Options& options = {});

}  // namespace classmatch
