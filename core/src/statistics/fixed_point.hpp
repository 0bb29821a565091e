#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace classmatch {

/// Converts numbers to fixed point, with as many fractional bits as a sum over all trials allows.
/// Such sums are the same in any order, which sums of doubles are not, so results do not depend on
/// the number of threads.
class FixedPoint {
 public:
  /// For sums of up to `terms` numbers from 0 to `largest`.
  FixedPoint(std::uint64_t largest, std::uint64_t terms)
      : scale_(std::ldexp(1, std::min(51, 64 - bits(terms)) - bits(largest))) {}

  /// Adding 2^52 rounds to a whole number and leaves it in the low bits. Unlike a cast, it
  /// vectorises in WebAssembly.
  std::uint64_t word(double value) const {
    const double shifted = value * scale_ + 0x1p52;
    std::uint64_t pattern = 0;
    std::memcpy(&pattern, &shifted, sizeof pattern);
    return pattern - 0x4330000000000000;
  }
  double value(std::uint64_t word) const { return static_cast<double>(word) / scale_; }

 private:
  static int bits(std::uint64_t number) { return 64 - std::countl_zero(number); }

  double scale_;
};

}  // namespace classmatch
