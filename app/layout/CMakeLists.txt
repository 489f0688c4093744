pkg_check_modules(Graphviz REQUIRED IMPORTED_TARGET libgvc)
find_package(Threads REQUIRED)

add_executable(fraig-layout main.cpp)
target_link_libraries(fraig-layout PRIVATE PkgConfig::Graphviz Threads::Threads)
