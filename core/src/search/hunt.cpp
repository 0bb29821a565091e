#include "search/hunt.hpp"

#include <array>
#include <cmath>

#include "checks.hpp"
#include "evaluator.hpp"

namespace classmatch {
namespace {

struct GoalRow {
  std::string_view id;
  double (*figure)(const Report&);
};

/// CEF1 is 1 over wide plains; a pinch of CEF gives them a slope.
double sloped_cef1(const Report& report) {
  if (report.cef1) return *report.cef1 + 0.01 * std::abs(report.cef - 0.3);
  throw Error("cef1 is measured only of deterministic whole-item algorithms, in the given order");
}

constexpr std::array goals{
    GoalRow{"uswRatio", [](const Report& r) { return r.usw_ratio; }},
    GoalRow{"worstCef", [](const Report& r) { return r.worst_cef; }},
    GoalRow{"cef", [](const Report& r) { return r.cef; }},
    GoalRow{"cef1", sloped_cef1},
    GoalRow{"cprop", [](const Report& r) { return r.cprop; }},
};

}  // namespace

Hunt::Hunt(Quarry quarry, Setup setup, Pace pace)
    : quarry_(std::move(quarry)),
      setup_(std::move(setup)),
      steps_per_start_(pace.steps_per_start),
      figure_(find_row(goals, quarry_.goal, "goal").figure),
      random_(setup_.seed, pace.stream, Purpose::hunt) {
  check_range("agents", quarry_.agents, 1, most_agents, true);
  check_range("classes", quarry_.classes, 1, quarry_.agents, true);
  check_range("items", quarry_.items, 1, most_items, true);
  setup_.trials = pace.trials;
  best_ = current_ = judge(random_sketch());
}

void Hunt::advance(std::uint32_t steps) {
  for (; steps > 0; --steps) {
    const std::uint32_t age = ++step_ % steps_per_start_;
    // Threshold accepting: a step uphill is taken if it is small, and less so as the start ages.
    const double cooled = 1 - static_cast<double>(age) / steps_per_start_;
    const double allowance = 0.03 * cooled * cooled * random_.uniform();
    Candidate next = judge(age == 0 ? random_sketch() : neighbour(current_.sketch));
    if (next.score < best_.score) best_ = next;
    if (age == 0 || next.score <= current_.score + allowance) current_ = std::move(next);
  }
}

Sketch Hunt::random_sketch() {
  Sketch sketch{std::vector<std::uint32_t>(quarry_.classes, 1),
                std::vector<std::uint32_t>(quarry_.items)};
  for (std::uint32_t agent = quarry_.classes; agent < quarry_.agents; ++agent) {
    ++sketch.class_sizes[random_.below(quarry_.classes)];
  }
  const double density = 0.1 + 0.4 * random_.uniform();
  for (std::uint32_t& bits : sketch.items) {
    for (Agent agent = 0; agent < quarry_.agents; ++agent) {
      if (random_.uniform() < density) bits |= 1U << agent;
    }
  }
  return sketch;
}

Sketch Hunt::neighbour(Sketch sketch) {
  std::uint32_t& item = sketch.items[random_.below(quarry_.items)];
  std::uint32_t& other = sketch.items[random_.below(quarry_.items)];
  const std::uint32_t agent = 1U << random_.below(quarry_.agents);
  const std::uint32_t move = random_.below(20);
  if (move < 11) {
    item ^= agent;
  } else if (move < 13) {
    item = other ^ agent;
  } else if (move < 14) {
    item &= other;
  } else if (move < 15) {
    item = 0;
  } else if (move < 16) {
    for (std::uint32_t& bits : sketch.items) bits &= ~agent;
  } else if (move < 18) {
    std::swap(item, other);
  } else {
    std::uint32_t& from = sketch.class_sizes[random_.below(quarry_.classes)];
    std::uint32_t& to = sketch.class_sizes[random_.below(quarry_.classes)];
    if (from > 1) {
      --from;
      ++to;
    }
  }
  return sketch;
}

Hunt::Candidate Hunt::judge(Sketch sketch) {
  const Instance instance = instance_of(sketch);
  Report report = Evaluator(instance).run(setup_, first_private_trial);
  ran_trials_ = ran_trials_ || report.intervals;
  // Of equally bad instances the one with fewer likes is easier to understand.
  const double score = figure_(report) + 1e-7 * static_cast<double>(instance.edges());
  return {std::move(sketch), std::move(report), score};
}

}  // namespace classmatch
