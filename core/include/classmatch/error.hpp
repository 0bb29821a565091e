#pragma once

#include <cstdint>
#include <stdexcept>

namespace classmatch {

/// The exception for bad input. Its message names the cause and the place.
class Error : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

/// Nothing in this namespace is part of the public interface.
namespace detail {
[[noreturn]] void refuse_index(const char* what, std::uint32_t index, std::size_t count);
}  // namespace detail

}  // namespace classmatch
