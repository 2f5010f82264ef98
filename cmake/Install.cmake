# What `cmake --install` puts in place, and the Debian package of it.

include(GNUInstallDirs)
set(package ${PROJECT_SOURCE_DIR}/resources/package)
set(data ${CMAKE_INSTALL_DATAROOTDIR})

install(TARGETS meshdeck meshdeck-cli)
install(FILES ${package}/meshdeck.desktop DESTINATION ${data}/applications)
install(FILES ${package}/org.meshdeck.Meshdeck.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES resources/icons/meshdeck.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${package}/meshdeck.1 DESTINATION ${data}/man/man1)
install(FILES ${package}/meshdeck.sysusers DESTINATION lib/sysusers.d RENAME meshdeck.conf)
install(FILES README.md DESTINATION ${data}/doc/meshdeck)
install(FILES LICENSE DESTINATION ${data}/doc/meshdeck RENAME copyright)
install(DIRECTORY docs DESTINATION ${data}/doc/meshdeck)
install(DIRECTORY models/api/ DESTINATION ${data}/meshdeck/proto/models/api FILES_MATCHING PATTERN *.proto)
install(DIRECTORY resources/examples DESTINATION ${data}/doc/meshdeck)
foreach(program meshdeck meshdeck-cli)
    install(FILES ${package}/completion.bash DESTINATION ${data}/bash-completion/completions RENAME ${program})
endforeach()

# These two are made while installing: the prefix is only known then.
install(CODE "
    set(MESHDECK_BINDIR \"\${CMAKE_INSTALL_PREFIX}/${CMAKE_INSTALL_BINDIR}\")
    if(CMAKE_INSTALL_PREFIX MATCHES \"/_CPack_Packages/\")
        set(MESHDECK_BINDIR /usr/${CMAKE_INSTALL_BINDIR})
    endif()
    configure_file(\"${package}/meshdeck.service.in\" \"${PROJECT_BINARY_DIR}/meshdeck.service\" @ONLY)
    execute_process(COMMAND env LANGUAGE=en XDG_CONFIG_HOME=/nonexistent \"$<TARGET_FILE:meshdeck-cli>\" manual
        OUTPUT_FILE \"${PROJECT_BINARY_DIR}/meshdeck-cli.1\"
        COMMAND_ERROR_IS_FATAL ANY)")
install(FILES ${PROJECT_BINARY_DIR}/meshdeck.service DESTINATION lib/systemd/system)
install(FILES ${PROJECT_BINARY_DIR}/meshdeck-cli.1 DESTINATION ${data}/man/man1)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME meshdeck)
set(CPACK_PACKAGE_CONTACT "The Meshdeck project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Console and service for fleets of CoAP devices on radio meshes")
set(CPACK_PACKAGE_DESCRIPTION "Meshdeck watches, commands and updates meters, street lights and sensors that speak CSMP.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded while it runs, and so is not found from the libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6svg6, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
    "fonts-inter, fonts-dejavu-core, fonts-vlgothic, qt6-translations-l10n, qt6-image-formats-plugins, ca-certificates")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS postgresql)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA "${package}/postinst;${package}/prerm")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
