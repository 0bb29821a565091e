#include "families/gauntlet.hpp"

#include <algorithm>
#include <cmath>

#include "families/probes.hpp"
#include "families/table.hpp"

namespace classmatch {
namespace {

std::uint32_t whole(double value) { return static_cast<std::uint32_t>(std::round(value)); }

/// Where the n-th part begins, when `total` things are dealt evenly to `parts`.
std::uint32_t cut(std::uint64_t total, std::uint64_t n, std::uint64_t parts) {
  return static_cast<std::uint32_t>(total * n / parts);
}

/// Reads a parameter for which 0, or a number above the total, means the total.
double or_all(double count, double all) { return count > 0 ? std::min(count, all) : all; }

/// Among agents with equal loads, the one with the highest `turn` leaves first, so that the classes
/// lose their last agents in turn.
struct Member {
  Agent agent;
  std::uint32_t turn;
};
using Members = std::vector<Member>;

class Builder {
 public:
  Builder(const Gauntlet& gauntlet, const Setup& setup)
      : g_(gauntlet), small_(whole(g_.k) - 1), instance_(Classes(class_sizes())) {
    const Extent extent = extent_of(g_);
    instance_.reserve(static_cast<std::uint64_t>(extent.items),
                      static_cast<std::uint64_t>(extent.likes));
    if (g_.probes > 0) probes_.emplace(instance_, setup, whole(g_.probes));
  }

  Instance build() && {
    add_bait();
    end_phase("Bait for the decoys");
    add_rounds();
    end_phase("The classes share these");
    const std::uint32_t triangles = std::min(whole(g_.triangles), small_);
    for (std::uint32_t n = 0; n < triangles; ++n) {
      const ClassId first = cut(small_, n, triangles);
      add_triangle(members(first, cut(small_, n + 1, triangles), 0, whole(g_.q)), g_.depth);
    }
    end_phase("Only the small classes like these");
    add_triangle(members(small_, small_ + 1, 0, whole(g_.large)), g_.last);
    end_phase("Only the large class likes these");
    probes_.reset();
    return std::move(instance_);
  }

 private:
  std::vector<std::uint32_t> class_sizes() const {
    std::vector<std::uint32_t> sizes(small_ + 1, whole(g_.q + g_.decoys));
    (g_.front > 0 ? sizes.front() : sizes.back()) = whole(g_.large);
    return sizes;
  }

  /// Adds the agents `from` to `to` of the classes `first` to `end` to the likers. The numbers are
  /// those before `flip` and `front` reverse anything.
  Members members(ClassId first, ClassId end, std::uint32_t from, std::uint32_t to) const {
    const Classes& classes = instance_.classes();
    Members result;
    for (ClassId i = first; i < end; ++i) {
      const ClassId actual = g_.front > 0 ? small_ - i : i;
      for (std::uint32_t n = from; n < to; ++n) {
        const std::uint32_t place = g_.flip > 0 ? classes.size(actual) - 1 - n : n;
        result.push_back({classes.first(actual) + place, n * (end - first) + i - first});
      }
    }
    return result;
  }

  void like(std::span<const Member> members) {
    for (const Member& member : members) likers_.push_back(member.agent);
  }

  /// Adds an item for the likers gathered so far.
  void send(std::uint32_t count) {
    instance_.add_item(likers_, count);
    likers_.clear();
  }

  void end_phase(const char* name) {
    const auto& phases = instance_.phases();
    if (instance_.arrivals() > (phases.empty() ? 0 : phases.back().end)) {
      instance_.add_phase(name, instance_.arrivals());
    }
  }

  /// Removes the `count` agents of lowest load from the last `among` members, and keeps the others
  /// in order.
  void dismiss(Members& members, std::size_t among, std::size_t count) {
    if (count == 0) return;
    if (probes_) probes_->catch_up();
    // Loads are rounded, so that the last bit of a sum does not decide who leaves.
    const auto fullness = [this](const Member& member) {
      return std::pair(probes_ ? std::floor(probes_->loads()[member.agent] * 0x1p30 + 0.5) : 0,
                       ~member.turn);
    };
    const auto begin = members.end() - static_cast<std::ptrdiff_t>(among);
    std::vector<std::pair<double, std::uint32_t>> order(among);
    std::transform(begin, members.end(), order.begin(), fullness);
    auto fullest = order.begin() + static_cast<std::ptrdiff_t>(count - 1);
    if (count == 1) {
      fullest = std::min_element(order.begin(), order.end());
    } else {
      std::nth_element(order.begin(), fullest, order.end());
    }
    const auto leaves = [&](const Member& member) { return fullness(member) <= *fullest; };
    members.erase(std::remove_if(begin, members.end(), leaves), members.end());
  }

