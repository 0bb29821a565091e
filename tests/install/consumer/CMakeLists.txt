cmake_minimum_required(VERSION 3.21)
project(consumer CXX)
find_package(classmatch 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer classmatch::core)
add_executable(rule rule.cpp)
target_link_libraries(rule classmatch::core)

# Building it runs it.
add_executable(released released.cpp)
target_link_libraries(released classmatch::core)
add_custom_command(TARGET released POST_BUILD COMMAND released)
