# What reads compressed files.
find_package(BZip2 REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(lzma REQUIRED IMPORTED_TARGET liblzma)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

add_library(decompressors INTERFACE)
target_link_libraries(decompressors INTERFACE ZLIB::ZLIB BZip2::BZip2 PkgConfig::lzma PkgConfig::zstd)
