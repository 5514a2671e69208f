// Writing files, with no failure passed over.
#pragma once

#include "harness/files/source.h"

namespace pathproof {

enum class Readers : std::uint8_t { anyone, owner };

// Makes the folders, and puts the whole file in place or nothing. Throws std::system_error.
void write_file(const fs::path& path, std::string_view content, Readers readers = Readers::anyone);

}  // namespace pathproof
