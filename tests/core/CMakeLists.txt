find_package(doctest REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(core_tests ${sources})
target_link_libraries(core_tests classmatch_internals doctest::doctest nlohmann_json::nlohmann_json)
target_compile_definitions(core_tests PRIVATE CASES="${PROJECT_SOURCE_DIR}/tests/cases"
                                              DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# Optimising the tests themselves would cost far more time than it saves.
target_compile_options(core_tests PRIVATE -O0)
add_test(NAME core COMMAND core_tests)
