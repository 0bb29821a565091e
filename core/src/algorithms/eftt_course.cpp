// Both phases raise one level through vessels that belong to classes. In phase I a class is one
// vessel, as high as its deficit; in phase II each liker is one, from its load up to 1. Between the
// levels at which a vessel begins or ends, every class gains at a steady rate.
#include "algorithms/eftt_course.hpp"

#include <algorithm>
#include <cmath>

#include "sum.hpp"

namespace classmatch {
namespace {

/// At this level, a group's width changes.
struct Bend {
  double level;
  std::uint32_t group;
  double widening;
};

class Course {
 public:
  Course(const Item& item, std::vector<Gain>& gains)
      : item_(item), gains_(gains), groups_(item.groups.size()) {}

  bool done() const { return cut_ == item_.count; }

  /// Every vessel that the bends open, they must also close.
  void fill(std::vector<Bend>& bends) {
    std::sort(bends.begin(), bends.end(),
              [](const Bend& a, const Bend& b) { return a.level < b.level; });
    for (const Bend& bend : bends) {
      if (width_ > 0) rise_to(bend.level);
      if (done()) return;
      level_ = bend.level;
      groups_[bend.group].rise_to(level_);
      groups_[bend.group].width += bend.widening;
      width_ += bend.widening;
    }
  }

  /// The vessels may be full in the middle of a copy.
  void finish() {
    if (!done()) cut(cut_ + 1, level_);
  }

 private:
  struct Filling {
    double width = 0;
    double level = 0;
    double mass = 0;  // Since the latest cut.

    void rise_to(double higher) {
      mass += width * (higher - level);
      level = higher;
    }
  };

  /// Cuts after the copy in which the last bend lay, and before the one in which the next lies.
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

void add_eftt_course(const Item& item, std::span<const double> loads, double threshold,
                     std::vector<Gain>& gains) {
  Course course(item, gains);
  std::vector<Bend> bends;
  for (std::uint32_t group = 0; group < item.groups.size(); ++group) {
    Sum deficit;
    for (const Agent agent : item.likers_in(item.groups[group])) {
      deficit.add(std::max(0.0, threshold - loads[agent]));
    }
    if (deficit.value() > 0)
      bends.insert(bends.end(), {{0, group, 1}, {deficit.value(), group, -1}});
  }
  course.fill(bends);
  if (course.done()) return;

  bends.clear();
  for (std::uint32_t group = 0; group < item.groups.size(); ++group) {
    double width = 0;
    for (const Agent agent : item.likers_in(item.groups[group])) {
      const double level = std::max(threshold, loads[agent]);
      if (level >= 1) continue;
      if (width == 0 || bends.back().level != level) bends.push_back({level, group, 0});
      ++bends.back().widening;
      ++width;
    }
    if (width > 0) bends.push_back({1, group, -width});
  }
  course.fill(bends);
  course.finish();
}

}  // namespace classmatch
