#include "algorithms/on_seats.hpp"

#include "sum.hpp"

namespace classmatch {

namespace {

class OnSeats final : public WrappedAlgorithm {
 public:
  OnSeats(const Classes& classes, bool lists_copies, const MakeForSeats& make)
      : WrappedAlgorithm(classes), seats_(classes), lists_copies_(lists_copies) {
    inner_ = make(seats_.classes());
  }
  // The inner algorithm refers to the seats, so it has to go first.
  ~OnSeats() override { inner_.reset(); }

  std::span<const Share> arrive(const Item& item) override {
    shares_.clear();
    for (const auto [seat, amount] : inner_->arrive(seats_.expand(item))) {
      const Agent agent = seats_.owners()[seat];
      if (lists_copies_ || shares_.empty() || shares_.back().agent != agent) {
        shares_.push_back({agent, amount});
      } else {
        shares_.back().amount += amount;
      }
    }
    return shares_;
  }

  void trace(const Item& item, std::vector<Gain>& gains) override {
    inner_->trace(seats_.expand(item), gains);
  }

  double load(Agent agent) const override {
    Sum total;
    for (Agent seat = seats_.first(agent); seat < seats_.first(agent + 1); ++seat) {
      total.add(inner_->load(seat));
    }
    return total.value();
  }

  void limit_shares(ShareLimits limits) override {
    inner_->limit_shares({limits.by_agent, seats_.owners()});
  }

 private:
  Seats seats_;
  bool lists_copies_;
  std::vector<Share> shares_;
};

}  // namespace

std::unique_ptr<Algorithm> on_seats(const Classes& classes, bool lists_copies,
                                    const MakeForSeats& make) {
  if (!classes.has_capacities()) return make(classes);
  return std::make_unique<OnSeats>(classes, lists_copies, make);
}

}  // namespace classmatch
