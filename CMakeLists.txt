cmake_minimum_required(VERSION 3.25)
project(FraigExplorer VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "See how an And-Inverter Graph is optimised, step by step")

option(FRAIG_EXPLORER "Build the window as well as the terminal program" ON)
option(FRAIG_TESTS "Build the tests and benchmarks" ON)
option(FRAIG_WERROR "Treat warnings as errors" OFF)
option(FRAIG_UNITY "Compile each folder as one unit, which is several times faster from clean" ON)
set(FRAIG_SANITIZE "" CACHE STRING "Value of -fsanitize, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Targets.cmake)

add_subdirectory(core)
if(FRAIG_EXPLORER)
  find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Test LinguistTools)
  add_subdirectory(ui)
endif()
add_subdirectory(app)
include(cmake/Install.cmake)
if(FRAIG_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
