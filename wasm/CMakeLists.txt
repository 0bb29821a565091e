file(GLOB sources CONFIGURE_DEPENDS bindings/*.cpp)
add_executable(core ${sources})
target_link_libraries(core classmatch_internals)
target_compile_options(core PRIVATE -Oz)
set_target_properties(core PROPERTIES SUFFIX .mjs RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
# The web environment also runs in Node, and unlike `node` installs no global error handlers.
target_link_options(
  core PRIVATE -flto -msimd128 -fwasm-exceptions --bind -sMODULARIZE -sEXPORT_ES6 -sSINGLE_FILE
  -sALLOW_MEMORY_GROWTH -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0 -sENVIRONMENT=web,worker)
# The compiler has already inlined the hot code. Merging every other function into its only caller
# would add 7 kB to the gzipped page.
target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19)
