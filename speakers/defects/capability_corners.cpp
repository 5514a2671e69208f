// Mistakes in reading a neighbour's capabilities that an ordinary OPEN does not show.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

constexpr std::uint8_t capability_version_bits = 0xF0;

bool is_bgpsec_offer(const Capability& each, const Profile& profile) {
  return each.code == profile.bgpsec_capability && each.value.size() == bgpsec_capability_size;
}

void drop_offers_with_spare_bits(Open& open, const Profile& profile) {
  std::erase_if(open.capabilities, [&](const Capability& each) {
    return is_bgpsec_offer(each, profile) && (each.value[0] & bgpsec_capability_unassigned) != 0;
  });
}

void let_later_versions_overwrite(Open& open, const Profile& profile) {
  const auto slot = [](const Capability& each) {
    return std::tuple(each.value[0] & code(Direction::send), each.value[1], each.value[2]);
  };

  std::vector<Capability> kept;
  for (const Capability& each : open.capabilities) {
    if (is_bgpsec_offer(each, profile) && (each.value[0] & capability_version_bits) != 0) {
      std::erase_if(kept, [&](const Capability& earlier) {
        return is_bgpsec_offer(earlier, profile) && slot(earlier) == slot(each);
      });
    }
    kept.push_back(each);
  }
  open.capabilities = std::move(kept);
}

void pool_offered_directions(Open& open, const Profile& profile) {
  const Families sends = open.bgpsec(Direction::send, profile);
  const Families receives = open.bgpsec(Direction::receive, profile);
  for (const Family family : all_families) {
    if (receives.has(family) && sends.any()) {
      open.capabilities.push_back(bgpsec_capability(Direction::send, family, profile));
    }
    if (sends.has(family) && receives.any()) {
      open.capabilities.push_back(bgpsec_capability(Direction::receive, family, profile));
    }
  }
}

Open with_earlier_offers(const decltype(Behaviour::read_open)& read, Open received,
                         const Open& earlier, const Profile& profile) {
  for (const Capability& each : earlier.capabilities) {
    if (is_bgpsec_offer(each, profile) && std::ranges::count(received.capabilities, each) == 0) {
      received.capabilities.push_back(each);
    }
  }
  return read(std::move(received), earlier, profile);
}

void keep_first_role_only(Open& open, const Profile& /*profile*/) {
  std::vector<Capability> kept;
  for (const Capability& each : open.capabilities) {
    if (each.code != capability::role ||
        std::ranges::count(kept, capability::role, &Capability::code) == 0) {
      kept.push_back(each);
    }
  }
  open.capabilities = std::move(kept);
}

}  // namespace

std::vector<Defect> capability_corner_defects() {
  return {
      // RFC 8205 §2.1
      {"capability-spare-bits-must-be-zero",
       "Disregards a BGPsec capability that has an unassigned bit set.",
       misread_neighbour_open(drop_offers_with_spare_bits)},
      // RFC 8205 §2.1 and §2.2
      {"later-capability-version-cancels-zero",
       "Forgets an offer of BGPsec version 0 when another version follows it in the OPEN.",
       misread_neighbour_open(let_later_versions_overwrite)},
      // RFC 8205 §2.2
      {"bgpsec-capability-outlives-session",
       "Credits a neighbour with the BGPsec capabilities of its earlier sessions.",
       wrap(&Behaviour::read_open, with_earlier_offers)},
      // RFC 8205 §2.2
      {"capability-directions-pooled-across-families",
       "Applies each direction that a neighbour offers to all of its BGPsec families.",
       misread_neighbour_open(pool_offered_directions)},
      // RFC 9234 §4.2
      {"only-first-role-capability-read",
       "Checks the first Role capability in an OPEN and overlooks any that contradict it.",
       misread_neighbour_open(keep_first_role_only)},
  };
}

}  // namespace pathproof
