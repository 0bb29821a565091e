#include "search/local_search.hpp"

#include "random.hpp"

namespace classmatch {
namespace {

constexpr std::uint32_t runs_before_pause = 20'000;

SmallInstance random_instance(const Size& size, Random& random) {
  SmallInstance small{std::vector<std::uint32_t>(size.classes, 1),
                      std::vector<std::uint32_t>(size.items)};
  for (std::uint32_t agent = size.classes; agent < size.agents; ++agent) {
    ++small.class_sizes[random.below(size.classes)];
  }
  const double density = 0.1 + 0.4 * random.uniform();
  for (std::uint32_t& likers : small.items) {
    for (Agent agent = 0; agent < size.agents; ++agent) {
      if (random.uniform() < density) likers |= 1U << agent;
    }
  }
  return small;
}

SmallInstance neighbour(SmallInstance small, Random& random) {
  std::uint32_t& item = small.items[random.below(small.items.size())];
  std::uint32_t& other = small.items[random.below(small.items.size())];
  const std::uint32_t agent = 1U << random.below(small.agents());
  const std::uint32_t move = random.below(20);
  if (move < 11) {
    item ^= agent;
  } else if (move < 13) {
    item = other ^ agent;
  } else if (move < 14) {
    item &= other;
  } else if (move < 15) {
    item = 0;
  } else if (move < 16) {
    for (std::uint32_t& likers : small.items) likers &= ~agent;
  } else if (move < 18) {
    std::swap(item, other);
  } else {
    std::uint32_t& from = small.class_sizes[random.below(small.class_sizes.size())];
    std::uint32_t& to = small.class_sizes[random.below(small.class_sizes.size())];
    if (from > 1) {
      --from;
      ++to;
    }
  }
  return small;
}

}  // namespace

SmallInstance advance_local_search(LocalSearch& search, const MetricRow& metric,
                                   const Setup& setup) {
  std::uint32_t runs = 0;
  const auto score_of = [&](const SmallInstance& small) {
    const Measurement measured =
        measure(instance_of(small), metric, setup, {first_private_trial, search.trials});
    runs += measured.trials;
    // Of two equally bad instances, the one with fewer likes is easier to understand.
    return measured.score + 1e-7 * small.likes();
  };

  Random random = Random(setup.seed, search.stream, Purpose::hunt).fork(search.done);
  if (search.done == 0) {
    search.current = random_instance(search.size, random);
    search.done = 1;
  }
  double current_score = score_of(search.current);
  SmallInstance best = search.current;
  double best_score = current_score;
  for (runs = 0; search.done < search.steps && runs < runs_before_pause; ++search.done) {
    const double remaining = 1 - static_cast<double>(search.done) / search.steps;
    const double allowance = 0.03 * remaining * remaining * random.uniform();
    SmallInstance next = neighbour(search.current, random);
    const double score = score_of(next);
    if (score > current_score + allowance) continue;
    search.current = std::move(next);
    current_score = score;
    if (score >= best_score) continue;
    best = search.current;
    best_score = score;
  }
  return best;
}

}  // namespace classmatch
