cmake_minimum_required(VERSION 3.25)
project(pathproof VERSION 1.0.0 LANGUAGES CXX
        DESCRIPTION "Conformance test harness for BGPsec, AS migration and ASPA")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2")

# Most of a file's compile time is the library headers, so each folder is compiled as one unit.
option(CMAKE_UNITY_BUILD "Compile a folder's files together" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

option(BUILD_TESTING "Build the tests" ON)
option(PATHPROOF_WERROR "Treat warnings as errors" OFF)

option(PATHPROOF_FUZZ "Build the libFuzzer targets (needs clang)" OFF)
set(PATHPROOF_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined")

add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion
                    -Wno-missing-field-initializers $<$<BOOL:${PATHPROOF_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 raises these falsely, inside the standard library or in a unity build.
  add_compile_options(-Wno-restrict -Wno-maybe-uninitialized -Wno-stringop-overflow
                      -Wno-array-bounds -Wno-stringop-overread -Wno-subobject-linkage)
endif()
add_compile_definitions(_GLIBCXX_ASSERTIONS OPENSSL_SUPPRESS_DEPRECATED
                        PATHPROOF_VERSION="${PROJECT_VERSION}")
if(PATHPROOF_SANITIZE)
  add_compile_options(-fsanitize=${PATHPROOF_SANITIZE} -fno-sanitize-recover=all)
  add_link_options(-fsanitize=${PATHPROOF_SANITIZE})
endif()
if(PATHPROOF_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(Boost 1.81 CONFIG REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(OpenSSL 3 REQUIRED COMPONENTS Crypto)
find_package(Threads REQUIRED)
include_directories(${PROJECT_SOURCE_DIR})
link_libraries(fmt::fmt Threads::Threads)

include(ci/cmake/components.cmake)

add_subdirectory(speakers)
add_subdirectory(harness)
add_subdirectory(reports)

include(ci/cmake/install.cmake)
if(BUILD_TESTING)
  enable_testing()
  include(ci/cmake/tests.cmake)
endif()
