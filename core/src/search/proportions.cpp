#include "search/proportions.hpp"

#include <algorithm>
#include <cmath>

namespace classmatch {
namespace {

double count(double value) { return std::max(1.0, std::round(value)); }

/// Shares are rounded to two decimals to keep links short.
double share(double value) { return std::round(std::min(value, 1.0) * 100) / 100; }

/// The number of baits is rounded up, so this gives one item for all classes together.
constexpr double one_bait = 1e-9;

template <class Change>
std::vector<Proportions> variants(Proportions p, std::initializer_list<double> values,
                                  Change change) {
  std::vector<Proportions> all;
  for (const double value : values) {
    change(p, value);
    all.push_back(p);
  }
  return all;
}

std::vector<Proportions> with_shared(const Proportions& p, std::initializer_list<double> values) {
  return variants(p, values, [](Proportions& to, double shared) { to.shared = shared; });
}

std::vector<std::vector<Proportions>> low_welfare() {
  const auto alphas = {0.25, 0.5, 0.75, 1.05};
  // If one triangle spans all the small classes, each can be tiny, so there can be many of them.
  const Proportions joint{.classes = 24, .members = 1, .depth = 1};
  const Proportions paper{.classes = 8, .members = 12, .depth = 1, .triangles = 1};
  Proportions adaptive = joint;
  adaptive.members = 2;
  adaptive.adaptive = true;
  Proportions rows = paper;
  rows.rounds = rows.taper = rows.band = rows.overlap = 1;
  Proportions decoyed = rows;
  decoyed.decoys = 3;
  decoyed.baits = one_bait;
  Proportions tapered = paper;
  tapered.rounds = 0.5;
  tapered.adaptive = true;
  Proportions second_triangle = joint;
  second_triangle.large = 1.5;
  second_triangle.last = 0.33;
  const Proportions triangle{.members = 40, .shared = 0, .depth = 1, .adaptive = true};
  return {
      with_shared(joint, alphas),
      with_shared(adaptive, alphas),
      with_shared(paper, alphas),
      with_shared(rows, alphas),
      with_shared(decoyed, alphas),
      variants(tapered, alphas,
               [](Proportions& p, double alpha) {
                 p.shared = alpha;
                 p.taper = alpha * alpha;
               }),
      with_shared(second_triangle, {0.6, 1, 1.4}),
      variants(triangle, {0, 2}, [](Proportions& p, double stairs) { p.stairs = stairs; }),
      variants(triangle, {2, 6}, [](Proportions& p, double classes) { p.classes = classes; }),
  };
}

std::vector<std::vector<Proportions>> high_envy() {
  const Proportions trap{.members = 24, .large = 4, .rounds = 1, .taper = 1, .overlap = 1};
  Proportions adaptive = trap;
  adaptive.adaptive = adaptive.front = true;
  Proportions decoyed = trap;
  decoyed.decoys = 3;
  decoyed.baits = one_bait;
  Proportions one_sided = trap;
  one_sided.large = 1;
  one_sided.overlap = 0;
  Proportions rows = trap;
  rows.band = 1;
  const auto set_large = [](Proportions& p, double large) { p.large = large; };
  return {
      variants({}, {1, 8, 200}, set_large),  // The family lone-agent.
      variants({.front = true}, {1, 8, 200}, set_large),
      with_shared(trap, {1, 2, 3}),
      with_shared(adaptive, {1, 2, 3}),
      with_shared(decoyed, {1, 2, 3}),
      with_shared(one_sided, {1, 2}),
      with_shared(rows, {1, 2, 4}),
      with_shared({.members = 8, .large = 8}, {0.5, 1, 2, 4}),
      with_shared({.classes = 6, .members = 4, .large = 2}, {0.5, 1, 2}),
      variants({.classes = 3, .members = 8, .shared = 0, .depth = 1}, {0, 1},
               [](Proportions& p, double on) { p.adaptive = on > 0; }),
  };
}

/// Copies from `other` one group of fields that only make sense together.
void crossover(Proportions& p, const Proportions& other, Random& random) {
  using Part = std::array<double Proportions::*, 3>;
  constexpr std::array<Part, 5> parts{
      {{&Proportions::classes, &Proportions::members, &Proportions::triangles},
       {&Proportions::shared, &Proportions::large, &Proportions::last},
       {&Proportions::rounds, &Proportions::taper, &Proportions::band},
       {&Proportions::decoys, &Proportions::baits, &Proportions::baits},
       {&Proportions::depth, &Proportions::stairs, &Proportions::triangles}}};
  for (const auto field : parts[random.below(parts.size())]) p.*field = other.*field;
}

/// Multiplies or divides one field that is in use, by at most about 2 and usually by much less.
void rescale(Proportions& p, Random& random) {
  const double size = random.uniform();
  const double up = 1 + 0.02 + size * size;
  const double factor = random.below(2) == 0 ? up : 1 / up;
  if (random.below(6) == 0) {  // Spreads the same agents over more classes, or over fewer.
    p.classes = std::max(1.0, p.classes * factor * factor);
    p.members = std::max(1.0, p.members / factor / factor);
    return;
  }
  constexpr std::array fields{
      &Proportions::shared, &Proportions::shared,  &Proportions::shared, &Proportions::large,
      &Proportions::large,  &Proportions::members, &Proportions::rounds, &Proportions::taper,
      &Proportions::band,   &Proportions::overlap, &Proportions::decoys, &Proportions::baits,
      &Proportions::depth,  &Proportions::last,    &Proportions::stairs, &Proportions::triangles};
  for (;;) {
    const auto field = fields[random.below(fields.size())];
    if (p.*field <= one_bait) continue;
    p.*field *= factor;
    break;
  }
  for (const auto field :
       {&Proportions::taper, &Proportions::depth, &Proportions::triangles, &Proportions::last}) {
    p.*field = std::min(p.*field, 1.0);
  }
  p.members = std::max(p.members, 1.0);
}

void toggle(Proportions& p, Denominator denominator, Random& random) {
  const double u = random.uniform();
  const auto turn = [](double& field, double on) { field = field > 0 ? 0 : on; };
  switch (random.below(13)) {
    case 0:
      turn(p.shared, 2 * u);
      break;
    case 1:
      turn(p.taper, denominator == Denominator::optimum ? u : 1);
      p.rounds = std::max(p.rounds, p.members < 8 ? 8 / p.members : 1);
      p.band = 0;
      break;
    case 2:  // Each round is liked by one agent of each small class.
      turn(p.band, 1);
      p.taper = p.band;
      p.rounds = 1;
      break;
    case 3:
      turn(p.overlap, 1);
      p.rounds = std::max(p.rounds, p.members < 8 ? 8 / p.members : 1);
      break;
    case 4:
      turn(p.decoys, 0.5 + 8 * u * u);
      p.baits = one_bait;
      break;
    case 5:
      p.decoys = p.decoys > 0 ? p.decoys : 1;
      p.baits = std::array{0.0, one_bait, 1 / p.members, u}[random.below(4)];
      break;
    case 6:
      p.depth = p.depth == 1 ? (denominator == Denominator::optimum ? u : 0) : 1;
      break;
    case 7:
      turn(p.triangles, 1);
      break;
    case 8:
      turn(p.last, 0.6 * u);
      p.large = p.last > 0 ? p.large / (1 - p.last) : p.large;
      break;
    case 9:
      turn(p.stairs, 1 + 4 * u);
      break;
    case 10:
      p.adaptive = !p.adaptive;
      break;
    case 11:
      p.flip = !p.flip;
      break;
    default:
      p.front = !p.front;
  }
}

}  // namespace

Gauntlet gauntlet_of(const Proportions& p, std::uint32_t probes) {
  Gauntlet g{};
  const double small = count(p.classes);
  g.k = small + 1;
  g.q = count(p.members);
  g.shared = std::round(p.shared * small * g.q);
  g.large = count(p.large * g.shared);
  g.rounds = p.taper > 0 || p.overlap > 0 ? count(std::min(p.rounds * g.q, g.shared)) : 1;
  if (g.rounds > 1) {
    g.taper = share(p.taper);
    const double window = count(p.overlap * g.large / g.rounds);
    if (p.overlap > 0 && window < g.large) g.window = window;
    if (p.band > 0 && count(p.band) < g.q) g.band = count(p.band);
  }
  g.decoys = std::round(p.decoys * g.q);
  if (g.decoys > 0) g.baits = std::ceil(p.baits * small * g.q);
  g.depth = share(p.depth);
  g.triangles = g.depth > 0 ? count(p.triangles * small) : 1;
  if (g.shared > 0) g.last = share(p.last);
  const bool triangles = g.depth > 0 || g.last > 0;
  if (triangles && p.stairs > 0) g.stairs = count(p.stairs);
  if (p.adaptive && (triangles || g.taper > 0)) g.probes = probes;
  g.flip = p.flip ? 1 : 0;
  g.front = p.front ? 1 : 0;
  return g;
}

int extra_features(const Gauntlet& g) {
  const std::array used{g.taper, g.band,   g.window, g.decoys, g.baits,
                        g.last,  g.stairs, g.probes, g.flip,   g.front};
  return static_cast<int>(std::count_if(used.begin(), used.end(), [](double x) { return x > 0; }));
}

std::vector<std::vector<Proportions>> known_constructions(Denominator denominator) {
  if (denominator == Denominator::optimum) return low_welfare();
  auto known = high_envy();
  // A class can miss its share by losing items to another class, or by losing them altogether.
  if (denominator == Denominator::share) {
    for (auto& construction : low_welfare()) known.push_back(std::move(construction));
  }
  return known;
}

Proportions mutate(Proportions p, const Proportions& other, Denominator denominator,
                   Random& random) {
  do {
    const std::uint32_t move = random.below(10);
    if (move < 6) {
      rescale(p, random);
    } else if (move < 9) {
      toggle(p, denominator, random);
    } else {
      crossover(p, other, random);
    }
  } while (random.below(3) == 0);
  return p;
}

}  // namespace classmatch
