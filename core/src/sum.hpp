#pragma once

namespace classmatch {

/// A sum that keeps its rounding errors (Knuth's two-sum), so that millions of shares do not drift.
class Sum {
 public:
  void add(double term) {
    const double total = total_ + term;
    const double taken = total - total_;
    lost_ += (total_ - (total - taken)) + (term - taken);
    total_ = total;
  }
  double value() const { return total_ + lost_; }

 private:
  double total_ = 0;
  double lost_ = 0;
};

}  // namespace classmatch
