# A program of its own, so that the build for ThreadSanitizer needs only the engine.
add_executable(thread_tests ThreadsTest.cpp ../core/support/Circuits.cpp)
set_target_properties(thread_tests PROPERTIES UNITY_BUILD ${FRAIG_UNITY})
target_compile_options(thread_tests PRIVATE -O0)
target_link_libraries(thread_tests PRIVATE fraig_engine GTest::gtest_main)

gtest_discover_tests(thread_tests DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT 900 LABELS threads)
