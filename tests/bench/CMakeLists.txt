add_executable(bench EXCLUDE_FROM_ALL main.cpp meter.cpp workloads.cpp)
target_link_libraries(bench classmatch_internals)
set_target_properties(bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
if(EMSCRIPTEN)
  # The script is CommonJS, and lies inside a package of ES modules.
  file(WRITE ${PROJECT_BINARY_DIR}/package.json "{}")
  target_link_options(bench PRIVATE -flto -msimd128 -fwasm-exceptions -sALLOW_MEMORY_GROWTH
                      -sSINGLE_FILE -sENVIRONMENT=node)
else()
  # The peers are here to be measured against, and are no part of the product.
  find_library(LEMON lemon REQUIRED)
  find_library(BTF btf REQUIRED)
  target_sources(bench PRIVATE peers.cpp)
  target_link_libraries(bench ${LEMON} ${BTF})
  # LEMON 1.3 uses members of std::allocator that C++20 removed, and its templates raise warnings.
  set_source_files_properties(peers.cpp PROPERTIES COMPILE_OPTIONS "-std=c++17;-w")
  target_compile_definitions(bench PRIVATE WITH_PEERS)
endif()
