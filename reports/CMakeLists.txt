component(reports . USES result scenario)
component(html html USES reports)

file(READ html/report.css style)
file(READ html/report.js script)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS html/report.css html/report.js)
configure_file(html/assets.cpp.in assets.cpp @ONLY)
target_sources(html PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
