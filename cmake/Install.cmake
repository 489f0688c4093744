# What `cmake --install` puts where, and the Debian package that CPack makes of it.

install(TARGETS fraig)
install(FILES docs/man/fraig.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES README.md DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/fraig-explorer")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DATAROOTDIR}/doc/fraig-explorer"
        PATTERN man EXCLUDE PATTERN "*.sh" EXCLUDE)
install(DIRECTORY resources/examples DESTINATION "${CMAKE_INSTALL_DATADIR}/fraig-explorer")

if(FRAIG_EXPLORER)
  install(TARGETS fraig-explorer)
  # The explorer finds its helper relative to itself, so an installed tree can be moved.
  cmake_path(SET helper_folder NORMALIZE "${CMAKE_INSTALL_BINDIR}/../libexec/fraig-explorer")
  install(TARGETS fraig-layout DESTINATION "${helper_folder}")
  install(FILES docs/man/fraig-explorer.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
  install(FILES resources/fraig-explorer.desktop DESTINATION "${CMAKE_INSTALL_DATADIR}/applications")
  install(FILES resources/fraig-explorer.xml DESTINATION "${CMAKE_INSTALL_DATADIR}/mime/packages")
  install(FILES resources/icons/fraig-explorer.svg DESTINATION "${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME fraig-explorer)
set(CPACK_PACKAGE_CONTACT "Fraig Explorer maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Opens a circuit, draws it, and steps through FRAIG, balancing, rewriting and
resubstitution, showing why each change is right. It also compares circuits
and finds where they differ. The same engine runs in the terminal as fraig.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so no library lists them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "yosys, qt6-wayland, fonts-dejavu-core, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "fonts-noto-cjk")
include(CPack)
