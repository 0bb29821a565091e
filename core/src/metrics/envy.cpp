// V_i only grows, so the ratio V_i / V*_i(y_j) can fall only when class j gains something that
// class i likes. For each pair we scan those pieces with an upper bound on V*, and run the flow
// only where the bound leaves room for a moment worse than the worst so far.
//
// A ratio that falls for long would need a flow at every arrival. So the first scan spaces its
// flows out and notes what it skipped. After it, the worst so far is nearly the worst of all, and a
// second scan of the few pairs that could still be worse finds the exact one with few flows.
#include "metrics/envy.hpp"

#include <cmath>
#include <tuple>

#include "metrics/rematch.hpp"
#include "rounding.hpp"

namespace classmatch {
namespace {

struct Moment {
  double ratio = 1;
  Envy at{};
  EnvyValues values{};

  static Moment of(Envy at, double value, double optimistic) {
    return {capped_ratio(value, optimistic), at, {value, optimistic}};
  }

  bool is_worse_than(const Moment& other) const {
    if (ratio >= 1 || ratio > other.ratio + rounding_noise) return false;
    if (other.ratio >= 1 || ratio < other.ratio - rounding_noise) return true;
    return std::tie(at.arrival, at.envious, at.envied) <
           std::tie(other.at.arrival, other.at.envious, other.at.envied);
  }
  void offer(const Moment& other) {
    if (other.is_worse_than(*this)) std::tie(at, values) = std::tie(other.at, other.values);
    ratio = std::min(ratio, other.ratio);
  }
  std::optional<Envy> envy() const { return ratio < 1 ? std::optional(at) : std::nullopt; }
};

/// Looks up V_i at a series of times, which must not decrease.
class ValueReader {
 public:
  ValueReader(const Outcome& outcome, ClassId i)
      : ahead_(outcome.bundle(i)), last_(outcome.values()[i]) {}

  double after(std::uint32_t arrival) {
    const auto is_past = [arrival](const Piece& piece) { return piece.end <= arrival; };
    std::size_t reach = 1;  // The piece is usually near, so the search starts with short steps.
    while (reach < ahead_.size() && is_past(ahead_[reach - 1])) reach *= 2;
    const auto near = ahead_.first(std::min(reach, ahead_.size()));
    ahead_ = ahead_.subspan(std::partition_point(near.begin(), near.end(), is_past) - near.begin());
    if (ahead_.empty()) return last_;
    const Piece& next = ahead_.front();
    return next.before + next.by(std::max(arrival, next.start));
  }

 private:
  std::span<const Piece> ahead_;
  double last_;
};

/// While class j receives one piece, V_i rises linearly from `from` to `to`. V* starts at `base`
/// and rises with the piece until it reaches `top`. So the ratio is lowest at the start, at the
/// end, or next to the arrival at which V* stops rising.
Moment lowest_during(const Piece& piece, Envy pair, double from, double to, double base,
                     double top) {
  const double span = piece.end - piece.start;
  const double stop = std::clamp((top - base) / piece.mass * span, 1.0, span);
  Moment lowest;
  for (const double copies : {1.0, std::floor(stop), std::ceil(stop)}) {
    pair.arrival = piece.start + static_cast<std::uint32_t>(copies);
    const double value = copies == span ? to : from + (to - from) * copies / span;
    lowest.offer(Moment::of(pair, value, std::min(top, base + piece.by(pair.arrival))));
    if (span == 1) break;
  }
  return lowest;
}

/// The moments at which a scan skipped the flow. None is worse than `floor` or later than `until`.
struct Skipped {
  Moment floor{};
  std::uint32_t until = 0;
};

class Scanner {
 public:
  explicit Scanner(const Outcome& outcome) : outcome_(outcome) {}

  Moment worst;

