#include "metrics/fine_grid.hpp"

#include <bit>

namespace classmatch {

namespace {

/// The cells of all classes together. A tally has four words for each.
constexpr std::uint32_t most_cells = 16'384;

}  // namespace

FineGrid::FineGrid(const Arrivals& arrivals, const Checkpoints& checkpoints)
    : classes_(arrivals.instance().classes().count()) {
  // In a random order, any arrival can be a contested one.
  const auto counts = [&](const Item& item) {
    return !arrivals.in_given_order() || contested(item);
  };
  std::uint32_t total = 0;
  arrivals.for_each(
      [&](std::uint32_t, const Item& item) { total += counts(item) ? item.count : 0; });

  // Cells grow in proportion to what came before, so each loosens the bound by the same factor.
  const std::size_t cells_for_each_class = most_cells / classes_;
  const auto affordable = static_cast<double>(cells_for_each_class);
  const double growth = total <= affordable ? 0 : (32 - std::countl_zero(total)) / affordable;
  std::uint32_t arrived = 0;
  std::uint32_t counted = 0;
  std::uint32_t room = 0;  // In the latest cell.
  for_each_stretch(arrivals, checkpoints, [&](std::uint32_t, std::uint32_t step, const Item& item) {
    for (std::uint32_t done = 0; counts(item) && done < item.count;) {
      if (room == 0) {
        cells_.push_back({arrived + done + 1, 0});
        room = 1 + static_cast<std::uint32_t>(growth * counted);
      }
      const std::uint32_t taken = std::min(room, item.count - done);
      room -= taken;
      counted += taken;
      done += taken;
      cells_.back().last = arrived + done;
    }
    arrived += item.count;
    if (arrived == checkpoints[step]) room = 0;
  });

  for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
    cell_at_.resize(cells_[cell].last + 1, static_cast<std::uint16_t>(cell));
  }
  count_liked(arrivals);
}

void FineGrid::count_liked(const Arrivals& arrivals) {
  liked_.resize(cells_.size() * classes_);
  const auto add = [&](std::size_t cell, const Item& item) {
    if (!contested(item)) return;
    for (const Group& group : item.groups) liked_[cell * classes_ + group.class_id] += item.count;
  };
  if (arrivals.in_given_order()) {
    Checkpoints ends;
    for (const Cell& cell : cells_) ends.push_back(cell.last);
    for_each_stretch(arrivals, ends,
                     [&](std::uint32_t, std::uint32_t cell, const Item& item) { add(cell, item); });
    for (std::size_t at = classes_; at < liked_.size(); ++at) liked_[at] += liked_[at - classes_];
    return;
  }
  const Instance& instance = arrivals.instance();
  for (std::uint32_t index = 0; index < instance.items(); ++index) add(0, instance.item(index));
  for (std::size_t at = liked_.size(); at-- > 0;) {
    const Cell& cell = cells_[at / classes_];
    liked_[at] = liked_[at % classes_] * cell.last / instance.arrivals();
  }
}

}  // namespace classmatch
