#pragma once

#include <stdexcept>

namespace classmatch {

/// Bad input. The message names the cause and the place.
class Error : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace classmatch
