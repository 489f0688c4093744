find_package(GTest REQUIRED)

foreach(folder support core ui bench/view)
  if(EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${folder}/CMakeLists.txt" AND (FRAIG_EXPLORER OR folder MATCHES "support|core"))
    add_subdirectory(${folder})
  endif()
endforeach()
