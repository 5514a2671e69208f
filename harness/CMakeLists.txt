find_package(pugixml REQUIRED)
include(files/libraries.cmake)
set(json nlohmann_json::nlohmann_json)

component(files files USES wire HIDES pugixml::pugixml decompressors)
component(scenario scenario USES files router)
component(language language USES scenario HIDES formats)
component(generate generate USES scenario)
component(trace trace USES wire)
component(formats formats USES trace files crypto HIDES ${json} decompressors)
component(result result USES scenario HIDES ${json})
component(judge judge USES scenario formats result)
component(targets targets USES scenario)
component(lab lab USES scenario targets formats)
component(load load USES judge)
component(run run USES lab load generate)
component(history history USES generate targets)
component(explore explore USES history run language)
component(cli cli USES explore html defects)

add_executable(pathproof cli/main.cpp)
target_link_libraries(pathproof PRIVATE cli)
target_link_options(pathproof PRIVATE LINKER:-z,now)  # Or each forked worker binds symbols again.
add_dependencies(pathproof pathproof-speaker)

# The build tree has the layout of an installation, so the program finds its data in one way.
set(data ${PROJECT_BINARY_DIR}/share/pathproof)
file(MAKE_DIRECTORY ${data})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/scenarios ${data}/scenarios SYMBOLIC)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/targets/manifests ${data}/targets SYMBOLIC)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/lab/mininet_lab.py ${data}/mininet_lab.py SYMBOLIC)

add_executable(pathproof-bench EXCLUDE_FROM_ALL bench/main.cpp)
target_link_libraries(pathproof-bench PRIVATE load)
