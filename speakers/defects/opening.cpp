// Defects in negotiating BGPsec and in opening a session.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

// Negotiates as if the neighbour's OPEN had been changed so.
Inflict mishear(const std::function<void(Open&, const Profile&)>& change) {
  return wrap(&Behaviour::negotiate,
              [=](const auto& negotiate, const Open& sent, Open received, const Profile& profile) {
                change(received, profile);
                return negotiate(sent, received, profile);
              });
}

Inflict mishear_bgpsec(const std::function<void(Bytes& value, Open& open)>& change) {
  return mishear([=](Open& open, const Profile& profile) {
    for (Capability each : std::vector(open.capabilities)) {
      if (each.code == profile.bgpsec_capability && each.value.size() == bgpsec_capability_size) {
        std::erase(open.capabilities, each);
        change(each.value, open);
        open.capabilities.push_back(each);
      }
    }
  });
}

Inflict misjudge_open(const std::function<void(Peering&, Open&)>& change) {
  return wrap(&Behaviour::check_open,
              [=](const auto& check, Peering peering, const Open& sent, Open received) {
                change(peering, received);
                return check(peering, sent, received);
              });
}

void remove(Open& open, std::uint8_t capability_code) {
  std::erase_if(open.capabilities,
                [&](const Capability& each) { return each.code == capability_code; });
}

}  // namespace

std::vector<Defect> negotiation_defects() {
  return {
      {"capability-direction-ignored", "takes any BGPsec capability for both directions",
       mishear_bgpsec([](Bytes& value, Open& open) {
         open.capabilities.push_back({Profile().bgpsec_capability, value});
         value[0] ^= code(Direction::send);
       })},
      {"capability-direction-swapped", "reads the Direction bit the wrong way round",
       mishear_bgpsec([](Bytes& value, Open&) { value[0] ^= code(Direction::send); })},
      {"capability-afi-ignored", "takes a BGPsec capability for both families",
       mishear_bgpsec([](Bytes& value, Open& open) {
         open.capabilities.push_back({Profile().bgpsec_capability, value});
         value[2] = value[2] == 1 ? 2 : 1;
       })},
      {"capability-version-ignored", "takes any BGPsec version for version 0",
       mishear_bgpsec([](Bytes& value, Open&) { value[0] &= 0x0FU; })},
      {"capability-unassigned-bits-read", "is put off by unassigned bits in the capability",
       mishear_bgpsec([](Bytes& value, Open&) {
         if ((value[0] & bgpsec_capability_unassigned) != 0) {
           value.clear();
         }
       })},
      {"bgpsec-without-four-octet", "negotiates BGPsec with a two-octet neighbour",
       wrap(&Behaviour::negotiate,
            [](const auto& negotiate, const Open& sent, Open received, const Profile& profile) {
              const bool four_octet = negotiate(sent, received, profile).four_octet;
              received.capabilities.push_back(
                  {capability::four_octet_as, Writer().u32(code(received.as())).take()});
              Negotiated agreed = negotiate(sent, received, profile);
              agreed.four_octet = four_octet;
              return agreed;
            })},
      {"bgpsec-offered-without-multiprotocol", "offers BGPsec for a family that it does not carry",
       alter_open([](Open& open, const Profile& profile) {
         if (open.bgpsec(Direction::send, profile).any()) {
           open.capabilities.push_back(bgpsec_capability(Direction::send, Family::ipv6, profile));
         }
       })},
      {"bgpsec-only-ignored", "lets a plain session up where BGPsec is required",
       misjudge_open([](Peering& peering, Open&) { peering.require_bgpsec = false; })},
  };
}

std::vector<Defect> opening_defects() {
  return {
      {"bare-open-read-as-role", "takes an OPEN with no capabilities for role Provider",
       misjudge_open([](Peering&, Open& open) {
         if (open.capabilities.empty()) {
           open.capabilities.push_back({capability::role, {code(Role::provider)}});
         }
       })},
      {"role-mismatch-accepted", "does not compare roles",
       misjudge_open([](Peering& peering, Open&) { peering.roles = peering.strict_roles; })},
      {"only-first-role-read", "does not notice a second, different role",
       misjudge_open([](Peering&, Open& open) {
         const std::vector<Role> roles = open.roles();
         if (!roles.empty()) {
           remove(open, capability::role);
           open.capabilities.push_back({capability::role, {code(roles[0])}});
         }
       })},
      {"strict-roles-ignored", "accepts a neighbour with no role in strict mode",
       misjudge_open([](Peering& peering, Open&) { peering.strict_roles = false; })},
      {"role-not-advertised", "keeps its role to itself",
       alter_open([](Open& open, const Profile&) { remove(open, capability::role); })},
      {"as-zero-open-accepted", "takes AS 0 in an OPEN for the configured AS",
       wrap(&Behaviour::check_open,
            [](const auto& check, const Peering& peering, const Open& sent, const Open& received) {
              return received.as() == as_zero ? std::nullopt : check(peering, sent, received);
            })},
      {"open-with-global-as", "opens with the global AS although a local AS is set",
       set(&Behaviour::opening_ases,
           [](const Peering& peering) {
             return std::vector{peering.external() ? peering.public_as() : peering.global_as};
           })},
      {"no-fallback-as", "never tries its other AS",
       wrap(&Behaviour::opening_ases,
            [](const auto& ases, const Peering& peering) {
              return std::vector{ases(peering).front()};
            })},
      {"ibgp-old-as-refused", "refuses an iBGP neighbour that is still in the old AS",
       misjudge_open([](Peering& peering, Open&) {
         if (peering.internal() && peering.migration && peering.migration->dual_as) {
           peering.migration.reset();
           peering.remote_as = peering.global_as;
         }
       })},
      {"extended-messages-assumed", "sends over 4,096 octets to any neighbour",
       mishear([](Open& open, const Profile&) {
         open.capabilities.push_back({capability::extended_message, {}});
       })},
      {"extended-messages-always-accepted", "reads over 4,096 octets without having offered to",
       set(&Behaviour::max_receive_size, [](const Open&) { return max_extended_message_size; })},
  };
}

}  // namespace pathproof
