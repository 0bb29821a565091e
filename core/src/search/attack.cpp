#include "search/attack.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

double count(double value) { return std::max(1.0, std::round(value)); }

/// Two decimals keep links short.
double share(double value) { return std::round(std::min(value, 1.0) * 100) / 100; }

/// So little bait is one item for all classes together.
constexpr double one_bait = 1e-9;

template <class Change>
std::vector<Attack> strengths(Attack attack, std::initializer_list<double> values, Change change) {
  std::vector<Attack> attacks;
  for (const double value : values) {
    change(attack, value);
    attacks.push_back(attack);
  }
  return attacks;
}

std::vector<Attack> rates(const Attack& attack, std::initializer_list<double> values) {
  return strengths(attack, values, [](Attack& a, double rate) { a.rate = rate; });
}

std::vector<std::vector<Attack>> attacks_on_welfare() {
  const auto alphas = {0.25, 0.5, 0.75, 1.05};
  // Where one triangle spans all small classes, they can be tiny, and so there can be many.
  const Attack joint{.classes = 24, .members = 1, .depth = 1};
  const Attack paper{.classes = 8, .members = 12, .depth = 1, .apart = 1};
  Attack watched = joint;
  watched.members = 2;
  watched.watching = true;
  Attack rows = paper;
  rows.pace = rows.taper = rows.band = rows.overlap = 1;
  Attack decoyed = rows;
  decoyed.decoys = 3;
  decoyed.bait = one_bait;
  Attack tapered = paper;
  tapered.pace = 0.5;
  tapered.watching = true;
  Attack second_triangle = joint;
  second_triangle.room = 1.5;
  second_triangle.last = 0.33;
  const Attack triangle{.members = 40, .rate = 0, .depth = 1, .watching = true};
  return {
      rates(joint, alphas),
      rates(watched, alphas),
      rates(paper, alphas),
      rates(rows, alphas),
      rates(decoyed, alphas),
      strengths(tapered, alphas,
                [](Attack& a, double alpha) {
                  a.rate = alpha;
                  a.taper = alpha * alpha;
                }),
      rates(second_triangle, {0.6, 1, 1.4}),
      strengths(triangle, {0, 2}, [](Attack& a, double stairs) { a.stairs = stairs; }),
      strengths(triangle, {2, 6}, [](Attack& a, double classes) { a.classes = classes; }),
  };
}

std::vector<std::vector<Attack>> attacks_on_fairness() {
  const Attack trap{.members = 24, .room = 4, .pace = 1, .taper = 1, .overlap = 1};
  Attack watched = trap;
  watched.watching = watched.front = true;
  Attack decoyed = trap;
  decoyed.decoys = 3;
  decoyed.bait = one_bait;
  Attack one_sided = trap;
  one_sided.room = 1;
  one_sided.overlap = 0;
  Attack rows = trap;
  rows.band = 1;
  const auto rooms = [](Attack& a, double room) { a.room = room; };
  return {
      strengths({}, {1, 8, 200}, rooms),  // The lone agent.
      strengths({.front = true}, {1, 8, 200}, rooms),
      rates(trap, {1, 2, 3}),
      rates(watched, {1, 2, 3}),
      rates(decoyed, {1, 2, 3}),
      rates(one_sided, {1, 2}),
      rates(rows, {1, 2, 4}),
      rates({.members = 8, .room = 8}, {0.5, 1, 2, 4}),
      rates({.classes = 6, .members = 4, .room = 2}, {0.5, 1, 2}),
      strengths({.classes = 3, .members = 8, .rate = 0, .depth = 1}, {0, 1},
                [](Attack& a, double watching) { a.watching = watching > 0; }),
  };
}

/// Genes that work together, and so are taken from another attack together.
void borrow(Attack& attack, const Attack& other, Random& random) {
  using Part = std::array<double Attack::*, 3>;
  constexpr std::array<Part, 5> parts{{{&Attack::classes, &Attack::members, &Attack::apart},
                                       {&Attack::rate, &Attack::room, &Attack::last},
                                       {&Attack::pace, &Attack::taper, &Attack::band},
                                       {&Attack::decoys, &Attack::bait, &Attack::bait},
                                       {&Attack::depth, &Attack::stairs, &Attack::apart}}};
  for (const auto gene : parts[random.below(parts.size())]) attack.*gene = other.*gene;
}

