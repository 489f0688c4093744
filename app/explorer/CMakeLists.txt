add_executable(fraig-explorer main.cpp)
target_link_libraries(fraig-explorer PRIVATE fraig_ui)
