#include "harness/lab/left_files.h"

#include <fstream>

#include "harness/files/output.h"

namespace pathproof {
namespace {

std::size_t size_of(const fs::path& file) {
  std::error_code gone;
  const std::uintmax_t size = fs::file_size(file, gone);
  return gone ? 0 : size;
}

std::string part_of(const fs::path& file, std::size_t offset, std::size_t size) {
  std::string text(size, '\0');
  std::ifstream stream(file, std::ios::binary);
  stream.seekg(static_cast<std::streamoff>(offset)).read(text.data(), std::ssize(text));
  text.resize(static_cast<std::size_t>(stream.gcount()));
  return text;
}

// In PEM, or as a number in octets of either order or in hexadecimal. DER holds the first of those.
bool holds_key(std::string_view content, const std::set<Bytes>& keys) {
  const auto holds = [&](std::string_view part) {
    return content.find(part) != std::string_view::npos;
  };
  const std::string lower = keys.empty() ? "" : lowercase(content);
  return holds("PRIVATE KEY-----") || std::ranges::any_of(keys, [&](const Bytes& key) {
           return holds(as_text(key)) || holds(std::string(key.rbegin(), key.rend())) ||
                  lower.find(lowercase(to_hex(key))) != std::string::npos;
         });
}

}  // namespace

std::set<fs::path> files_below(const fs::path& folder) {
  constexpr std::size_t max_entries = 10'000;
  std::set<fs::path> files;
  std::error_code error;
  fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied,
                                         error);
  for (std::size_t seen = 0; !error && entry != end(entry) && seen < max_entries; ++seen) {
    if (std::error_code gone; fs::is_regular_file(entry->symlink_status(gone))) {
      files.insert(entry->path().lexically_relative(folder));
    }
    entry.increment(error);
  }
  return files;
}

// Only text counts: a core file or a copy of the program has a sanitizer's own words in it.
void find_reports_in(const fs::path& file, SanitizerReports& reports) {
  constexpr std::size_t max_searched = 256 * mebibyte;
  constexpr std::size_t piece_size = mebibyte;
  const std::size_t size = std::min(size_of(file), max_searched);
  for (std::size_t at = 0; at < size; at += piece_size) {
    const std::string piece = part_of(file, at, std::min(piece_size, size - at));
    if (at == 0 && piece.starts_with("\177ELF")) {
      return;
    }
    reports.read(piece);
  }
  reports.end_text();
}

KeptFiles keep_files(const fs::path& from, const std::set<fs::path>& names, const fs::path& to,
                     const std::set<Bytes>& keys) {
  constexpr std::size_t kept_end = mebibyte;
  std::set<std::pair<std::size_t, fs::path>> by_size;
  for (const fs::path& name : names) {
    by_size.emplace(size_of(from / name), name);
  }

  KeptFiles kept;
  std::size_t total = 0;
  for (const auto& [size, name] : by_size) {
    const std::size_t wanted = size > max_left_file_size ? kept_end : size;
    if (kept.names.size() == max_left_files || total + wanted > max_left_size) {
      kept.notes += fmt::format(
          "pathproof: {} and any larger files are not kept: the limit is {} files or {} MiB\n",
          name.string(), max_left_files, max_left_size / mebibyte);
      break;
    }

    const std::string content = part_of(from / name, size - wanted, wanted);
    if (holds_key(content, keys)) {
      kept.notes +=
          fmt::format("pathproof: {} is not kept, as it holds a private key\n", name.string());
      continue;
    }
    if (wanted < size) {
      kept.notes += fmt::format("pathproof: {} is larger than {} MiB, so only its end is kept\n",
                                name.string(), max_left_file_size / mebibyte);
    }
    kept.names.push_back(name == "output.log" ? "output.log.own" : name);
    write_file(to / kept.names.back(), content);
    total += wanted;
  }
  return kept;
}

}  // namespace pathproof
