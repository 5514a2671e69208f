#include "harness/lab/router_folder.h"

#include "harness/files/output.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {
namespace {

std::string key_text(const PrivateKey& key, Asn as, KeyFormat format) {
  if (format == KeyFormat::pem) {
    return key.pem();
  }
  return std::string(as_text(format == KeyFormat::der ? key.der() : key.certificate(as)));
}

}  // namespace

RouterFolder::RouterFolder(const Manifest& manifest, TemplateValues values,
                           const fs::path& evidence)
    : manifest_(manifest), values_(std::move(values)), evidence_(evidence) {}

void RouterFolder::write(RouterConfig router) {
  values_.router = std::move(router);
  fs::create_directories(values_.dir);
  for (const FileTemplate& file : manifest_.files) {
    add(file);
  }

  for (const auto& [as, scalar] : values_.router.private_keys) {
    for (const KeyFile& file : manifest_.keys) {
      write_file(values_.dir / render(file.name, values_, as),
                 key_text(PrivateKey::from_scalar(scalar), as, file.format), Readers::owner);
    }
  }
}

void RouterFolder::add(const FileTemplate& file) {
  const std::string name = render(file.name, values_);
  const std::string text = render(file.text, values_);
  write_file(values_.dir / name, text);
  if (!evidence_.empty()) {
    const fs::path copy = fs::path(name_for(values_.router.name)) / name;
    write_file(evidence_ / copy, text);
    copies_.insert(copy);
  }
}

std::vector<std::string> RouterFolder::save_evidence(const fs::path& folder,
                                                     std::string_view log) const {
  std::vector<std::string> names{name_for(values_.router.name) + "/output.log"};
  write_file(folder / names[0], log);
  names.insert(names.end(), copies_.begin(), copies_.end());
  return names;
}

}  // namespace pathproof
