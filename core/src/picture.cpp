#include "picture.hpp"

#include <functional>

#include "metrics/checkpoints.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

constexpr std::size_t most_bins = 2000;
/// An item whose copies span several columns has its likers visited once for each column. Columns
/// are merged to keep these extra visits near this number plus the instance's number of likes.
constexpr std::uint64_t most_extra_visits = 200'000;

void check_cuts(const Cuts& cuts, std::uint32_t total, const std::string& name) {
  if (cuts.empty() || cuts.size() > most_bins + 1 || cuts.front() != 0 || cuts.back() != total ||
      std::adjacent_find(cuts.begin(), cuts.end(), std::greater_equal<>()) != cuts.end()) {
    throw Error("a picture's " + name + " must ascend from 0 to " + std::to_string(total) +
                " in at most " + std::to_string(most_bins) + " steps");
  }
}

/// Calls visit(item, first, end) for each item, with the range of the cuts that lie inside it.
template <class Visit>
void for_each_cut_item(const Arrivals& arrivals, const Cuts& columns, Visit visit) {
  std::uint32_t arrived = 0;
  std::size_t next = 0;
  arrivals.for_each([&](std::uint32_t, const Item& item) {
    if (columns[next] == arrived) ++next;
    const std::size_t first = next;
    arrived += item.count;
    while (columns[next] < arrived) ++next;
    visit(item, first, next);
  });
}

Cuts affordable_columns(const Arrivals& arrivals, const Cuts& columns) {
  std::uint64_t visits = 0;
  for_each_cut_item(arrivals, columns, [&](const Item& item, std::size_t first, std::size_t end) {
    visits += (end - first) * item.likers.size();
  });
  const std::uint64_t stride =
      1 + visits / (most_extra_visits + arrivals.instance().stored_likes());
  std::vector<bool> dropped(columns.size());
  // An item keeps its first and last cut, so that a wide column never mixes it with another item.
  for_each_cut_item(arrivals, columns, [&](const Item& item, std::size_t first, std::size_t end) {
    if (item.likers.size() <= most_extra_visits / most_bins)
      return;  // All its columns are affordable.
    for (std::size_t cut = first; cut + 1 < end; ++cut) dropped[cut] = (cut - first) % stride != 0;
  });
  Cuts kept;
  for (std::size_t cut = 0; cut < columns.size(); ++cut) {
    if (!dropped[cut]) kept.push_back(columns[cut]);
  }
  return kept;
}

/// The arrivals of the first trial, and the cell in which each agent meets each of them.
class Grid {
 public:
  Grid(const Instance& instance, const Setup& setup, const Cuts& rows, const Cuts& columns)
      : arrivals_(instance, setup) {
    check_cuts(rows, instance.classes().agents(), "rows");
    check_cuts(columns, arrivals_.count(), "columns");
    columns_ = affordable_columns(arrivals_, columns);
    for (std::size_t row = 0; row + 1 < rows.size(); ++row) {
      row_of_.resize(rows[row + 1], static_cast<std::uint16_t>(row));
    }
    cells_ = (rows.size() - 1) * width();
  }

  const Arrivals& arrivals() const { return arrivals_; }
  const Cuts& columns() const { return columns_; }
  std::size_t width() const { return columns_.size() - 1; }
  std::size_t cells() const { return cells_; }
  std::size_t row(Agent agent) const { return row_of_[agent]; }
  std::size_t cell(Agent agent, std::size_t column) const { return row(agent) * width() + column; }

  /// Calls visit(column, item) for the first `count` arrivals, with repeats cut at the columns.
  template <class Visit>
  void for_each(std::uint32_t count, Visit visit) const {
    if (count == 0) return;
    Checkpoints ends(columns_.begin() + 1,
                     std::lower_bound(columns_.begin(), columns_.end(), count));
    ends.push_back(count);
    for_each_stretch(arrivals_, ends, [&](std::uint32_t, std::uint32_t column, const Item& item) {
      visit(column, item);
    });
  }

 private:
  Arrivals arrivals_;
  Cuts columns_;
  std::vector<std::uint16_t> row_of_;
  std::size_t cells_ = 0;
};

}  // namespace

Picture picture(const Instance& instance, const Setup& setup, const Cuts& rows,
                const Cuts& columns) {
  const Grid grid(instance, setup, rows, columns);
  const Classes& classes = instance.classes();
  const auto algorithm = setup.started(instance, 0);
  Picture result;
  result.columns = grid.columns();
  result.likes.resize(grid.cells());
  result.given.resize(grid.cells());
  result.lost.resize(grid.width());
  grid.for_each(grid.arrivals().count(), [&](std::uint32_t column, const Item& item) {
    // Likers are in agent order, so those of one row can be counted without visiting each.
    for (auto liker = item.likers.begin(); liker != item.likers.end();) {
      const auto next = std::lower_bound(liker, item.likers.end(), rows[grid.row(*liker) + 1]);
      result.likes[grid.cell(*liker, column)] += static_cast<double>(next - liker) * item.count;
      liker = next;
    }
    double left = item.count;
    const auto& shares = algorithm->arrive(item);
    for (auto share = shares.begin(); share != shares.end();) {
      // Consecutive shares of one row are summed first, which saves a write to memory for each.
      const Agent first = share->agent;
      double amount = 0;
      for (; share != shares.end() && grid.row(share->agent) == grid.row(first); ++share) {
        amount += share->amount;
      }
      result.given[grid.cell(first, column)] += amount;
      left -= amount;
    }
    if (left > negligible_mass * item.count) result.lost[column] += left;
  });

  for (std::size_t row = 0; row + 1 < rows.size(); ++row) {
    double load = 0;
    double capacity = 0;
    for (Agent agent = rows[row]; agent < rows[row + 1]; ++agent) {
      load += algorithm->load(agent);
      capacity += classes.capacity(agent);
    }
    result.filled.push_back(load / capacity);
  }
  result.drawn = setup.needs_trials(algorithm->traits());
  return result;
}

std::vector<double> given_to_likers(const Instance& instance, const Setup& setup, const Cuts& rows,
                                    const Cuts& columns, std::uint32_t arrival) {
  const Grid grid(instance, setup, rows, columns);
  const std::uint32_t count = grid.arrivals().count();
  if (arrival >= count) detail::refuse_index("arrival", arrival, count);
  Likers likers;
  grid.for_each(arrival + 1, [&](std::uint32_t, const Item& item) { likers = item.likers; });
  std::vector<bool> likes_it(instance.classes().agents());
  for (const Agent agent : likers) likes_it[agent] = true;

  const auto algorithm = setup.started(instance, 0);
  std::vector<double> given(grid.cells());
  grid.for_each(arrival, [&](std::uint32_t column, const Item& item) {
    for (const auto [agent, amount] : algorithm->arrive(item)) {
      if (likes_it[agent]) given[grid.cell(agent, column)] += amount;
    }
  });
  return given;
}

std::optional<ArrivalRange> arrivals_only_for(const Instance& instance, std::uint32_t agents) {
  std::optional<ArrivalRange> range;
  for (std::uint32_t index = 0, arrived = 0; index < instance.items(); ++index) {
    const Item item = instance.item(index);
    if (!item.likers.empty() && item.likers.back() < agents) {
      if (range && range->end != arrived) return std::nullopt;
      range = ArrivalRange{range ? range->first : arrived, arrived + item.count};
    }
    arrived += item.count;
  }
  return range;
}

}  // namespace classmatch
