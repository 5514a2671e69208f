#include "harness/lab/router_folder.h"

#include "harness/files/output.h"
#include "harness/lab/left_files.h"
#include "harness/targets/key_files.h"

namespace pathproof {

RouterFolder::RouterFolder(const Manifest& manifest, TemplateValues values,
                           const fs::path& evidence)
    : manifest_(manifest), values_(std::move(values)), evidence_(evidence) {}

void RouterFolder::write(RouterConfig router) {
  values_.router = std::move(router);
  fs::create_directories(values_.dir);
  for (const FileTemplate& file : manifest_.files) {
    add(file);
  }

  for (const auto& [name, content] : render_key_files(manifest_.keys, values_)) {
    write_file(values_.dir / name, content, Readers::owner);
    written_.insert(fs::path(name).lexically_normal());
  }
  for (const auto& [as, scalar] : values_.router.private_keys) {
    private_keys_.insert(scalar);
  }
}

void RouterFolder::add(const FileTemplate& file) {
  const std::string name = render(file.name, values_);
  const std::string text = render(file.text, values_);
  write_file(values_.dir / name, text);
  written_.insert(fs::path(name).lexically_normal());
  if (!evidence_.empty()) {
    const fs::path copy = fs::path(name_for(values_.router.name)) / name;
    write_file(evidence_ / copy, text);
    copies_.insert(copy);
  }
}

std::set<fs::path> RouterFolder::left_files() const {
  std::set<fs::path> files = files_below(values_.dir);
  std::erase_if(files, [this](const fs::path& name) { return written_.contains(name); });
  return files;
}

std::vector<std::string> RouterFolder::save_evidence(const fs::path& folder,
                                                     std::string_view log) const {
  std::vector<std::string> names{name_for(values_.router.name) + "/output.log"};
  write_file(folder / names[0], log);
  names.insert(names.end(), copies_.begin(), copies_.end());
  return names;
}

}  // namespace pathproof
