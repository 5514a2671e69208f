component(reports . USES result scenario)
component(html html USES reports)

# The templates, the styles and the script are built into the program.
file(GLOB assets CONFIGURE_DEPENDS html/templates/* html/assets/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${assets})
foreach(asset ${assets})
  get_filename_component(name ${asset} NAME)
  file(READ ${asset} text)
  string(APPEND entries "{\"${name}\", R\"asset(${text})asset\"},\n")
endforeach()
configure_file(html/assets.cpp.in assets.cpp @ONLY)
add_library(html-assets STATIC ${CMAKE_CURRENT_BINARY_DIR}/assets.cpp)
target_link_libraries(html PRIVATE html-assets)
