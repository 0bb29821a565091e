// Divides the progress of one computation among its stages.
#pragma once

#include "classmatch/options.hpp"

namespace classmatch::offline {

/// Reports the progress of one stage of a longer computation.
class StageProgress {
 public:
  /// The stage takes the whole from the fraction `from` to the fraction `to`.
  StageProgress(const Progress& whole, double from, double to)
      : whole_(whole), from_(from), to_(to) {}

  void operator()(double fraction) const {
    if (whole_) whole_(at(fraction));
  }
  StageProgress rest_from(double fraction) const { return {whole_, at(fraction), to_}; }

 private:
  double at(double fraction) const { return from_ + (to_ - from_) * fraction; }

  const Progress& whole_;
  double from_;
  double to_;
};

}  // namespace classmatch::offline
