component(wire wire)
component(crypto crypto USES wire HIDES OpenSSL::Crypto)
component(rules rules USES wire crypto)
component(net net USES wire HIDES Boost::headers)
component(router router USES rules net HIDES nlohmann_json::nlohmann_json)
component(defects defects USES router)
component(speaker program USES router defects)

set_source_files_properties(net/process.cpp PROPERTIES COMPILE_DEFINITIONS BOOST_PROCESS_USE_STD_FS)

add_executable(pathproof-speaker program/main.cpp)
target_link_libraries(pathproof-speaker PRIVATE speaker)
