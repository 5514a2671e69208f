# component(NAME FOLDER [USES libraries...] [HIDES libraries...])
#
# Makes a library of the folder's sources. It can link only to what it names, so the build
# enforces the direction of the dependencies. HIDES is for libraries that its headers keep out of
# sight. The folder's *_test.cpp files join the test program, and each *_fuzz.cpp is a fuzzer.
function(component name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "USES;HIDES")
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  file(GLOB tests CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  file(GLOB fuzzers CONFIGURE_DEPENDS ${folder}/*_fuzz.cpp)
  list(FILTER sources EXCLUDE REGEX "(_test|_fuzz|/main)\\.cpp$")

  add_library(${name} STATIC ${sources})
  target_link_libraries(${name} PUBLIC ${arg_USES} PRIVATE ${arg_HIDES})

  set_property(GLOBAL APPEND PROPERTY tested_components ${name})
  set_property(GLOBAL APPEND PROPERTY test_sources ${tests})
  foreach(source ${fuzzers})
    get_filename_component(fuzzer ${source} NAME_WE)
    if(PATHPROOF_FUZZ)
      add_executable(${fuzzer} ${source})
      target_link_options(${fuzzer} PRIVATE -fsanitize=fuzzer)
    else()
      add_library(${fuzzer} OBJECT EXCLUDE_FROM_ALL ${source})  # So that ci/lint sees it.
    endif()
    target_link_libraries(${fuzzer} PRIVATE ${name})
  endforeach()
endfunction()
