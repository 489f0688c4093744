add_executable(core_tests)
# One unit: compiling GoogleTest's headers takes longer than compiling the tests.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
target_sources(core_tests PRIVATE ${sources})
set_target_properties(core_tests PROPERTIES UNITY_BUILD ${FRAIG_UNITY} UNITY_BUILD_BATCH_SIZE 0)
target_compile_options(core_tests PRIVATE -O0)
target_link_libraries(core_tests PRIVATE fraig_core GTest::gmock_main)
set(sanitized 0)
if(FRAIG_SANITIZE)
    set(sanitized 1)
endif()
target_compile_definitions(core_tests PRIVATE FRAIG_PROGRAM="$<TARGET_FILE:fraig>"
                                              FRAIG_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                              FRAIG_SANITIZED=${sanitized})
add_dependencies(core_tests fraig)

gtest_discover_tests(core_tests DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900)
