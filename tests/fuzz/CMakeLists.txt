# With libFuzzer each file is a program. Otherwise they are only compiled, as one unit, so that they keep up with the
# engine.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
if(NOT FRAIG_SANITIZE MATCHES "fuzzer")
  add_library(fuzz_targets OBJECT ${sources})
  target_compile_options(fuzz_targets PRIVATE -O0)
  target_compile_definitions(fuzz_targets PRIVATE LLVMFuzzerTestOneInput=FRAIG_FUZZ_UNIT)
  set_target_properties(fuzz_targets PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
                                                UNITY_BUILD_UNIQUE_ID FRAIG_FUZZ_UNIT)
  target_link_libraries(fuzz_targets PRIVATE fraig_core)
  return()
endif()

foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  string(TOLOWER "fuzz_${name}" target)
  add_executable(${target} ${source})
  target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  target_link_libraries(${target} PRIVATE fraig_core)
endforeach()
