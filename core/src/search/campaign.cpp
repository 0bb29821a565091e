#include "search/campaign.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

/// At effort 1.
struct Stage {
  std::size_t lines;
  double candidates;
  double work;           ///< For each candidate.
  std::uint32_t trials;  ///< At least, for welfare. Fairness is noisier, and takes four times that.
};

constexpr std::array stages{Stage{10, 500, 1.2e5, 12}, Stage{6, 300, 6e5, 24},
                            Stage{3, 110, 3e6, 48}, Stage{2, 26, 1.2e7, 96}};
constexpr double play_off_work = 3e7;
constexpr double verdict_work = 1e8;
constexpr std::uint32_t most_trials = 50'000;
constexpr std::size_t generation = 16;

/// Trials of their own for each stage, and for the play-off after them.
std::uint32_t first_trial(std::size_t stage) {
  return first_private_trial + static_cast<std::uint32_t>(stage + 1) * limits::trials;
}

double cost_of(const Specimen& specimen, Goal goal) {
  const auto* gauntlet = std::get_if<Gauntlet>(&specimen);
  return gauntlet != nullptr ? run_cost(*gauntlet, goal) : 1000;
}

std::uint32_t trials_for(double work, const Specimen& specimen, Goal goal, std::uint32_t least) {
  const double affordable = std::min<double>(work / cost_of(specimen, goal), most_trials);
  return std::max(least, static_cast<std::uint32_t>(affordable / 100) * 100);
}

/// Rounded, so that a tie is not broken by its last bit.
double score_of(const Finding& finding) { return std::round(finding.score * 0x1p30) * 0x1p-30; }

/// Of equally bad instances, a plain and small one is easier to understand.
double intricacy(const Specimen& specimen) {
  const auto* gauntlet = std::get_if<Gauntlet>(&specimen);
  if (gauntlet == nullptr) return 2e-6;
  return 2e-4 * ornaments(*gauntlet) + 1e-6 * std::sqrt(std::sqrt(extent_of(*gauntlet).edges));
}

void keep_worse(std::optional<Witness>& kept, const Witness& other) {
  const auto rank = [](const Witness& w) {
    return std::pair(score_of(w.finding), intricacy(w.specimen));
  };
  if (!kept || rank(other) < rank(*kept)) kept = other;
}

std::uint64_t fingerprint(const Gauntlet& gauntlet) {
  std::uint64_t hash = 0;
  for (const GauntletField& field : gauntlet_fields) {
    hash = hash * 1'000'003 + static_cast<std::uint64_t>(gauntlet.*field.value * 100);
  }
  return hash;
}

}  // namespace

Campaign::Campaign(Goal goal, double effort, std::uint32_t seed, std::uint32_t trials)
    : goal_(goal),
      scale_(std::sqrt(effort)),
      least_trials_(trials),
      random_(Random(seed, 0, Purpose::stress).fork(static_cast<unsigned>(goal))) {
  propose_known_attacks();
}

double Campaign::work() const { return stages[stage_].work * scale_; }

void Campaign::propose(std::size_t line, const Attack& attack, Growth growth) {
  // Below effort 1 the trials shrink with the instances.
  const double wanted =
      stages[stage_].trials * (goal_ == Goal::welfare ? 1 : 4) * std::sqrt(scale_);
  auto trials = static_cast<std::uint32_t>(std::max(wanted, 8.0));
  const Attack fitted =
      fit(attack, {goal_, work() / (needs_trials_ ? trials : 1), needs_trials_}, growth);
  const Gauntlet gauntlet = gauntlet_of(fitted, needs_trials_ ? trials : 1);
  if (!tried_.insert(fingerprint(gauntlet)).second) return;
  // In big steps, so that most candidates are compared on the very same trials.
  const double affordable = std::min<double>(work() / run_cost(gauntlet, goal_), most_trials);
  while (4 * trials <= affordable) trials *= 4;
  // Should a rule toss its first coin only now, this instance is too large for many trials.
  if (!needs_trials_) trials = 4;
  tasks_.push_back({goal_, gauntlet, first_trial(stage_), trials});
  children_.push_back({line, fitted, growth});
}

void Campaign::propose_known_attacks() {
  for (const auto& attacks : known_attacks(goal_)) {
    const Attack& first = attacks.front();
    const Growth growth = first.classes > 1 ? Growth::both : Growth::members;
    lines_.push_back({first, growth});
    for (const Attack& attack : attacks) {
      propose(lines_.size() - 1, attack, first.members > 1 ? growth : Growth::none);
    }
  }
}

void Campaign::propose_forays() {
  constexpr std::array<std::pair<std::uint32_t, std::uint32_t>, 6> sizes{
      {{2, 4}, {3, 6}, {2, 6}, {2, 8}, {4, 8}, {3, 12}}};
  const auto forays = static_cast<std::uint32_t>(std::ceil((needs_trials_ ? 4 : 24) * scale_));
  const auto steps = static_cast<std::uint32_t>((needs_trials_ ? 200 : 2000) * scale_);
  for (std::uint32_t n = 0; n < forays; ++n) {
    const auto [classes, agents] = sizes[n % sizes.size()];
    tasks_.push_back({goal_, Foray{classes, agents, steps, n}, first_trial(stage_), 1000});
  }
}

