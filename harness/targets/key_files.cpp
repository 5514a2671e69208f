#include "harness/targets/key_files.h"

#include "speakers/crypto/base64.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {
namespace {

std::string own_key_text(const PrivateKey& key, Asn as, KeyFormat format) {
  if (format == KeyFormat::pem) {
    return key.pem();
  }
  return std::string(as_text(format == KeyFormat::der ? key.der() : key.certificate(as)));
}

std::string public_key_text(const RouterKey& key, KeyFormat format) {
  return format == KeyFormat::public_pem ? to_pem("PUBLIC KEY", key.spki)
                                         : std::string(as_text(key.spki));
}

}  // namespace

std::map<std::string, std::string> render_key_files(const std::vector<KeyFile>& wanted,
                                                    const TemplateValues& values) {
  std::map<std::string, std::string> files;
  for (const KeyFile& file : wanted) {
    const auto add = [&](const RouterKey& key, const std::string& content) {
      const auto [entry, added] = files.emplace(render(file.name, values, &key), content);
      if (!added && entry->second != content) {
        throw std::runtime_error(
            fmt::format("two keys get the file name '{}'; put {{{{ski}}}} into it", entry->first));
      }
    };

    if (file.format == KeyFormat::public_pem || file.format == KeyFormat::public_der) {
      for (const RouterKey& key : values.public_keys) {
        add(key, public_key_text(key, file.format));
      }
      continue;
    }
    for (const auto& [as, scalar] : values.router.private_keys) {
      const PrivateKey key = PrivateKey::from_scalar(scalar);
      add(key.router_key(as), own_key_text(key, as, file.format));
    }
  }
  return files;
}

}  // namespace pathproof
