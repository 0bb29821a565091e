#include "search/shrink.hpp"

#include <algorithm>

#include "rounding.hpp"

namespace classmatch {
namespace {

/// Drops the given set of agents, and with them any class that is left empty and any item that
/// nobody likes.
SmallInstance without_agents(const SmallInstance& small, std::uint32_t dropped) {
  SmallInstance rest{{}, std::vector<std::uint32_t>(small.items.size())};
  Agent agent = 0;
  Agent kept = 0;
  for (const std::uint32_t size : small.class_sizes) {
    const Agent kept_before = kept;
    for (const Agent end = agent + size; agent < end; ++agent) {
      if (((dropped >> agent) & 1U) != 0) continue;
      for (std::size_t item = 0; item < small.items.size(); ++item) {
        rest.items[item] |= ((small.items[item] >> agent) & 1U) << kept;
      }
      ++kept;
    }
    if (kept > kept_before) rest.class_sizes.push_back(kept - kept_before);
  }
  std::erase(rest.items, 0U);
  return rest;
}

/// The set of agents that are connected to this one through items that they like.
std::uint32_t component_of(const SmallInstance& small, Agent agent) {
  std::uint32_t component = 1U << agent;
  for (std::uint32_t before = 0; before != component;) {
    before = component;
    for (const std::uint32_t likers : small.items) {
      if ((likers & component) != 0) component |= likers;
    }
  }
  return component;
}

/// Every instance that is one step smaller, with the larger steps first.
std::vector<SmallInstance> reductions(const SmallInstance& small) {
  std::vector<SmallInstance> all;
  const auto add = [&all](SmallInstance smaller) {
    std::erase(smaller.items, 0U);
    if (!smaller.items.empty() && std::find(all.begin(), all.end(), smaller) == all.end()) {
      all.push_back(std::move(smaller));
    }
  };
  const std::uint32_t agents = small.agents();
  // Two copies of one bad instance are as bad as one, but only dropping a whole copy shows that.
  for (Agent a = 0; a < agents; ++a) add(without_agents(small, component_of(small, a)));
  for (Agent a = 0; a < agents; ++a) add(without_agents(small, 1U << a));
  const auto add_without_likes = [&](std::uint32_t dropped) {
    for (std::size_t item = 0; item < small.items.size(); ++item) {
      if ((small.items[item] & dropped) == 0) continue;
      SmallInstance smaller = small;
      smaller.items[item] &= ~dropped;
      add(std::move(smaller));
    }
  };
  add_without_likes(~0U);
  for (Agent a = 0; a < agents; ++a) add_without_likes(1U << a);
  // A fault that does not depend on classes is easier to see with fewer of them.
  for (std::uint32_t i = 1; i < small.class_sizes.size(); ++i) {
    SmallInstance merged = small;
    merged.class_sizes[i - 1] += merged.class_sizes[i];
    merged.class_sizes.erase(merged.class_sizes.begin() + i);
    add(std::move(merged));
  }
  return all;
}

}  // namespace

SmallInstance shrink(SmallInstance small, const MetricRow& metric, const Setup& setup,
                     Trials trials) {
  const auto measured = [&](const SmallInstance& one) {
    return measure(instance_of(one), metric, setup, trials);
  };
  // The limit never rises, so that many changes within the noise cannot add up.
  const auto limit_after = [](const Measurement& m) {
    return m.score + (m.interval ? (m.interval->high - m.interval->low) / 2 : rounding_noise);
  };
  std::erase(small.items, 0U);
  double limit = limit_after(measured(small));
  std::vector<SmallInstance> smaller = reductions(small);
  // After a success the loop goes on from the same place, and it ends after a full round without
  // one.
  for (std::size_t at = 0, failures = 0; failures < smaller.size();) {
    at %= smaller.size();
    const Measurement next = measured(smaller[at]);
    if (next.score > limit) {
      ++at;
      ++failures;
      continue;
    }
    limit = std::min(limit, limit_after(next));
    small = smaller[at];
    smaller = reductions(small);
    failures = 0;
  }
  return small;
}

std::vector<Proportions> scaled_down(const Proportions& proportions, Denominator denominator,
                                     double factor) {
  std::vector<Proportions> all;
  for (const auto field :
       {&Proportions::classes, &Proportions::members, &Proportions::large, &Proportions::decoys}) {
    all.push_back(proportions);
    all.back().*field *= factor;
  }
  // Scaling alone would stop at one decoy, because half of one rounds back to one.
  all.push_back(proportions);
  all.back().decoys = 0;
  if (denominator == Denominator::optimum) return all;
  // The large class is sized in proportion to these fields, but unfairness may need all of it.
  for (const auto field : {&Proportions::classes, &Proportions::members, &Proportions::shared}) {
    all.push_back(proportions);
    all.back().*field *= factor;
    // Without this exact ratio, rounding would take agents from the large class or add some.
    const double shared = gauntlet_of(all.back(), 0).shared;
    if (shared > 0) all.back().large = gauntlet_of(proportions, 0).large / shared;
  }
  // The triangles come last, and so often after the moment of the worst unfairness.
  all.push_back(proportions);
  all.back().depth = all.back().last = 0;
  return all;
}

}  // namespace classmatch
