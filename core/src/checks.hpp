// The wording of errors that several parts raise.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "classmatch/error.hpp"

namespace classmatch {

/// Formats a number for an error message.
std::string written(double number);

/// Throws Error if `amount` of `what` is more than `limit`.
void check_limit(std::uint64_t amount, std::uint64_t limit, std::string_view what);

/// Throws Error unless `value` lies in [low, high] and, if asked, is a whole number.
void check_range(std::string_view name, double value, double low, double high, bool whole);

/// The row of `table` with this id. Throws Error, listing the ids, if there is none.
template <class Table>
const auto& find_row(const Table& table, std::string_view id, const std::string& what) {
  for (const auto& row : table) {
    if (row.id == id) return row;
  }
  std::string known;
  for (const auto& row : table) known.append(known.empty() ? "" : ", ").append(row.id);
  throw Error("unknown " + what + " \"" + std::string(id.substr(0, 60)) + "\"; choose from " +
              known);
}

}  // namespace classmatch