  /// `cap` is at least the final V*. A second scan is given what the first one skipped. It skips
  /// nothing itself, and stops after the last skipped moment.
  Skipped scan(Envy pair, std::span<const Liked> liked, Rematch& rematch, double cap,
               const Skipped* earlier = nullptr) {
    const auto bundle = outcome_.bundle(pair.envied);
    ValueReader reader(outcome_, pair.envious);
    Skipped skipped;
    double known = 0;  // The value of V_i when it was last looked up.
    std::size_t seen = 0;
    std::size_t next_flow = 0;
    for (const Liked& part : liked) {
      for (const Piece& piece : bundle.subspan(part.begin, part.end - part.begin)) {
        if (earlier != nullptr && piece.start >= earlier->until) return skipped;
        ++seen;
        pair.arrival = piece.start + 1;
        const bool long_piece = piece.end > pair.arrival;
        double base = std::min(cap, rematch.bound());
        double from = known;
        Moment floor{capped_ratio(known, std::min(cap, base + piece.mass)), pair};
        if (floor.is_worse_than(worst)) {
          if (long_piece) from = reader.after(piece.start);
          known = reader.after(piece.end);
          floor.ratio = lowest_during(piece, pair, from, known, base, cap).ratio;
        }
        const bool could_be_worse = floor.is_worse_than(worst);
        if (!could_be_worse || seen < next_flow) {
          if (could_be_worse) {
            skipped.floor.offer(floor);
            skipped.until = piece.end;
          }
          rematch.add(part, piece.mass);
          continue;
        }
        if (long_piece) base = rematch.value();
        rematch.add(part, piece.mass);
        worst.offer(lowest_during(piece, pair, from, known, base, rematch.value()));
        if (earlier == nullptr && !rematch.needs_no_flow()) next_flow = seen + seen / 4;
      }
    }
    return skipped;
  }

 private:
  const Outcome& outcome_;
};

}  // namespace

void measure_envy(const Arrivals& arrivals, const Outcome& outcome, Flow& flow, Report& report) {
  const Instance& instance = arrivals.instance();
  const Classes& classes = instance.classes();
  Rivals rivals;
  Scanner scanner(outcome);
  Moment in_the_end;
  std::vector<std::vector<Skipped>> skipped_by_pair(
      classes.count());  // By the envied class, then the other.
  for (ClassId j = 0; j < classes.count(); ++j) {
    rivals.for_each(instance, j, outcome.bundle(j), [&](ClassId i, std::span<const Liked> liked) {
      const Envy pair{arrivals.count(), i, j};
      Rematch rematch(liked, flow);
      const Skipped skipped = scanner.scan(pair, liked, rematch, classes.class_capacity(i));
      const double value = outcome.values()[i];
      const double optimistic = report.optimistic[i][j] = rematch.value();
      const Moment last = Moment::of(pair, value, optimistic);
      in_the_end.offer(last);
      scanner.worst.offer(last);
      if (report.cef1) {
        const double less_one = optimistic - (rematch.needs_an_item() ? 1 : 0);
        report.cef1 = std::min(*report.cef1, capped_ratio(value, less_one));
      }
      if (!skipped.floor.is_worse_than(scanner.worst)) return;
      skipped_by_pair[j].resize(classes.count());
      skipped_by_pair[j][i] = skipped;
    });
  }

  for (ClassId j = 0; j < classes.count(); ++j) {
    if (skipped_by_pair[j].empty()) continue;
    rivals.for_each(instance, j, outcome.bundle(j), [&](ClassId i, std::span<const Liked> liked) {
      if (!skipped_by_pair[j][i].floor.is_worse_than(scanner.worst)) return;
      Rematch rematch(liked, flow);
      scanner.scan({0, i, j}, liked, rematch, report.optimistic[i][j], &skipped_by_pair[j][i]);
    });
  }
  report.cef = in_the_end.ratio;
  report.cef_at = in_the_end.envy();
  report.worst_cef = scanner.worst.ratio;
  report.worst_cef_at = scanner.worst.envy();
  if (report.cef_at) report.cef_values = in_the_end.values;
  if (report.worst_cef_at) report.worst_cef_values = scanner.worst.values;
}

}  // namespace classmatch
