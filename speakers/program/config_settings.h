// The settings that a configuration file can have, and what each does to the draft.
#pragma once

#include "speakers/program/config_file.h"
#include "speakers/program/config_words.h"

namespace pathproof {

// A neighbour as far as it is written. What is missing gets its default at the end of the file.
struct NeighbourDraft {
  std::size_t line = 0;
  std::set<std::string_view> given;  // The names of its settings.
  SessionConfig session;
  Families next_hops;

  [[nodiscard]] bool has(std::string_view setting) const { return given.contains(setting); }
};

struct ConfigDraft {
  std::filesystem::path folder;
  std::set<std::string_view> given;
  StandaloneConfig config;
  RouterConfig router;
  Asn as{};
  std::optional<Asn> confederation;
  std::optional<Address> address;
  std::uint16_t port = bgp_port;
  std::vector<NeighbourDraft> neighbours;
};

template <class Draft>
struct ConfigSetting {
  std::string_view name;
  std::string_view arguments;
  std::string_view meaning;
  void (*read)(ConfigWords&, Draft&);
  bool repeats = false;
};

const std::vector<ConfigSetting<ConfigDraft>>& router_settings();
const std::vector<ConfigSetting<NeighbourDraft>>& neighbour_settings();

// Throws std::invalid_argument with the cause.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace pathproof
