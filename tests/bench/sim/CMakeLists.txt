add_executable(sim_bench main.cpp)
target_link_libraries(sim_bench PRIVATE fraig_core)