  /// If there are fewer early items than small classes, several classes like each.
  void add_bait() {
    if (g_.decoys == 0) return;
    const std::uint32_t baits = whole(g_.baits);
    const std::uint32_t blocks = std::min(baits, small_);
    for (std::uint32_t n = 0; n < blocks; ++n) {
      like(members(cut(small_, n, blocks), cut(small_, n + 1, blocks), whole(g_.q),
                   whole(g_.q + g_.decoys)));
      send(cut(baits, n + 1, blocks) - cut(baits, n, blocks));
    }
  }

  void add_rounds() {
    const std::uint32_t q = whole(g_.q);
    const std::uint32_t shared = whole(g_.shared);
    const std::uint32_t rounds = std::min(whole(g_.rounds), shared);
    const std::uint32_t leavers = whole(g_.taper * (small_ * q));
    const std::size_t band = whole(or_all(g_.band, g_.q));
    const std::uint32_t window = whole(or_all(g_.window, g_.large));
    std::vector<Members> staying;
    for (ClassId i = 0; i < small_; ++i) staying.push_back(members(i, i + 1, 0, q));

    for (std::uint32_t round = 0; round < rounds; ++round) {
      const std::uint32_t gone = cut(leavers, round, rounds);
      for (ClassId i = 0; i < small_; ++i) {
        Members& left = staying[i];
        // The classes lose agents in turn, from the last class to the first.
        const std::size_t leaving = left.size() - (q - (gone + i) / small_);
        dismiss(left, std::min(left.size(), std::max(band, leaving)), leaving);
        like(std::span(left).last(std::min(left.size(), band)));
      }
      const std::uint32_t from = cut(whole(g_.large) - window, round, std::max(rounds - 1, 1U));
      like(members(small_, small_ + 1, from, from + window));
      send(cut(shared, round + 1, rounds) - cut(shared, round, rounds));
    }
  }

  /// Each step brings as many items as agents then leave, so hindsight can place every item.
  void add_triangle(Members left, double share) {
    const std::uint32_t size = whole(share * static_cast<double>(left.size()));
    if (size == 0) return;
    std::sort(left.begin(), left.end(), [](Member a, Member b) { return a.agent < b.agent; });
    const std::uint32_t stairs = whole(or_all(g_.stairs, size));
    for (std::uint32_t stair = 0; stair < stairs; ++stair) {
      const std::uint32_t gone = cut(size, stair, stairs);
      dismiss(left, left.size(), left.size() - (size - gone));
      like(left);
      send(cut(size, stair + 1, stairs) - gone);
    }
  }

  const Gauntlet& g_;
  std::uint32_t small_;  // The number of small classes, which is also the index of the large one.
  Instance instance_;
  std::optional<Probes> probes_;
  std::vector<Agent> likers_;
};

}  // namespace

Extent extent_of(const Gauntlet& g) {
  const double small = g.k - 1;
  Extent extent{.agents = small * (g.q + g.decoys) + g.large};
  // Counts a number of stored items, given their mean numbers of likers and of classes that like
  // them.
  const auto add = [&](double items, double arrivals, double likers, double classes) {
    if (items == 0) return;
    extent.items += items;
    extent.likes += items * likers;
    extent.rival_likes += items * likers * (classes - 1);
    extent.arrivals += arrivals;
    extent.edges += arrivals * likers;
    extent.groups += arrivals * classes;
  };
  const auto add_triangles = [&](double count, double agents, double classes) {
    const double size = std::round(agents);
    const double stairs = or_all(g.stairs, size);
    if (size > 0) add(count * stairs, count * size, (size + size / stairs) / 2, classes);
  };

  const double blocks = g.decoys > 0 ? std::min(g.baits, small) : 0;
  if (blocks > 0) add(blocks, g.baits, g.decoys * small / blocks, small / blocks);
  const double rounds = std::min(g.rounds, g.shared);
  if (rounds > 0) {
    const double staying = g.q * (1 - g.taper * (rounds - 1) / (2 * rounds));
    add(rounds, g.shared, small * or_all(g.band, staying) + or_all(g.window, g.large), g.k);
  }
  const double triangles = std::min(g.triangles, small);
  add_triangles(triangles, g.depth * g.q * small / triangles, small / triangles);
  add_triangles(1, g.last * g.large, 1);
  return extent;
}

Instance instance_of(const Gauntlet& gauntlet, const Setup& setup) {
  return Builder(gauntlet, setup).build();
}

Generated gauntlet(const Arguments& arguments) {
  Gauntlet parameters{};
  for (const auto& [id, value] : gauntlet_fields) parameters.*value = arguments.real(id);
  return {instance_of(parameters, arguments.setup)};
}

}  // namespace classmatch
