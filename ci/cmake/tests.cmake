# The unit tests, from every component's *_test.cpp, and the tests of the whole program.
find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

get_property(components GLOBAL PROPERTY tested_components)
get_property(sources GLOBAL PROPERTY test_sources)
add_executable(pathproof-tests ${sources})
target_link_libraries(pathproof-tests PRIVATE ${components} GTest::gmock_main rapidcheck
                                              nlohmann_json::nlohmann_json)
target_compile_definitions(pathproof-tests PRIVATE PATHPROOF_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(pathproof-tests PRIVATE -O0)
gtest_discover_tests(pathproof-tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                     PROPERTIES LABELS unit)

# Debian's Python has the packages that these need, whatever comes first on PATH.
find_program(PATHPROOF_TEST_PYTHON python3 HINTS /usr/bin REQUIRED)
file(GLOB program_tests CONFIGURE_DEPENDS ci/tests/test_*.py)
foreach(file ${program_tests})
  get_filename_component(name ${file} NAME_WE)
  string(REPLACE test_ program. name ${name})
  add_test(NAME ${name} COMMAND ${PATHPROOF_TEST_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${file})
  set_tests_properties(${name} PROPERTIES LABELS program TIMEOUT 1500
                       ENVIRONMENT PATHPROOF_BUILD=${PROJECT_BINARY_DIR})
endforeach()
