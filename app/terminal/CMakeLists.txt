pkg_check_modules(Edit REQUIRED IMPORTED_TARGET libedit)

add_executable(fraig)
fraig_add_folders(fraig .)
target_link_libraries(fraig PRIVATE fraig_core PkgConfig::Edit)
