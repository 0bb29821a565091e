// Private runs of the algorithm, from which an adaptive adversary learns each agent's expected
// load. The adversary knows the algorithm, but not the random numbers of any reported trial.
#pragma once

#include "algorithms/setup.hpp"

namespace classmatch {

class Probes {
 public:
  /// There is one run until the algorithm makes a random choice, and from then on there are
  /// `copies`. The instance is the one being built. It and the setup must outlive this object.
  Probes(const Instance& instance, const Setup& setup, std::uint32_t copies);

  /// Plays the items that have been added since the last call.
  void catch_up();

  /// Each agent's load, summed over the runs.
  std::span<const double> loads() const { return loads_; }
  std::size_t copies() const { return probes_.size(); }

 private:
  void play(Algorithm& probe, std::uint32_t first_item);

  const Instance& instance_;
  const Setup& setup_;
  std::uint32_t most_;
  std::vector<std::unique_ptr<Algorithm>> probes_;
  std::vector<double> loads_;
  std::uint32_t played_ = 0;
};

}  // namespace classmatch
