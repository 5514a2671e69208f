// A file that may be compressed, read a piece at a time.
#pragma once

#include <fstream>

#include "harness/files/decompressor.h"
#include "harness/files/source.h"

namespace pathproof {

class PackedFile {
 public:
  // The path `-` is standard input. This and `next_piece` throw InputError.
  explicit PackedFile(const fs::path& path);

  // Valid until the next call. Empty at the end.
  ByteView next_piece();
  // The compressed data is damaged or cut short. What came before that has been given.
  [[nodiscard]] bool damaged() const { return damaged_; }
  // Of the file as it is stored.
  [[nodiscard]] std::uint64_t octets_read() const { return octets_read_ - unread_.size(); }

 private:
  void refill();

  fs::path path_;
  std::ifstream file_;  // Not open for standard input.
  std::vector<char> packed_;
  std::span<char> unread_;
  std::vector<char> unpacked_;
  std::uint64_t octets_read_ = 0;
  NewDecompressor start_stream_ = nullptr;
  std::unique_ptr<Decompressor> stream_;
  bool damaged_ = false;
};

constexpr const char* damaged_compression = "the compressed data is damaged or cut short";

// All of it. Throws InputError also if it is damaged, or unpacks to more than `limit`.
std::string read_unpacked(const fs::path& path, std::size_t limit);

}  // namespace pathproof
