#include "metrics/run_at_checkpoints.hpp"

namespace classmatch {

void RunAtCheckpoints::take(const Instance& instance, const Outcome& outcome,
                            const Checkpoints& checkpoints) {
  steps_ = checkpoints.size();
  bundles_.resize(instance.classes().count());
  values_.resize(bundles_.size() * steps_);
  for (ClassId j = 0; j < bundles_.size(); ++j) {
    auto& bundle = bundles_[j];
    bundle.clear();
    double* const values = &values_[j * steps_];
    std::uint32_t step = 0;
    for (const Piece& piece : outcome.bundle(j)) {
      double taken = 0;
      for (std::uint32_t from = piece.start; from < piece.end;) {
        for (; checkpoints[step] <= from; ++step) values[step] = piece.before + taken;
        from = std::min(piece.end, checkpoints[step]);
        const double mass = piece.by(from) - taken;
        taken = piece.by(from);
        if (!piece.contested) continue;
        if (!bundle.empty() && bundle.back().item == piece.item && bundle.back().step == step) {
          bundle.back().mass += mass;
        } else {
          bundle.push_back({piece.item, step, mass});
        }
      }
    }
    std::fill(values + step, values + steps_, outcome.values()[j]);
  }
}

}  // namespace classmatch
