#pragma once

#include <cstdint>
#include <stdexcept>

namespace classmatch {

/// Bad input. The message names the cause and the place.
class Error : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// No part of the interface.
namespace detail {
[[noreturn]] void refuse_index(const char* what, std::uint32_t index, std::size_t count);
}  // namespace detail

}  // namespace classmatch