/// Multiplies or divides one gene that is in use, by up to 2 and mostly by little.
void nudge(Attack& a, Random& random) {
  const double size = random.uniform();
  const double up = 1 + 0.02 + size * size;
  const double factor = random.below(2) == 0 ? up : 1 / up;
  if (random.below(6) == 0) {  // The same agents in more classes, or in fewer.
    a.classes = std::max(1.0, a.classes * factor * factor);
    a.members = std::max(1.0, a.members / factor / factor);
    return;
  }
  constexpr std::array genes{&Attack::rate,  &Attack::rate,    &Attack::rate,   &Attack::room,
                             &Attack::room,  &Attack::members, &Attack::pace,   &Attack::taper,
                             &Attack::band,  &Attack::overlap, &Attack::decoys, &Attack::bait,
                             &Attack::depth, &Attack::last,    &Attack::stairs, &Attack::apart};
  for (;;) {
    const auto gene = genes[random.below(genes.size())];
    if (a.*gene <= one_bait) continue;
    a.*gene *= factor;
    break;
  }
  for (const auto gene : {&Attack::taper, &Attack::depth, &Attack::apart, &Attack::last}) {
    a.*gene = std::min(a.*gene, 1.0);
  }
  a.members = std::max(a.members, 1.0);
}

void toggle(Attack& a, Goal goal, Random& random) {
  const double u = random.uniform();
  const auto turn = [](double& gene, double on) { gene = gene > 0 ? 0 : on; };
  switch (random.below(13)) {
    case 0:
      turn(a.rate, 2 * u);
      break;
    case 1:
      turn(a.taper, goal == Goal::welfare ? u : 1);
      a.pace = std::max(a.pace, a.members < 8 ? 8 / a.members : 1);
      a.band = 0;
      break;
    case 2:  // Row by row.
      turn(a.band, 1);
      a.taper = a.band;
      a.pace = 1;
      break;
    case 3:
      turn(a.overlap, 1);
      a.pace = std::max(a.pace, a.members < 8 ? 8 / a.members : 1);
      break;
    case 4:
      turn(a.decoys, 0.5 + 8 * u * u);
      a.bait = one_bait;
      break;
    case 5:
      a.decoys = a.decoys > 0 ? a.decoys : 1;
      a.bait = std::array{0.0, one_bait, 1 / a.members, u}[random.below(4)];
      break;
    case 6:
      a.depth = a.depth == 1 ? (goal == Goal::welfare ? u : 0) : 1;
      break;
    case 7:
      turn(a.apart, 1);
      break;
    case 8:
      turn(a.last, 0.6 * u);
      a.room = a.last > 0 ? a.room / (1 - a.last) : a.room;
      break;
    case 9:
      turn(a.stairs, 1 + 4 * u);
      break;
    case 10:
      a.watching = !a.watching;
      break;
    case 11:
      a.flip = !a.flip;
      break;
    default:
      a.front = !a.front;
  }
}

}  // namespace

Gauntlet gauntlet_of(const Attack& a, std::uint32_t probes) {
  Gauntlet g{};
  const double small = count(a.classes);
  g.k = small + 1;
  g.q = count(a.members);
  g.shared = std::round(a.rate * small * g.q);
  g.large = count(a.room * g.shared);
  g.rounds = a.taper > 0 || a.overlap > 0 ? count(std::min(a.pace * g.q, g.shared)) : 1;
  if (g.rounds > 1) {
    g.taper = share(a.taper);
    const double window = count(a.overlap * g.large / g.rounds);
    if (a.overlap > 0 && window < g.large) g.window = window;
    if (a.band > 0 && count(a.band) < g.q) g.band = count(a.band);
  }
  g.decoys = std::round(a.decoys * g.q);
  if (g.decoys > 0) g.baits = std::ceil(a.bait * small * g.q);
  g.depth = share(a.depth);
  g.triangles = g.depth > 0 ? count(a.apart * small) : 1;
  if (g.shared > 0) g.last = share(a.last);
  const bool triangles = g.depth > 0 || g.last > 0;
  if (triangles && a.stairs > 0) g.stairs = count(a.stairs);
  if (a.watching && (triangles || g.taper > 0)) g.probes = probes;
  g.flip = a.flip ? 1 : 0;
  g.front = a.front ? 1 : 0;
  return g;
}

int ornaments(const Gauntlet& g) {
  const std::array used{g.taper, g.band,   g.window, g.decoys, g.baits,
                        g.last,  g.stairs, g.probes, g.flip,   g.front};
  return static_cast<int>(std::count_if(used.begin(), used.end(), [](double x) { return x > 0; }));
}

std::vector<std::vector<Attack>> known_attacks(Goal goal) {
  return goal == Goal::welfare ? attacks_on_welfare() : attacks_on_fairness();
}

Attack vary(Attack attack, const Attack& other, Goal goal, Random& random) {
  do {
    const std::uint32_t move = random.below(10);
    if (move < 6) {
      nudge(attack, random);
    } else if (move < 9) {
      toggle(attack, goal, random);
    } else {
      borrow(attack, other, random);
    }
  } while (random.below(3) == 0);
  return attack;
}

}  // namespace classmatch
