add_executable(view_bench main.cpp Scaling.cpp Screens.cpp)
target_sources(view_bench PRIVATE "${PROJECT_SOURCE_DIR}/tests/ui/layout/Shapes.cpp")
target_link_libraries(view_bench PRIVATE fraig_ui)
add_dependencies(view_bench fraig-layout)
