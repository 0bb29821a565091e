// The table of algorithms, from which validation, --help, links and the page's picker derive.
#pragma once

#include <memory>
#include <string_view>

#include "algorithms/algorithm.hpp"
#include "classmatch/report.hpp"

namespace classmatch {

enum class Items : std::uint8_t { divisible, whole };
enum class Coins : std::uint8_t { none, tossed };

/// Which of the paper's certificates a run has.
enum class Proof : std::uint8_t { none, filling, ranking };

struct AlgorithmRow {
  std::string_view id;
  std::string_view name;
  std::string_view summary;
  Items items;
  Coins coins;
  std::unique_ptr<Algorithm> (*make)(const Classes& classes, double threshold);
  Guarantee (*guarantee)(double threshold);
  Proof proof = Proof::none;
  /// Set where the algorithm ignores γ.
  std::optional<double> fixed_threshold{};

  double threshold(double gamma) const { return fixed_threshold.value_or(gamma); }
};

std::span<const AlgorithmRow> algorithms();

}  // namespace classmatch
