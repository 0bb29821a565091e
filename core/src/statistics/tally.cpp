#include "statistics/tally.hpp"

#include <utility>

namespace classmatch {
namespace {

double welfare_of(const Outcome& outcome) {
  Sum welfare;
  for (const double value : outcome.values()) welfare.add(value);
  return welfare.value();
}

std::uint32_t largest_capacity(const Classes& classes) {
  std::uint32_t largest = 1;
  for (Agent agent = 0; classes.has_capacities() && agent < classes.agents(); ++agent) {
    largest = std::max(largest, classes.capacity(agent));
  }
  return largest;
}

}  // namespace

Tally::Tally(const Instance& instance, Checkpoints checkpoints, std::uint32_t most_trials,
             std::size_t score_levels, std::shared_ptr<const FineGrid> fine_grid)
    : classes_(instance.classes().count()),
      agents_(instance.classes().agents()),
      score_levels_(score_levels),
      fine_grid_(std::move(fine_grid)),
      fine_cells_(fine_grid_ ? fine_grid_->cells().size() : 0),
      checkpoints_(std::move(checkpoints)),
      load_format_(largest_capacity(instance.classes()), most_trials),
      mass_format_(checkpoints_.back(), most_trials),
      row_of_(std::size_t{classes_} * classes_) {
  std::uint32_t total = 0;
  for (ClassId i = 0; i <= classes_; ++i) {
    const std::uint32_t capacity = i < classes_ ? instance.classes().class_capacity(i) : total;
    const std::uint64_t most = std::min(capacity, checkpoints_.back());
    total += capacity;
    formats_.push_back({{most, most_trials}, {most * most, most_trials}});
  }
  // Letting the vector grow by doubling would briefly need three times the memory.
  words_.reserve(rows_at() + static_cast<std::size_t>(rival_pairs(instance)) * row_size());
  words_.resize(rows_at());
  words_[most_trials_at] = most_trials;
}

void Tally::add_values(std::size_t at, std::uint32_t trial, Formats formats,
                       std::span<const double> values) {
  const std::size_t count = values.size();
  std::uint64_t* const sums = &words_[at + (trial % 2) * count * 2];
  for (std::size_t step = 0; step < count; ++step) {
    sums[step] += formats.plain.word(values[step]);
    sums[count + step] += formats.square.word(values[step] * values[step]);
  }
}

void Tally::add_denominators(std::size_t at, std::uint32_t trial, Formats formats,
                             std::span<const double> values, std::span<const double> denominators) {
  const std::size_t count = values.size();
  std::uint64_t* const sums = &words_[at + (trial % 2) * count * 3];
  for (std::size_t step = 0; step < count; ++step) {
    const double w = denominators[step];
    sums[step] += formats.plain.word(w);
    sums[count + step] += formats.square.word(w * w);
    sums[2 * count + step] += formats.square.word(w * values[step]);
  }
}

/// Adding each gain to one cell, and not the total to every cell, costs nothing where a class gains
/// nothing.
void Tally::add_fine_totals(ClassId i, std::span<const Piece> bundle) {
  const Formats formats = formats_[i];
  const std::span<const FineGrid::Cell> cells = fine_grid_->cells();
  const std::uint32_t last = cells.back().last;
  std::uint64_t* const sums = &words_[fine_at(i)];
  std::array<std::uint64_t, 4> totals{};
  const auto raise = [&](std::size_t cell, std::size_t at, double total) {
    const std::array now{formats.plain.word(total), formats.square.word(total * total)};
    sums[cell * 4 + at] += now[0] - std::exchange(totals[at], now[0]);
    sums[cell * 4 + at + 1] += now[1] - std::exchange(totals[at + 1], now[1]);
  };
  double shared = 0;
  for (const Piece& piece : bundle) {
    if (piece.start >= last) return;
    // A whole item arrives at one moment, so this usual case needs no interpolation.
    if (piece.end == piece.start + 1) {
      const std::uint32_t cell = fine_grid_->cell_at(piece.end);
      const std::uint32_t counted_in = piece.start < cells[cell].first ? cell : cell + 1;
      if (counted_in < cells.size()) raise(counted_in, 0, piece.before + piece.mass);
      if (piece.contested) raise(cell, 2, shared += piece.mass);
      continue;
    }
    for (std::uint32_t from = piece.start; from < std::min(piece.end, last);) {
      const std::uint32_t cell = fine_grid_->cell_at(from + 1);
      const bool by_first = from < cells[cell].first;
      from = std::min(piece.end, by_first ? cells[cell].first : cells[cell].last);
      const std::uint32_t counted_in = by_first ? cell : cell + 1;
      if (counted_in < cells.size()) raise(counted_in, 0, piece.before + piece.by(from));
      if (piece.contested) raise(cell, 2, shared + piece.by(from));
    }
    if (piece.contested) shared += piece.mass;
  }
}

std::vector<Moments> Tally::fine_totals(ClassId i) const {
  std::vector<Moments> totals;
  std::array<std::uint64_t, 4> sums{};
  const auto& [plain, square] = formats_[i];
  for (std::size_t cell = 0; cell < fine_cells_; ++cell) {
    for (std::size_t at = 0; at < sums.size(); ++at) sums[at] += words_[fine_at(i) + cell * 4 + at];
    totals.push_back({static_cast<double>(trials()), plain.value(sums[0]), square.value(sums[1]),
                      plain.value(sums[2]), square.value(sums[3])});
  }
  return totals;
}

void Tally::add_trial(std::uint32_t trial, const Outcome& outcome, const RunAtCheckpoints& run) {
  if (trials() == words_[most_trials_at]) throw Error("these are more trials than were asked for");
  ++words_[trial % 2];
  words_[waste_at] += mass_format_.word(outcome.traits().wasted);
  for (ClassId i = 0; i < classes_; ++i) {
    add_values(values_at(i), trial, formats_[i], run.class_value(i));
    if (fine_cells_ > 0) add_fine_totals(i, outcome.bundle(i));
  }
  const double welfare = welfare_of(outcome);
  add_values(values_at(classes_), trial, formats_.back(), {&welfare, 1});
  std::uint64_t* sum = &words_[loads_at()];
  for (const double load : outcome.loads()) *sum++ += load_format_.word(load);
  for (std::size_t level = 0; level < score_levels_; ++level) {
    *sum++ += mass_format_.word(outcome.placed()[level]);
  }
}

void Tally::add_baseline(std::uint32_t trial, const Outcome& outcome, const Baseline& baseline) {
  for (std::size_t metric = 0; metric < share_metrics().size(); ++metric) {
    for (ClassId i = 0; i < classes_; ++i) {
      const double share = share_metrics()[metric].share(baseline.prop_shares[i]);
      add_denominators(share_at(metric, i), trial, formats_[i], {&outcome.values()[i], 1},
                       {&share, 1});
    }
  }
  const double welfare = welfare_of(outcome);
  add_denominators(optimum_at(), trial, formats_.back(), {&welfare, 1}, {&baseline.opt, 1});
}

void Tally::add_pair(std::uint32_t trial, ClassId i, ClassId j, std::span<const double> value,
                     std::span<const double> optimistic) {
  add_denominators(row_for(pair_id(i, j)) + 1, trial, formats_[i], value, optimistic);
}

std::size_t Tally::row_for(std::size_t pair) {
  if (row_of_[pair] == 0) {
    row_of_[pair] = static_cast<std::uint32_t>(words_.size());
    words_.resize(words_.size() + row_size());
    words_[row_of_[pair]] = pair;
  }
  return row_of_[pair];
}

void Tally::merge(std::span<const std::uint64_t> words) {
  const std::uint64_t most_trials = words_[most_trials_at];
  bool fits = words.size() >= rows_at() && (words.size() - rows_at()) % row_size() == 0 &&
              words[most_trials_at] == most_trials && trials() + words[0] + words[1] <= most_trials;
  for (std::size_t from = rows_at(); fits && from < words.size(); from += row_size()) {
    fits = words[from] < row_of_.size();
  }
  if (!fits) throw Error("these trials are of another instance, or of other settings");
  for (std::size_t at = 0; at < rows_at(); ++at) words_[at] += words[at];
  words_[most_trials_at] = most_trials;
  for (std::size_t from = rows_at(); from < words.size(); from += row_size()) {
    const std::size_t to = row_for(static_cast<std::size_t>(words[from]));
    for (std::size_t at = 1; at < row_size(); ++at) words_[to + at] += words[from + at];
  }
}

std::vector<double> Tally::mean_loads() const {
  std::vector<double> loads(agents_);
  for (Agent agent = 0; agent < agents_; ++agent) {
    loads[agent] = load_format_.value(words_[loads_at() + agent]) / trials();
  }
  return loads;
}

std::vector<double> Tally::mean_placed() const {
  std::vector<double> placed(score_levels_);
  for (std::size_t level = 0; level < score_levels_; ++level) {
    placed[level] = mass_format_.value(words_[placed_at() + level]) / trials();
  }
  return placed;
}

Folds Tally::values(std::size_t at, const Formats& formats, std::size_t step,
                    std::size_t steps) const {
  Folds folds;
  for (std::size_t fold = 0; fold < 2; ++fold) {
    const std::uint64_t* const sums = &words_[at + fold * steps * 2 + step];
    folds[fold] = {static_cast<double>(words_[fold]), formats.plain.value(sums[0]),
                   formats.square.value(sums[steps])};
  }
  return folds;
}

Folds Tally::against(Folds folds, std::size_t at, const Formats& formats, std::size_t step,
                     std::size_t steps) const {
  for (std::size_t fold = 0; fold < 2; ++fold) {
    const std::uint64_t* const sums = &words_[at + fold * steps * 3 + step];
    folds[fold].w = formats.plain.value(sums[0]);
    folds[fold].ww = formats.square.value(sums[steps]);
    folds[fold].vw = formats.square.value(sums[2 * steps]);
  }
  return folds;
}

Folds Tally::class_value(ClassId i, std::size_t step) const {
  return values(values_at(i), formats_[i], step, steps());
}

Folds Tally::envy(ClassId i, ClassId j, std::size_t step) const {
  return against(class_value(i, step), row_of_[pair_id(i, j)] + 1, formats_[i], step, steps());
}

Folds Tally::welfare() const {
  const Formats& formats = formats_.back();
  return against(values(values_at(classes_), formats, 0, 1), optimum_at(), formats, 0, 1);
}

Folds Tally::share(std::size_t metric, ClassId i) const {
  return against(class_value(i, steps() - 1), share_at(metric, i), formats_[i], 0, 1);
}

}  // namespace classmatch
