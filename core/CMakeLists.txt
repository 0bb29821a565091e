file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(classmatch_core STATIC ${sources})
add_library(classmatch::core ALIAS classmatch_core)
set_target_properties(classmatch_core PROPERTIES EXPORT_NAME core)
if(NOT EMSCRIPTEN)
  # This lets the library be linked into a shared one, such as a Python module.
  set_target_properties(classmatch_core PROPERTIES POSITION_INDEPENDENT_CODE ON)
  # Without this, the compiler would not inline our own functions into each other.
  target_compile_options(classmatch_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
endif()
target_compile_features(classmatch_core PUBLIC cxx_std_20)
target_include_directories(
  classmatch_core
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)

if(EMSCRIPTEN)
  # The page has a size to keep to, so only the algorithms, flows and metrics are built for speed.
  file(GLOB small src/certificates/*.cpp src/families/*.cpp src/offline/*.cpp src/search/*.cpp
       src/algorithms/distinct_copies.cpp src/algorithms/forecast_plan.cpp src/algorithms/seats.cpp
       src/classes.cpp src/evaluator.cpp src/flow/distinct.cpp src/metrics/checkpoints.cpp
       src/metrics/fine_grid.cpp src/metrics/scores.cpp src/picture.cpp src/statistics/summary.cpp)
  set_source_files_properties(${small} PROPERTIES COMPILE_OPTIONS -Os)
  # Little time is spent in these, so they can be made smaller still.
  file(GLOB smallest src/algorithms/setup.cpp src/checks.cpp src/families/table.cpp src/matcher.cpp
       src/metrics/table.cpp src/offline/assign.cpp src/offline/placement_check.cpp
       src/search/evolution.cpp src/search/observation.cpp src/search/proportions.cpp
       src/search/search.cpp src/search/shrink.cpp src/search/task.cpp src/search/witness.cpp
       src/snapshot.cpp)
  set_source_files_properties(${smallest} PROPERTIES COMPILE_OPTIONS -Oz)
endif()

# The bindings, tests and benchmark also see src/, which is not installed and promises nothing.
add_library(classmatch_internals INTERFACE)
target_include_directories(classmatch_internals INTERFACE src)
target_link_libraries(classmatch_internals INTERFACE classmatch::core)

include(CMakePackageConfigHelpers)
include(GNUInstallDirs)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/classmatch)
write_basic_package_version_file(classmatchConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS classmatch_core EXPORT classmatch)
install(DIRECTORY include/ DESTINATION include)
install(EXPORT classmatch NAMESPACE classmatch:: FILE classmatchConfig.cmake
        DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/classmatchConfigVersion.cmake DESTINATION ${package_dir})
