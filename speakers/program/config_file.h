// The configuration file of a pathproof-speaker that runs by itself. docs/speaker.md describes it.
#pragma once

#include <filesystem>

#include "speakers/router/context.h"

namespace pathproof {

struct StandaloneConfig {
  SpeakerConfig speaker;  // With one router. The cache's port is 0 if there is no cache.
  RpkiData records;       // Beside those of the cache.
  std::vector<Prefix> originated;
  Logging logging = Logging::routes;
};

// The message is complete: the file, the line and the cause.
class ConfigError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// These throw ConfigError. Key files are found from the folder of `path`.
StandaloneConfig load_config_file(const std::filesystem::path& path);
StandaloneConfig parse_config_file(std::string_view text, const std::filesystem::path& path);

// A line for each setting.
std::string config_file_help();

}  // namespace pathproof
