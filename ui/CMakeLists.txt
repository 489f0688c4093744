add_library(fraig_ui STATIC)
fraig_add_folders(fraig_ui model layout paint graph panels window)
# Qt 6.4's moc cannot parse libstdc++'s C++20 parts, which stay out of its sight without the compiler's macros.
set_target_properties(fraig_ui PROPERTIES AUTOMOC ON AUTOMOC_COMPILER_PREDEFINES OFF)
target_compile_definitions(fraig_ui PUBLIC QT_NO_CAST_FROM_ASCII QT_NO_CAST_TO_ASCII)
target_link_libraries(fraig_ui PUBLIC fraig_core Qt6::Widgets Qt6::Svg)

set(resource_folder "${PROJECT_SOURCE_DIR}/resources")
file(GLOB resource_files CONFIGURE_DEPENDS "${resource_folder}/icons/*.svg" "${resource_folder}/examples/*")
qt_add_resources(fraig_ui resources PREFIX / BASE "${resource_folder}" FILES ${resource_files})

foreach(language IN ITEMS en zh_TW)
  set(source "${PROJECT_SOURCE_DIR}/translations/fraig-explorer_${language}.ts")
  set(compiled "${CMAKE_CURRENT_BINARY_DIR}/fraig-explorer_${language}.qm")
  add_custom_command(OUTPUT "${compiled}" DEPENDS "${source}" VERBATIM
                     COMMAND Qt6::lrelease -silent "${source}" -qm "${compiled}")
  list(APPEND translation_files "${compiled}")
endforeach()
qt_add_resources(fraig_ui translations PREFIX /translations BASE "${CMAKE_CURRENT_BINARY_DIR}"
                 FILES ${translation_files})
