# A relocatable tree, and a Debian package of it.
include(GNUInstallDirs)

install(TARGETS pathproof pathproof-speaker DESTINATION bin)
install(DIRECTORY scenarios DESTINATION share/pathproof)
install(DIRECTORY harness/targets/manifests/ DESTINATION share/pathproof/targets)
install(FILES harness/lab/mininet_lab.py DESTINATION share/pathproof)
install(PROGRAMS ci/install-targets ci/matrix DESTINATION share/pathproof)
install(FILES docs/pathproof.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES harness/cli/completion.bash DESTINATION share/bash-completion/completions
        RENAME pathproof)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN pathproof.1 EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Pathproof project")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION net)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, mininet, iproute2, uidmap")
include(CPack)
