// A file that may be compressed with gzip or bzip2, read a piece at a time.
#pragma once

#include <fstream>

#include "harness/files/source.h"

namespace pathproof {

class PackedFile {
 public:
  explicit PackedFile(const fs::path& path);  // Throws InputError.
  PackedFile(const PackedFile&) = delete;
  PackedFile& operator=(const PackedFile&) = delete;
  ~PackedFile();

  // Valid until the next call. Empty at the end.
  ByteView next_piece();
  // The compressed data is damaged or cut short. What came before that has been given.
  [[nodiscard]] bool damaged() const { return damaged_; }

  class Decompressor;

 private:
  void refill();

  fs::path path_;
  std::ifstream file_;
  std::vector<char> packed_;
  std::span<char> unread_;
  std::vector<char> unpacked_;
  std::unique_ptr<Decompressor> (*start_stream_)() = nullptr;  // Null for a plain file.
  std::unique_ptr<Decompressor> stream_;                       // A file may hold several in a row.
  bool damaged_ = false;
};

}  // namespace pathproof
