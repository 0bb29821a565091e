cmake_minimum_required(VERSION 3.21)
project(classmatch VERSION 0.1.0 LANGUAGES CXX)

option(CLASSMATCH_TESTS "Build the doctest suite" OFF)
option(CLASSMATCH_BENCH "Build the benchmark" OFF)
option(CLASSMATCH_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(CLASSMATCH_STRICT "Treat warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)

if(NOT MSVC)
  # Fused multiply-add would round differently from WebAssembly.
  add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion
                      -Wno-sign-conversion $<$<BOOL:${CLASSMATCH_STRICT}>:-Werror>)
endif()
if(CLASSMATCH_SANITIZE)
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all
                      -O1 -g1)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(EMSCRIPTEN AND PROJECT_IS_TOP_LEVEL)
  add_compile_options(-flto -msimd128 -fwasm-exceptions)
  add_subdirectory(wasm)
endif()

add_subdirectory(core)
if(CLASSMATCH_TESTS)
  enable_testing()
  add_subdirectory(tests/core)
endif()
if(CLASSMATCH_BENCH)
  add_subdirectory(tests/bench)
endif()
