#include "checks.hpp"

#include <array>
#include <cmath>
#include <cstdio>

namespace classmatch {
namespace {

std::string with_commas(std::uint64_t number) {
  std::string text = std::to_string(number);
  for (std::size_t at = text.size(); at > 3; at -= 3) text.insert(at - 3, ",");
  return text;
}

}  // namespace

std::string written(double number) {
  if (std::isnan(number)) return "NaN";
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.15g", number);
  return text.data();
}

void detail::refuse_index(const char* what, std::uint32_t index, std::size_t count) {
  throw Error("there is no " + std::string(what) + " " + std::to_string(index) +
              " (from 0) among " + std::to_string(count));
}

void check_limit(std::uint64_t amount, std::uint64_t limit, std::string_view what) {
  if (amount <= limit) return;
  throw Error("too many " + std::string(what) + ": " + with_commas(amount) + ", and the limit is " +
              with_commas(limit));
}

void check_range(std::string_view name, double value, double low, double high, bool whole) {
  if (value >= low && value <= high && (!whole || value == std::floor(value))) return;
  throw Error(std::string(name) + " must be a " + (whole ? "whole " : "") + "number from " +
              written(low) + " to " + written(high) + ", not " + written(value));
}

}  // namespace classmatch
