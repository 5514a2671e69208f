// Defects in communities, MULTI_EXIT_DISC, LOCAL_PREF, the next hop and the Partial bit.
#include "speakers/defects/kinds.h"
#include "speakers/router/route.h"

namespace pathproof {
namespace {

// Acts on a well-known community as if it were another.
Inflict takes_community(Community known, Community mistaken_for) {
  return wrap(&Behaviour::communities_allow,
              [=](const auto& allow, PathAttributes attributes, const Peering& to) {
                std::ranges::replace(attributes.communities, known, mistaken_for);
                return allow(attributes, to);
              });
}

// Changes both routes before they are compared.
Inflict compares_after(const std::function<void(Route&)>& change) {
  return wrap(&Behaviour::prefers, [=](const auto& prefers, Route one, Route other) {
    change(one);
    change(other);
    return prefers(one, other);
  });
}

bool differ_in_med_only(const Route& before, const Route& after) {
  PathAttributes with_old_med = after.attributes;
  with_old_med.med = before.attributes.med;
  return before.from == after.from && before.attributes.med != after.attributes.med &&
         before.attributes == with_old_med;
}

Inflict reads_large_communities(const std::function<void(Update&, ByteView value)>& change) {
  return wrap(&Behaviour::decode,
              [=](const auto& decode, ByteView message, const Dialect& dialect) {
                Update update = decode(message, dialect);
                const UpdateFrame frame = decode_update_frame(message);
                if (const Attribute* large = frame.find(attribute::large_communities)) {
                  change(update, large->value);
                }
                return update;
              });
}

}  // namespace

std::vector<Defect> attribute_defects() {
  return {
      {"no-export-ignored", "sends a route with NO_EXPORT to another AS",
       takes_community(no_export, {})},
      {"no-export-stops-at-member", "keeps a route with NO_EXPORT from other Member-ASes",
       takes_community(no_export, no_export_subconfed)},
      {"no-advertise-crosses-ibgp", "takes NO_ADVERTISE for NO_EXPORT_SUBCONFED",
       takes_community(no_advertise, no_export_subconfed)},
      {"subconfed-crosses-members", "takes NO_EXPORT_SUBCONFED for NO_EXPORT",
       takes_community(no_export_subconfed, no_export)},
      {"first-community-only", "looks for a well-known community in the first place alone",
       wrap(&Behaviour::communities_allow,
            [](const auto& allow, PathAttributes attributes, const Peering& to) {
              attributes.communities.resize(1);
              return allow(attributes, to);
            })},
      {"large-community-repeated", "passes a repeated large community on twice",
       reads_large_communities([](Update& update, ByteView value) {
         if (!update.malformed) {
           update.attributes.large_communities = decode_large_communities(value);
         }
       })},
      {"large-community-any-length", "takes a route whose large communities are cut short",
       reads_large_communities([](Update& update, ByteView) { update.malformed.reset(); })},
      {"partial-bit-cleared", "clears the Partial bit of an attribute that it knows",
       before_extending([](OutgoingRoute& route) { route.attributes.partial.clear(); })},
      {"med-crosses-as", "passes one AS's MULTI_EXIT_DISC to another",
       set(&Behaviour::passes_med, [](const Peering&) { return true; })},
      {"med-signed", "compares MULTI_EXIT_DISC as a signed number",
       compares_after([](Route& route) {
         constexpr std::uint32_t sign = 0x8000'0000;
         route.attributes.med = route.attributes.med.value_or(0) ^ sign;
       })},
      {"missing-med-is-worst", "prefers any MULTI_EXIT_DISC to none",
       compares_after(
           [](Route& route) { route.attributes.med = route.attributes.med.value_or(UINT32_MAX); })},
      {"med-change-not-readvertised", "tells no neighbour when only a MULTI_EXIT_DISC has changed",
       wrap(&Behaviour::readvertises,
            [](const auto& readvertises, const Route& before, const Route& after) {
              return !differ_in_med_only(before, after) && readvertises(before, after);
            })},
      {"local-pref-unused", "chooses a route without regard to LOCAL_PREF",
       compares_after([](Route& route) { route.attributes.local_pref.reset(); })},
      {"foreign-next-hop", "gives an external neighbour a next hop that is not on their link",
       wrap(&Behaviour::encode,
            [](const auto& encode, const Prefix& prefix, const PathAttributes& attributes,
               Address next_hop, const Dialect& dialect) {
              next_hop.octets[1] ^= dialect.external ? UINT8_MAX : 0;
              return encode(prefix, attributes, next_hop, dialect);
            })},
  };
}

}  // namespace pathproof
