// The table of algorithms, from which validation, --help, links and the page's picker derive.
#pragma once

#include <memory>
#include <string_view>

#include "algorithms/algorithm.hpp"
#include "classmatch/report.hpp"

namespace classmatch {

struct Setup;

enum class Items : std::uint8_t { divisible, whole };
enum class Randomized : bool { no, yes };
/// Which of the paper's certificates a run has.
enum class Proof : std::uint8_t { none, filling, ranking };
/// What an algorithm is told about the items that are still to come.
enum class Knows : std::uint8_t { nothing, forecast, everything };

struct AlgorithmRow {
  std::string_view id;
  std::string_view name;
  std::string_view summary;
  Items items;
  Randomized randomized;
  /// It passes on to the algorithm no more of the instance than `knows` allows.
  std::unique_ptr<Algorithm> (*make)(const Instance& instance, const Setup& setup);
  Guarantee (*guarantee)(double threshold);
  Proof proof = Proof::none;
  /// The threshold that the algorithm always uses, if it ignores γ.
  std::optional<double> fixed_threshold{};
  Knows knows = Knows::nothing;
  /// The algorithm and its proof are ours. Unlike the published proofs, ours cover distinct copies.
  bool ours = false;

  double threshold(double gamma) const { return fixed_threshold.value_or(gamma); }
};

std::span<const AlgorithmRow> algorithms();

}  // namespace classmatch
