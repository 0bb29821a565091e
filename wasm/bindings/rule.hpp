#pragma once

#include <emscripten/val.h>

#include "classmatch/rule.hpp"

namespace classmatch::wasm {

/// A JavaScript rule as the core takes one. wasm/src/rule/host.ts is the other end.
Rule rule_from(const emscripten::val& function, const emscripten::val& names);

}  // namespace classmatch::wasm
