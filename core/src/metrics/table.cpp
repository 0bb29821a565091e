#include "metrics/table.hpp"

#include <array>
#include <cmath>

#include "rounding.hpp"

namespace classmatch {

namespace {

template <auto Field>
std::optional<double> read(const Report& report) {
  return report.*Field;
}

constexpr std::array rows{
    MetricRow{"uswRatio", "welfare",
              "The number of items given out, as a share of the most that could be given out by "
              "someone who knew all the items in advance.",
              read<&Report::usw_ratio>, &Intervals::usw_ratio, &Guarantee::usw, "usw",
              Denominator::optimum},
    MetricRow{"worstCef", "fairness at the worst moment",
              "The lowest fairness after any arrival, which matters because the items may stop "
              "coming at any time.",
              read<&Report::worst_cef>, &Intervals::worst_cef, &Guarantee::cef, "cef",
              Denominator::envy, true},
    MetricRow{"cef", "fairness at the end",
              "What a class holds, as a share of what it could use of another class's items, for "
              "the pair of classes where that is lowest.",
              read<&Report::cef>, &Intervals::cef, &Guarantee::cef, "cef", Denominator::envy},
    MetricRow{"cef1", "fairness up to one item",
              "Fairness after one item is taken out of the envied class's bundle, which is "
              "measured only for a single run that splits no item.",
              read<&Report::cef1>, nullptr, &Guarantee::cef1, "cef1", Denominator::envy},
    MetricRow{"cprop", "fair share",
              "What a class holds, as a share of what it could use if every item were split "
              "equally among the classes, for the class where that is lowest.",
              read<&Report::cprop>, &Intervals::cprop, &Guarantee::cprop, "cprop",
              Denominator::share, false, [](double share) { return share; }, &Report::cprop},
    MetricRow{"cmms", "maximin share",
              "What a class holds, as a share of its fair share rounded down to whole items, for "
              "the class where that is lowest.",
              read<&Report::cmms>, &Intervals::cmms, nullptr, "", Denominator::share, false,
              [](double share) { return std::floor(share + negligible_mass); }, &Report::cmms},
};

}  // namespace

std::span<const MetricRow> metrics() { return rows; }

const std::vector<MetricRow>& share_metrics() {
  static const std::vector<MetricRow> chosen = [] {
    std::vector<MetricRow> all(rows.begin(), rows.end());
    std::erase_if(all, [](const MetricRow& row) { return row.denominator != Denominator::share; });
    return all;
  }();
  return chosen;
}

}  // namespace classmatch
