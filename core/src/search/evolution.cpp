#include "search/evolution.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

/// The numbers are those of effort 1.
struct Round {
  std::size_t population;
  double candidates;
  double work;  ///< For each candidate.
  /// The fewest for welfare. Other metrics are noisier and get four times as many.
  std::uint32_t trials;
};

constexpr std::array<Round, Evolution::rounds> schedule{
    {{10, 500, 1.2e5, 12}, {6, 300, 6e5, 24}, {3, 110, 3e6, 48}, {2, 26, 1.2e7, 96}}};
constexpr std::size_t batch_size = 16;

/// Every parameter is a whole number of hundredths. The hash keeps 53 bits, which a double holds.
double hash_of(const Gauntlet& gauntlet) {
  std::uint64_t hash = 0;
  for (const GauntletField& field : gauntlet_fields) {
    hash = hash * 1'000'003 + static_cast<std::uint64_t>(std::round(gauntlet.*field.value * 100));
  }
  return static_cast<double>(hash & ((std::uint64_t{1} << 53U) - 1));
}

/// Scales the proportions to this round's budget, and adds a task unless the round has tried them.
void propose(Evolution& evolution, const EvolutionSettings& settings, Offspring origin,
             const Proportions& proportions, std::vector<Task>& tasks) {
  const Round& round = schedule[evolution.round];
  const Denominator denominator = settings.metric.denominator;
  const double work = round.work * settings.scale;
  const double wanted =
      round.trials * (denominator == Denominator::optimum ? 1 : 4) * std::sqrt(settings.scale);
  auto trials = static_cast<std::uint32_t>(std::max(wanted, 8.0));
  const std::uint32_t runs = settings.randomized ? trials : 1;
  const Candidate candidate{
      fit(proportions, {denominator, work / runs, settings.randomized}, origin.growth), runs};

  const Gauntlet gauntlet = candidate.gauntlet();
  const double hash = hash_of(gauntlet);
  auto& tried = evolution.tried;
  if (std::find(tried.begin(), tried.end(), hash) != tried.end()) return;
  tried.push_back(hash);

  // A cheap instance gets more trials, in large steps so that most candidates share their trials.
  const double affordable =
      std::min<double>(work / run_cost(gauntlet, denominator), most_search_trials);
  while (4 * trials <= affordable) trials *= 4;
  // A rule may call random() here for the first time, on an instance too large for many trials.
  if (!settings.randomized) trials = 4;
  tasks.push_back({std::string(settings.metric.id),
                   Action::measure,
                   candidate,
                   {first_trial_of_round(evolution.round), trials}});
  evolution.offspring.push_back(origin);
}

Proportions proportions_of(const Member& member) {
  return member.witness.candidate.proportions.value_or(Proportions{});
}

}  // namespace

std::uint32_t first_trial_of_round(std::uint32_t round) {
  return first_private_trial + (round + 1) * limits::trials;
}

std::vector<Task> Evolution::start(EvolutionSettings settings) {
  std::vector<Task> tasks;
  for (const auto& variants : known_constructions(settings.metric.denominator)) {
    const Proportions& first = variants.front();
    const Growth growth = first.classes > 1 ? Growth::both : Growth::members;
    const Offspring origin{static_cast<std::uint32_t>(population.size()),
                           first.members > 1 ? growth : Growth::none};
    population.emplace_back();
    for (const Proportions& variant : variants) propose(*this, settings, origin, variant, tasks);
  }
  return tasks;
}

std::vector<Task> Evolution::regrow(EvolutionSettings settings) {
  std::vector<Task> tasks;
  tried.clear();
  for (std::uint32_t at = 0; at < population.size(); ++at) {
    population[at].score.reset();
    for (const Growth growth : {Growth::none, Growth::members, Growth::classes, Growth::both}) {
      propose(*this, settings, {at, growth}, proportions_of(population[at]), tasks);
    }
  }
  return tasks;
}

void Evolution::learn(std::span<const Witness> measured, const EvolutionSettings& settings) {
  for (std::size_t at = 0; at < offspring.size(); ++at) {
    const Witness& witness = measured[at];
    const Gauntlet gauntlet = witness.candidate.gauntlet();
    const double score = rounded_score(witness) + complexity_penalty(gauntlet);
    Member& parent = population.at(offspring[at].parent);
    if (!parent.score || score < *parent.score) parent = {witness, offspring[at].growth, score};
    const double cost =
        witness.measurement.trials * run_cost(gauntlet, settings.metric.denominator);
    spent += std::clamp(cost / (schedule[round].work * settings.scale), 0.5, 1.0);
  }
  offspring.clear();
  // A member without a score gave only instances that another member had given already.
  std::erase_if(population, [](const Member& member) { return !member.score; });
  const auto by_score = [](const Member& a, const Member& b) { return a.score < b.score; };
  for (auto next = population.begin(); next != population.end(); ++next) {
    std::rotate(std::upper_bound(population.begin(), next, *next, by_score), next, next + 1);
  }
}

std::vector<Task> Evolution::next(EvolutionSettings settings) {
  std::vector<Task> tasks;
  if (round >= rounds) return tasks;
  Random& random = settings.random;
  const double left = schedule[round].candidates * settings.scale - spent;
  const auto size = static_cast<std::size_t>(std::clamp<double>(std::ceil(left), 0, batch_size));
  for (std::size_t tries = 0; tasks.size() < size && tries < 10 * batch_size; ++tries) {
    // The parent is the better of two random members, so better members get more offspring.
    const std::uint32_t first = random.below(population.size());
    const std::uint32_t parent = std::min(first, random.below(population.size()));
    const Proportions other = proportions_of(population[random.below(population.size())]);
    const Proportions child =
        mutate(proportions_of(population[parent]), other, settings.metric.denominator, random);
    const auto any = static_cast<Growth>(random.below(4));
    const Growth growth = random.below(3) == 0 ? any : population[parent].growth;
    propose(*this, settings, {parent, growth}, child, tasks);
  }
  if (!tasks.empty()) return tasks;

  if (round > 0) finalists.push_back(population.front().witness);
  spent = 0;
  if (++round == rounds) {
    if (population.size() > 1) finalists.push_back(population.back().witness);
    return tasks;
  }
  population.resize(std::min(population.size(), schedule[round].population));
  return regrow(settings);
}

double Evolution::progress(double scale) const {
  double all = 0;
  double done = 0;
  for (std::uint32_t at = 0; at < rounds; ++at) {
    const double work = schedule[at].candidates * schedule[at].work;
    all += work;
    if (at < round) done += work;
    if (at == round) done += std::min(work, spent / scale * schedule[at].work);
  }
  return done / all;
}

}  // namespace classmatch
