// Both phases of EFTT raise one common level through intervals that belong to classes. In phase I
// a class has one interval, from 0 to its deficit. In phase II each liker has one, from its load up
// to 1. Between the levels at which an interval begins or ends, every class gains at a steady rate.
#include "algorithms/eftt_gains.hpp"

#include <algorithm>
#include <cmath>

#include "sum.hpp"

namespace classmatch {
namespace {

/// At this level, the number of a group's open intervals changes.
struct Breakpoint {
  double level;
  std::uint32_t group;
  double change;
};

class LevelSweep {
 public:
  LevelSweep(const Item& item, std::vector<Gain>& gains)
      : item_(item), gains_(gains), groups_(item.groups.size()) {}

  bool done() const { return cut_ == item_.count; }

  /// Raises the level past all the breakpoints, which must close every interval that they open.
  void fill(std::vector<Breakpoint>& breakpoints) {
    std::sort(breakpoints.begin(), breakpoints.end(),
              [](const Breakpoint& a, const Breakpoint& b) { return a.level < b.level; });
    for (const Breakpoint& breakpoint : breakpoints) {
      if (width_ > 0) rise_to(breakpoint.level);
      if (done()) return;
      level_ = breakpoint.level;
      groups_[breakpoint.group].rise_to(level_);
      groups_[breakpoint.group].width += breakpoint.change;
      width_ += breakpoint.change;
    }
  }

  /// Reports the last gains, if the likers became full in the middle of a copy.
  void finish() {
    if (!done()) cut(cut_ + 1, level_);
  }

 private:
  struct Filling {
    double width = 0;
    double level = 0;
    double mass = 0;  // What the class has received since its last gain was recorded.

    void rise_to(double higher) {
      mass += width * (higher - level);
      level = higher;
    }
  };

  /// Ends a gain after the copy that held the last breakpoint, and before the one that holds the
  /// next, so that the rates are steady within each gain.
  void rise_to(double level) {
    const double reach = poured_ + width_ * (level - level_);
    for (const double whole : {std::ceil(poured_), std::floor(reach)}) {
      const double copy = std::min<double>(whole, item_.count);
      if (copy <= cut_ || copy > reach) continue;
      cut(static_cast<std::uint32_t>(copy), std::min(level, level_ + (copy - poured_) / width_));
    }
    poured_ = reach;
  }

  void cut(std::uint32_t copy, double level) {
    for (std::size_t at = 0; at < groups_.size(); ++at) {
      Filling& group = groups_[at];
      group.rise_to(level);
      if (group.mass > 0) gains_.push_back({item_.groups[at].class_id, cut_, copy, group.mass});
      group.mass = 0;
    }
    cut_ = copy;
  }

  const Item& item_;
  std::vector<Gain>& gains_;
  std::vector<Filling> groups_;
  double width_ = 0;
  double level_ = 0;
  double poured_ = 0;
  std::uint32_t cut_ = 0;
};

}  // namespace

void add_eftt_gains(const Item& item, std::span<const double> loads, double threshold,
                    std::vector<Gain>& gains) {
  LevelSweep sweep(item, gains);
  std::vector<Breakpoint> breakpoints;
  for (std::uint32_t group = 0; group < item.groups.size(); ++group) {
    Sum deficit;
    for (const Agent agent : item.likers_in(item.groups[group])) {
      deficit.add(std::max(0.0, threshold - loads[agent]));
    }
    if (deficit.value() > 0)
      breakpoints.insert(breakpoints.end(), {{0, group, 1}, {deficit.value(), group, -1}});
  }
  sweep.fill(breakpoints);
  if (sweep.done()) return;

  breakpoints.clear();
  for (std::uint32_t group = 0; group < item.groups.size(); ++group) {
    double width = 0;
    for (const Agent agent : item.likers_in(item.groups[group])) {
      const double level = std::max(threshold, loads[agent]);
      if (level >= 1) continue;
      if (width == 0 || breakpoints.back().level != level) breakpoints.push_back({level, group, 0});
      ++breakpoints.back().change;
      ++width;
    }
    if (width > 0) breakpoints.push_back({1, group, -width});
  }
  sweep.fill(breakpoints);
  sweep.finish();
}

}  // namespace classmatch
