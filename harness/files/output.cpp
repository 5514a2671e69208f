#include "harness/files/output.h"

#include <fcntl.h>
#include <unistd.h>

namespace pathproof {

void write_file(const fs::path& path, std::string_view content, Readers readers) {
  if (path.has_parent_path()) {
    fs::create_directories(path.parent_path());
  }

  const fs::path draft = fmt::format("{}.pathproof-{}", path.string(), getpid());
  const mode_t mode = readers == Readers::owner ? 0600 : 0644;
  const int fd = open(draft.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW | O_CLOEXEC, mode);
  bool good = fd >= 0;
  while (good && !content.empty()) {
    const ssize_t count = write(fd, content.data(), content.size());
    good = count > 0;
    content.remove_prefix(good ? static_cast<std::size_t>(count) : 0);
  }

  good = fd >= 0 && close(fd) == 0 && good && rename(draft.c_str(), path.c_str()) == 0;
  if (!good) {
    const int cause = errno;
    unlink(draft.c_str());
    throw std::system_error(cause, std::generic_category(), "cannot write " + path.string());
  }
}

}  // namespace pathproof
