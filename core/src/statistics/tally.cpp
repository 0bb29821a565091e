#include "statistics/tally.hpp"

namespace classmatch {
namespace {

std::uint64_t whole(double value) {
  return static_cast<std::uint64_t>(static_cast<std::int32_t>(value));
}

}  // namespace

Tally::Tally(const Instance& instance, Checkpoints checkpoints)
    : classes_(instance.classes().count()),
      agents_(instance.classes().agents()),
      checkpoints_(std::move(checkpoints)),
      exact_(sees_every_fall(instance, checkpoints_)),
      words_(rows_at()),
      row_of_(std::size_t{classes_} * classes_) {}

void Tally::add_trial(std::uint32_t trial, const Algorithm& algorithm, const Outcome& outcome) {
  const std::size_t fold = trial % 2;
  ++words_[fold];
  std::uint64_t usw = 0;
  for (ClassId i = 0; i < classes_; ++i) {
    std::uint64_t* sums = &words_[values_at(fold, i)];
    for (const double value : outcome.class_value(i)) {
      *sums++ += whole(value);
      *sums++ += whole(value) * whole(value);
    }
    usw += whole(outcome.class_value(i).back());
  }
  words_[welfare_at + 2 * fold] += usw;
  words_[welfare_at + 2 * fold + 1] += usw * usw;
  std::uint64_t* const matched = &words_[matched_at()];
  for (Agent agent = 0; agent < agents_; ++agent) matched[agent] += whole(algorithm.load(agent));
}

void Tally::add_pair(std::uint32_t trial, ClassId i, ClassId j, std::span<const double> value,
                     std::span<const double> optimistic) {
  const std::size_t row = row_for(std::size_t{i} * classes_ + j);
  std::uint64_t* sums = &words_[row + 1 + (trial % 2) * checkpoints_.size() * 3];
  for (std::size_t step = 0; step < optimistic.size(); ++step) {
    const std::uint64_t w = whole(optimistic[step]);
    *sums++ += w;
    *sums++ += w * w;
    *sums++ += w * whole(value[step]);
  }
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
  if (words.size() < rows_at() || (words.size() - rows_at()) % row_size() != 0) {
    throw Error("these trials are of another instance");
  }
  for (std::size_t at = 0; at < rows_at(); ++at) words_[at] += words[at];
  for (std::size_t from = rows_at(); from < words.size(); from += row_size()) {
    const std::size_t to = row_for(static_cast<std::size_t>(words[from]));
    for (std::size_t at = 1; at < row_size(); ++at) words_[to + at] += words[from + at];
  }
}

std::vector<double> Tally::mean_loads() const {
  std::vector<double> loads(agents_);
  for (Agent agent = 0; agent < agents_; ++agent) {
    loads[agent] = static_cast<double>(words_[matched_at() + agent]) / trials();
  }
  return loads;
}

std::vector<std::pair<ClassId, ClassId>> Tally::pairs() const {
  std::vector<std::pair<ClassId, ClassId>> seen;
  for (std::uint32_t pair = 0; pair < row_of_.size(); ++pair) {
    if (row_of_[pair] != 0) seen.emplace_back(pair / classes_, pair % classes_);
  }
  return seen;
}

Moments Tally::against(double yardstick, std::size_t fold, std::size_t at) const {
  return Moments::against(yardstick, static_cast<double>(words_[fold]),
                          static_cast<double>(words_[at]), static_cast<double>(words_[at + 1]));
}

std::array<Moments, 2> Tally::welfare(double yardstick) const {
  return {against(yardstick, 0, welfare_at), against(yardstick, 1, welfare_at + 2)};
}

std::array<Moments, 2> Tally::class_value(ClassId i, std::size_t step, double yardstick) const {
  return {against(yardstick, 0, values_at(0, i) + 2 * step),
          against(yardstick, 1, values_at(1, i) + 2 * step)};
}

std::array<Moments, 2> Tally::envy(ClassId i, ClassId j, std::size_t step) const {
  auto folds = class_value(i, step, 0);
  for (std::size_t fold = 0; fold < 2; ++fold) {
    const std::uint64_t* const sums = &words_[row_of_[std::size_t{i} * classes_ + j] + 1 +
                                              (fold * checkpoints_.size() + step) * 3];
    folds[fold].w = static_cast<double>(sums[0]);
    folds[fold].ww = static_cast<double>(sums[1]);
    folds[fold].vw = static_cast<double>(sums[2]);
    folds[fold].fixed_yardstick = false;
  }
  return folds;
}

}  // namespace classmatch
