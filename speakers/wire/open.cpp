#include "speakers/wire/open.h"

namespace pathproof {
namespace {

constexpr std::uint8_t bgp_version = 4;
constexpr std::uint8_t capabilities_parameter = 2;
constexpr std::uint8_t extended_parameters = 255;  // RFC 9072 §2

void read_capabilities(Reader reader, Open& open) {
  while (!reader.empty()) {
    const std::uint8_t capability_code = reader.u8();
    const Bytes value = reader.copy(reader.u8());
    if ((capability_code == capability::four_octet_as && value.size() != 4) ||
        (capability_code == capability::role && value.size() != 1)) {
      throw WireError(fmt::format("capability {} has length {}", capability_code, value.size()));
    }
    open.capabilities.push_back({capability_code, value});
  }
}

void read_parameters(Reader& reader, Open& open) {
  std::size_t length = reader.u8();
  const bool extended = length != 0 && Reader(reader).u8() == extended_parameters;
  if (extended) {
    reader.u8();
    length = reader.u16();
  }

  Reader parameters(reader.take(length), "an optional parameter");
  reader.expect_end();
  while (!parameters.empty()) {
    const std::uint8_t type = parameters.u8();
    if (type != capabilities_parameter) {
      throw SessionError(notify::unsupported_parameter,
                         fmt::format("the OPEN has an optional parameter of type {}", type));
    }
    const std::size_t size = extended ? parameters.u16() : parameters.u8();
    read_capabilities({parameters.take(size), "a capability"}, open);
  }
}

}  // namespace

Capability multiprotocol_capability(Family family, std::uint8_t safi) {
  return {capability::multiprotocol, Writer().u16(afi_of(family)).u8(0).u8(safi).take()};
}

Capability bgpsec_capability(Direction direction, Family family, const Profile& profile) {
  return {profile.bgpsec_capability, Writer().u8(code(direction)).u16(afi_of(family)).take()};
}

Asn Open::as() const {
  const auto found = std::ranges::find(capabilities, capability::four_octet_as, &Capability::code);
  return found == capabilities.end() ? my_as : Asn{Reader(found->value, "the AS").u32()};
}

bool Open::has(std::uint8_t capability_code) const {
  return std::ranges::count(capabilities, capability_code, &Capability::code) > 0;
}

Families Open::multiprotocol(std::uint8_t safi) const {
  Families families;
  for (const Capability& each : capabilities) {
    if (each.code == capability::multiprotocol && each.value.size() == 4) {
      const auto family = family_of_afi(Reader(each.value, "the AFI").u16());
      if (family && each.value.back() == safi) {
        families.add(*family);
      }
    }
  }
  return families;
}

Families Open::bgpsec(Direction direction, const Profile& profile) const {
  Families families;
  for (const Capability& each : capabilities) {
    if (each.code == profile.bgpsec_capability && each.value.size() == bgpsec_capability_size) {
      Reader reader(each.value, "the BGPsec capability");
      const bool matches = (reader.u8() & ~bgpsec_capability_unassigned) == code(direction);
      if (const auto family = family_of_afi(reader.u16()); family && matches) {
        families.add(*family);
      }
    }
  }
  return families;
}

std::vector<Role> Open::roles() const {
  std::vector<Role> all;
  for (const Capability& each : capabilities) {
    if (each.code == capability::role) {
      all.push_back(Role{each.value.at(0)});
    }
  }
  return all;
}

std::vector<std::string> capability_words(const Open& open, const Profile& profile) {
  std::vector<std::string> offered;
  const auto add_if = [&](bool present, const std::string& word) {
    if (present) {
      offered.push_back(word);
    }
  };

  for (const Family family : all_families) {
    const std::string name = to_string(family);
    add_if(open.multiprotocol().has(family), name);
    add_if(open.bgpsec(Direction::send, profile).has(family), "bgpsec-send-" + name);
    add_if(open.bgpsec(Direction::receive, profile).has(family), "bgpsec-receive-" + name);
  }
  add_if(open.has(profile.bgpsec_capability), "bgpsec");
  add_if(open.has(capability::four_octet_as), "four-octet-as");
  add_if(open.has(capability::extended_message), "extended-message");
  add_if(open.has(capability::route_refresh), "route-refresh");
  add_if(open.has(capability::graceful_restart), "graceful-restart");
  add_if(open.has(capability::role), "role");
  for (const Role role : open.roles()) {
    if (role <= Role::peer) {
      offered.push_back("role-" + to_string(role));
    }
  }
  return offered;
}

std::vector<std::string> all_capability_words() {
  Open everything;
  everything.capabilities = {{capability::four_octet_as, {}},
                             {capability::extended_message, {}},
                             {capability::route_refresh, {}},
                             {capability::graceful_restart, {}}};
  for (const Family family : all_families) {
    everything.capabilities.push_back(multiprotocol_capability(family));
    everything.capabilities.push_back(bgpsec_capability(Direction::send, family, {}));
    everything.capabilities.push_back(bgpsec_capability(Direction::receive, family, {}));
  }
  for (std::uint8_t role = 0; role <= code(Role::peer); ++role) {
    everything.capabilities.push_back({capability::role, {role}});
  }
  return capability_words(everything, {});
}

Open decode_open(ByteView message) {
  try {
    Reader reader(body_of(message), "the OPEN");
    if (const std::uint8_t version = reader.u8(); version != bgp_version) {
      throw SessionError(notify::unsupported_version,
                         fmt::format("the OPEN is for BGP version {}", version), {0, bgp_version});
    }
    Open open{Asn{reader.u16()}, reader.u16(), reader.u32(), {}};
    read_parameters(reader, open);
    return open;
  } catch (const SessionError&) {
    throw;
  } catch (const WireError& error) {
    throw SessionError(notify::malformed_open, error.what());
  }
}

Bytes encode_open(const Open& open) {
  Writer capabilities;
  for (const Capability& each : open.capabilities) {
    capabilities.u8(each.code).u8(each.value.size()).bytes(each.value);
  }
  const std::size_t size = capabilities.view().size();

  Writer body;
  body.u8(bgp_version).u16(code(open.my_as)).u16(open.hold_time).u32(open.identifier);
  if (size == 0) {
    body.u8(0);
  } else if (size + 2 <= UINT8_MAX) {
    body.u8(size + 2).u8(capabilities_parameter).u8(size);
  } else {
    body.u8(UINT8_MAX).u8(extended_parameters).u16(size + 3).u8(capabilities_parameter).u16(size);
  }
  return frame_message(MessageType::open, body.bytes(capabilities.view()).view());
}

}  // namespace pathproof
