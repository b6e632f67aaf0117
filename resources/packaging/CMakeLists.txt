include(GNUInstallDirs)

install(TARGETS matchstep RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}" BUNDLE DESTINATION .)
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs/" DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/matchstep")

if(UNIX AND NOT APPLE)
    set(share "${CMAKE_INSTALL_DATADIR}")
    install(FILES matchstep.desktop DESTINATION "${share}/applications")
    install(FILES matchstep.xml DESTINATION "${share}/mime/packages")
    install(FILES "${PROJECT_SOURCE_DIR}/resources/icons/matchstep.svg" DESTINATION "${share}/icons/hicolor/scalable/apps")
    install(FILES matchstep.bash DESTINATION "${share}/bash-completion/completions" RENAME matchstep)

    # Made while installing, so that building the program alone is enough.
    set(page "${CMAKE_CURRENT_BINARY_DIR}/matchstep.1")
    install(CODE "
        execute_process(COMMAND \"${CMAKE_COMMAND}\" \"-DPROGRAM=$<TARGET_FILE:matchstep>\" -DVERSION=${PROJECT_VERSION}
            \"-DOUTPUT=${page}\" -P \"${CMAKE_CURRENT_SOURCE_DIR}/man_page.cmake\" COMMAND_ERROR_IS_FATAL ANY)
        file(ARCHIVE_CREATE OUTPUT \"${page}.gz\" PATHS \"${page}\" FORMAT raw COMPRESSION GZip)")
    install(FILES "${page}.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
endif()

set(CPACK_PACKAGE_NAME matchstep)
set(CPACK_PACKAGE_VENDOR "The Matchstep project")
set(CPACK_PACKAGE_CONTACT "The Matchstep project")
set(CPACK_PACKAGE_DESCRIPTION "Matchstep draws a graph and steps through matching algorithms on it, with a
sentence for every step and a checked proof at the end. Its commands solve,
trace, compare and render without a display.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while it runs, and so cannot be seen in the program: platforms, layouts and fonts.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, graphviz, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS qt6-translations-l10n)
include(CPack)
