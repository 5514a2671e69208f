#include "harness/lab/work_folder.h"

#include <sys/mount.h>

#include "harness/lab/isolation.h"

namespace pathproof {
namespace {

bool under_run(const fs::path& path) {
  std::error_code ignored;
  return path.string().starts_with("/run/") ||
         fs::weakly_canonical(path, ignored).string().starts_with("/run/");
}

// A template puts the path into configuration files as it is, and adds names to it.
bool suits_templates(std::string_view folder) {
  constexpr std::size_t max_length = 32;
  return folder.starts_with('/') && folder.size() <= max_length &&
         std::ranges::all_of(folder, [](unsigned char letter) {
           return std::isalnum(letter) != 0 ||
                  std::string_view("/._-").find(static_cast<char>(letter)) !=
                      std::string_view::npos;
         });
}

fs::path make_temporary_folder() {
  const char* chosen = std::getenv("TMPDIR");
  std::vector<std::string> places{"/tmp", "/dev/shm"};
  if (chosen != nullptr) {
    places.insert(suits_templates(chosen) ? places.begin() : places.end(), chosen);
  }
  for (const std::string& place : places) {
    if (std::string name = place + "/pathproof-XXXXXX"; mkdtemp(name.data()) != nullptr) {
      return name;
    }
  }
  throw std::system_error(errno, std::generic_category(),
                          "cannot make a folder for the daemon in " + joined(places, " or "));
}

// A worker may have had another lab, and a daemon must not find that one's sockets or state.
void remove_folders_in(const fs::path& parent) {
  for (const fs::directory_entry& entry : fs::directory_iterator(parent)) {
    if (entry.is_directory()) {
      fs::remove_all(entry);
    }
  }
}

}  // namespace

WorkFolder::WorkFolder(LabKind lab, const std::vector<fs::path>& needed) : path_(lab_folder) {
  if (lab == LabKind::mininet) {
    remove_folders_in(path_);
    return;
  }
  temporary_ = !has_own_mounts() || std::ranges::any_of(needed, under_run) ||
               mount("tmpfs", "/run", "tmpfs", 0, "mode=755") != 0;
  if (temporary_) {
    path_ = make_temporary_folder();
  }
}

WorkFolder::~WorkFolder() {
  if (std::error_code ignored; temporary_) {
    fs::remove_all(path_, ignored);
  }
}

}  // namespace pathproof