void Campaign::propose_generation() {
  const double left = stages[stage_].candidates * scale_ - spent_;
  const std::size_t size = std::min(generation, static_cast<std::size_t>(left) + 1);
  for (std::size_t tries = 0; children_.size() < size && tries < 10 * generation; ++tries) {
    // The better of two draws: better lines get more children.
    const std::size_t line = std::min(random_.below(lines_.size()), random_.below(lines_.size()));
    const Attack& other = lines_[random_.below(lines_.size())].attack;
    const Attack child = vary(lines_[line].attack, other, goal_, random_);
    const auto any = static_cast<Growth>(random_.below(4));
    propose(line, child, random_.below(3) == 0 ? any : lines_[line].growth);
  }
}

/// Scores start anew, since the trials are new.
void Campaign::propose_growth() {
  tried_.clear();
  for (std::size_t line = 0; line < lines_.size(); ++line) {
    lines_[line].score = 2;
    for (const Growth growth : {Growth::none, Growth::members, Growth::classes, Growth::both}) {
      propose(line, lines_[line].attack, growth);
    }
  }
}

void Campaign::propose_play_off() {
  step_ = Step::play_off;
  if (caught_) finalists_.push_back(*caught_);
  for (const auto& [specimen, finding, _] : finalists_) {
    const auto same = [&specimen = specimen](const Task& task) {
      return std::get<Specimen>(task.subject) == specimen;
    };
    if (!finding.interval || std::any_of(tasks_.begin(), tasks_.end(), same)) continue;
    tasks_.push_back({goal_, specimen, first_trial(stages.size()),
                      trials_for(play_off_work * scale_ * scale_, specimen, goal_, 100)});
  }
  if (tasks_.empty()) propose_verdict();
}

void Campaign::propose_verdict() {
  step_ = Step::verdict;
  const Specimen& specimen = worst_->specimen;
  tasks_.push_back({goal_, specimen, 0,
                    trials_for(verdict_work * scale_ * scale_, specimen, goal_, least_trials_)});
}

void Campaign::note(const Witness& witness) {
  if (!witness.finding.interval) keep_worse(exact_, witness);
  if (witness.finding.wasted > (most_wasteful_ ? most_wasteful_->finding.wasted + 1e-9 : 0)) {
    most_wasteful_ = witness;
  }
}

void Campaign::learn_search(std::span<const Finding> findings) {
  if (step_ == Step::scouting) needs_trials_ = false;
  for (std::size_t at = 0; at < tasks_.size(); ++at) {
    const Task& task = tasks_[at];
    const Finding& finding = findings[at];
    needs_trials_ = needs_trials_ || finding.interval;
    const auto* foray = std::get_if<Foray>(&task.subject);
    const Witness witness{foray != nullptr ? finding.caught : std::get<Specimen>(task.subject),
                          finding, task.trials};
    instances_ += foray != nullptr ? foray->steps + 1 : 1;
    note(witness);
    if (foray != nullptr) {
      keep_worse(caught_, witness);
      continue;
    }
    const Child& child = children_[at];
    const double score = score_of(finding) + intricacy(witness.specimen);
    if (score < lines_[child.line].score) {
      lines_[child.line] = {child.attack, child.growth, score, witness};
    }
    const double runs = finding.interval ? task.trials : 1;
    spent_ += std::clamp(runs * cost_of(witness.specimen, goal_) / work(), 0.5, 1.0);
  }
  // A line with no witness has only repeated another's instances.
  std::erase_if(lines_, [](const Line& line) { return line.score == 2; });
  std::stable_sort(lines_.begin(), lines_.end(),
                   [](const Line& a, const Line& b) { return a.score < b.score; });
  worst_ = exact_;
  keep_worse(worst_, *lines_.front().witness);
}

void Campaign::end_stage() {
  if (stage_ > 0) finalists_.push_back(*lines_.front().witness);
  spent_ = 0;
  if (++stage_ == stages.size()) {
    finalists_.push_back(*lines_.back().witness);
    propose_play_off();
    return;
  }
  if (lines_.size() > stages[stage_].lines) lines_.resize(stages[stage_].lines);
  propose_growth();
  if (stage_ == 1) propose_forays();
}

void Campaign::learn(std::span<const Finding> findings) {
  if (step_ == Step::over) return;
  if (step_ == Step::scouting || step_ == Step::evolving) {
    learn_search(findings);
  } else {
    worst_ = step_ == Step::play_off ? exact_ : std::nullopt;
    for (std::size_t at = 0; at < tasks_.size(); ++at) {
      const Witness witness{std::get<Specimen>(tasks_[at].subject), findings[at],
                            tasks_[at].trials};
      note(witness);
      keep_worse(worst_, witness);
    }
  }
  tasks_.clear();
  children_.clear();

  if (step_ == Step::verdict) {
    step_ = Step::over;
  } else if (step_ == Step::play_off || (exact_ && exact_->finding.value == 0)) {
    propose_verdict();
  } else if (step_ == Step::scouting && !needs_trials_) {
    step_ = Step::evolving;
    propose_growth();
  } else {
    step_ = Step::evolving;
    if (spent_ < stages[stage_].candidates * scale_) propose_generation();
    if (tasks_.empty()) end_stage();
  }
}

double Campaign::progress() const {
  if (step_ == Step::over) return 1;
  double all = verdict_work;
  double done = 0;
  for (std::size_t stage = 0; stage < stages.size(); ++stage) {
    const double work = stages[stage].candidates * stages[stage].work;
    all += work;
    if (stage < stage_ || step_ == Step::verdict) {
      done += work;
    } else if (stage == stage_) {
      done += std::min(work, spent_ / scale_ * stages[stage].work);
    }
  }
  return done / all;
}

}  // namespace classmatch
