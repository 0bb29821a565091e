// Random numbers from SplitMix64 (Steele, Lea and Flood 2014). Its n-th output can be computed
// directly, so each number is fixed by (seed, trial, purpose, n). It does not depend on what else
// was drawn, or on which thread draws it.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace classmatch {

/// What a stream of random numbers is for. Stored links depend on these values, so add new ones at
/// the end.
enum class Purpose : std::uint8_t {
  ranks,
  arrivals,
  family,
  marking,
  hunt,
  order,
  rule,
  stress,
  forecast,
  hindsight
};

/// Trials that an adversary runs for itself are numbered from here, so that it never sees the
/// random numbers of a reported trial.
inline constexpr std::uint32_t first_private_trial = 1U << 31U;

class Random {
 public:
  Random(std::uint32_t seed, std::uint32_t trial, Purpose purpose)
      : state_(Random(mix(std::uint64_t{seed} << 32U | trial)).at(static_cast<unsigned>(purpose))) {
  }

  /// The n-th output from here, without advancing.
  std::uint64_t at(std::uint64_t n) const { return mix(state_ + (n + 1) * increment); }
  /// The stream as it will be after n outputs.
  Random skipped(std::uint64_t n) const { return Random(state_ + n * increment); }
  /// The n-th of many independent streams.
  Random fork(std::uint64_t n) const { return Random(at(n)); }

  std::uint64_t next() { return mix(state_ += increment); }
  /// Uniform in [0, 1).
  double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  /// Uniform in [0, n), for 0 < n < 2^32: the top word of a 64-bit fraction times n.
  std::uint32_t below(std::uint64_t n) {
    const std::uint64_t bits = next();
    return static_cast<std::uint32_t>(((bits >> 32U) * n + ((bits & 0xffffffffU) * n >> 32U)) >>
                                      32U);
  }
  template <class Values>
  void shuffle(Values&& values) {
    for (std::size_t n = values.size(); n > 1; --n) std::swap(values[n - 1], values[below(n)]);
  }

 private:
  static constexpr std::uint64_t increment = 0x9e3779b97f4a7c15;

  explicit Random(std::uint64_t state) : state_(state) {}

  static std::uint64_t mix(std::uint64_t z) {
    z = (z ^ (z >> 30U)) * 0xbf58476d1ce4e5b9;
    z = (z ^ (z >> 27U)) * 0x94d049bb133111eb;
    return z ^ (z >> 31U);
  }

  std::uint64_t state_;
};

}  // namespace classmatch
