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
function(program_tests label)
  add_test(NAME program.${label} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}/ci/tests
           COMMAND ${PATHPROOF_TEST_PYTHON} -B -m pytest -q -rs -p no:cacheprovider ${ARGN})
  set_tests_properties(program.${label} PROPERTIES LABELS ${label} RUN_SERIAL ON TIMEOUT 3000
                       ENVIRONMENT PATHPROOF_BUILD=${PROJECT_BINARY_DIR})
endfunction()

# A light test mostly waits out its target's lag, so several share a core. ci/tests/pytest.ini
# explains the other kinds.
cmake_host_system_information(RESULT cores QUERY NUMBER_OF_LOGICAL_CORES)
if(cores GREATER 4)
  set(cores 4)
endif()
math(EXPR workers "3 * ${cores}")
set(light -m "not heavy and not thorough" -n ${workers} --dist loadgroup)
if(PATHPROOF_SANITIZE)
  # These feed it files from outside. The others would spend minutes in reading the suite.
  program_tests(sanitized ${light} test_captures.py test_files.py test_load.py)
else()
  program_tests(light ${light})
  program_tests(heavy -m "heavy and not thorough")
  program_tests(thorough -m thorough -n 2 --dist loadgroup)
endif()
