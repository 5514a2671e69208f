// The files that a daemon has written in its folder.
#pragma once

#include "harness/files/source.h"
#include "harness/lab/sanitizer_reports.h"

namespace pathproof {

constexpr std::size_t max_left_files = 200;
constexpr std::size_t max_left_file_size = 16 * mebibyte;
constexpr std::size_t max_left_size = 32 * mebibyte;

// Regular files only, relative to the folder. No link is followed.
std::set<fs::path> files_below(const fs::path& folder);

void find_reports_in(const fs::path& file, SanitizerReports& reports);

struct KeptFiles {
  std::vector<fs::path> names;
  std::string notes;  // A line for each file that is not kept whole.
};

// Copies those `names`, the smallest first, within the limits. A file with one of the private
// `keys` in it is left out. Throws std::system_error if a copy cannot be written.
KeptFiles keep_files(const fs::path& from, const std::set<fs::path>& names, const fs::path& to,
                     const std::set<Bytes>& keys);

}  // namespace pathproof
