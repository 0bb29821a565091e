// Times pieces of work and counts their heap, and prints a line for core.js to make ratios of.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace classmatch::bench {

struct Row {
  std::string name;
  /// Returns a result, which is printed so that it can be compared and cannot be optimised away.
  std::function<double()> work;
  /// It may take minutes, so core.js starts it separately, with a time limit.
  bool only_by_name = false;
};

/// Only rows whose names contain this are measured.
void set_filter(std::string text);

/// Runs the rows in turn, again and again, so that all of them meet the same disturbances. Prints
/// for each its name, best seconds, peak bytes and result, with tabs between.
void measure(std::vector<Row> rows, int rounds);

}  // namespace classmatch::bench
