#include "speakers/program/config_settings.h"

#include <cstring>
#include <fstream>

#include "speakers/crypto/pem.h"
#include "speakers/defects/defects.h"

namespace pathproof {
namespace {

using Words = ConfigWords;

auto read_key_file(Words& words, const ConfigDraft& draft, auto parse) {
  const std::filesystem::path path = draft.folder / words.word("a file");
  try {
    return parse(read_text_file(path));
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format("{}: {}", path.string(), error.what()));
  }
}

void read_key(Words& words, ConfigDraft& draft) {
  const Asn as = words.as();
  const PrivateKey key = read_key_file(words, draft, private_key_from_pem);
  if (!draft.router.private_keys.emplace(as, key.scalar()).second) {
    throw std::invalid_argument(fmt::format("AS {} has a key already", as));
  }
}

void read_public_key(Words& words, ConfigDraft& draft) {
  const Asn as = words.as();
  draft.config.records.keys.insert(read_key_file(
      words, draft, [as](std::string_view text) { return router_key_from_pem(text, as); }));
}

void read_roa(Words& words, ConfigDraft& draft) {
  const Prefix prefix = words.prefix();
  const Asn as = words.as(true);
  const auto longest = static_cast<std::uint8_t>(
      words.more() ? words.number(prefix.length, max_length_of(prefix.family())) : prefix.length);
  draft.config.records.roas.insert({prefix, longest, as});
}

void read_aspa(Words& words, ConfigDraft& draft) {
  const Asn customer = words.as();
  std::set<Asn> providers{words.as(true)};
  while (words.more()) {
    providers.insert(words.as(true));
  }
  draft.config.records.unite({{customer, {}}, {providers.begin(), providers.end()}});
}

void read_router_id(Words& words, ConfigDraft& draft) {
  const Address address = words.address();
  if (address.family != Family::ipv4 || address == Address()) {
    throw std::invalid_argument("a router-id is an IPv4 address other than 0.0.0.0");
  }
  draft.router.identifier = Reader(address.view(), "the address").u32();
}

template <Endpoint SpeakerConfig::* Which>
void read_cache(Words& words, ConfigDraft& draft) {
  Endpoint& cache = draft.config.speaker.*Which;
  cache = words.endpoint();
  cache.port = cache.port == 0 ? rtr_port : cache.port;
}

void add_rejected(Words& words, std::vector<VerdictKind>& rejected) {
  const std::vector<bool> given =
      words.choices({"aspa-invalid", "origin-invalid", "bgpsec-not-valid"});
  std::ranges::copy_if(all_verdict_kinds, std::back_inserter(rejected),
                       [&](VerdictKind kind) { return given[code(kind)]; });
}

void read_profile(Words& words, ConfigDraft& draft) {
  std::vector<std::string> revisions = keywords_of<BgpsecRevision>();
  std::ranges::copy(keywords_of<AspaRevision>(), std::back_inserter(revisions));
  Profile& profile = draft.config.speaker.profile;
  do {
    const std::string& name = revisions[words.choice(revisions)];
    profile.bgpsec = parse_keyword<BgpsecRevision>(name).value_or(profile.bgpsec);
    profile.aspa = parse_keyword<AspaRevision>(name).value_or(profile.aspa);
  } while (words.more());
}

void read_defect(Words& words, ConfigDraft& draft) {
  std::string& name = draft.config.speaker.defect;
  if (!name.empty()) {
    throw std::invalid_argument("a router has one defect or one quirk, not both");
  }
  name = words.word("a name");
  behaviour_with(name);
}

void read_neighbour(Words& words, ConfigDraft& draft) {
  SessionConfig session{.id = {static_cast<std::uint32_t>(draft.neighbours.size())},
                        .neighbour = words.word("a name")};
  draft.neighbours.push_back({.session = std::move(session)});
}

void read_local_as(Words& words, NeighbourDraft& draft) {
  const Asn as = words.as();
  const std::vector<bool> given =
      words.more() ? words.choices({"no-prepend", "replace-as", "dual-as"}) : std::vector<bool>(3);
  draft.session.peering.migration = {as, given[0], given[1], given[2]};
  draft.session.retry_bad_peer_as = given[2];
}

void read_next_hop(Words& words, NeighbourDraft& draft) {
  do {
    const Address address = words.address();
    if (draft.next_hops.has(address.family)) {
      throw std::invalid_argument(fmt::format("there is an {} next hop already", address.family));
    }
    draft.next_hops.add(address.family);
    (address.family == Family::ipv4 ? draft.session.ipv4_next_hop : draft.session.ipv6_next_hop) =
        address;
  } while (words.more());
}

void read_bgpsec(Words& words, NeighbourDraft& draft) {
  const std::vector<bool> given = words.choices(
      {"send", "send-ipv4", "send-ipv6", "receive", "receive-ipv4", "receive-ipv6", "none"});
  if (given.back() && std::count(given.begin(), given.end(), true) > 1) {
    throw std::invalid_argument("'none' cannot stand beside an offer");
  }
  draft.session.peering.bgpsec_send = {given[0] || given[1], given[0] || given[2]};
  draft.session.peering.bgpsec_receive = {given[3] || given[4], given[3] || given[5]};
}

void read_families(Words& words, NeighbourDraft& draft) {
  const std::vector<bool> given = words.choices(keywords_of<Family>());
  draft.session.peering.families = {given[0], given[1]};
}

void read_hold_time(Words& words, NeighbourDraft& draft) {
  const std::uint32_t seconds = words.number(0, UINT16_MAX);
  if (seconds == 1 || seconds == 2) {
    throw std::invalid_argument("a hold time is 0, or at least 3 seconds (RFC 4271 §4.2)");
  }
  draft.session.peering.hold_time = static_cast<std::uint16_t>(seconds);
}

template <bool Peering::* Flag>
void read_flag(Words& words, NeighbourDraft& draft) {
  draft.session.peering.*Flag = words.flag();
}

template <std::uint8_t Profile::* CodePoint>
void read_code_point(Words& words, ConfigDraft& draft) {
  draft.config.speaker.profile.*CodePoint = static_cast<std::uint8_t>(words.number(1, UINT8_MAX));
}

}  // namespace

const std::vector<ConfigSetting<ConfigDraft>>& router_settings() {
  using Draft = ConfigDraft;
  static const std::vector<ConfigSetting<Draft>> all{
      {"as", "AS", "Its AS; in a confederation, its Member-AS",
       [](Words& words, Draft& draft) { draft.as = words.as(); }},
      {"confederation", "AS", "The confederation that it is in",
       [](Words& words, Draft& draft) { draft.confederation = words.as(); }},
      {"address", "ADDRESS", "Its own address on every session",
       [](Words& words, Draft& draft) { draft.address = words.address(); }},
      {"port", "PORT", "The TCP port of both ends of every session [179]",
       [](Words& words, Draft& draft) {
         draft.port = static_cast<std::uint16_t>(words.number(1, UINT16_MAX));
       }},
      {"router-id", "ADDRESS", "Its BGP Identifier [its address]", read_router_id},
      {"originate", "PREFIX", "A route of its own",
       [](Words& words, Draft& draft) { draft.config.originated.push_back(words.prefix()); }, true},
      {"key", "AS FILE", "The private key that signs for an AS, in PEM", read_key, true},
      {"public-key", "AS FILE", "A router key, as a public key or certificate in PEM",
       read_public_key, true},
      {"roa", "PREFIX AS [MAX-LENGTH]", "A ROA", read_roa, true},
      {"aspa", "CUSTOMER PROVIDER...", "An ASPA", read_aspa, true},
      {"cache", "ADDRESS [PORT]", "An RTR cache with more such records [port 8323]",
       read_cache<&SpeakerConfig::cache>},
      {"second-cache", "ADDRESS [PORT]", "Another, which is used at the same time",
       read_cache<&SpeakerConfig::second_cache>},
      {"reject", "VERDICT...", "Drop aspa-invalid, origin-invalid, bgpsec-not-valid [none]",
       [](Words& words, Draft& draft) { add_rejected(words, draft.router.rejected); }, true},
      {"reject-own", "", "Originate no route whose origin is Invalid (RFC 8481)",
       [](Words& words, Draft& draft) { draft.router.rejects_own = words.flag(); }},
      {"leaks", "", "Export every route, whatever the relations",
       [](Words& words, Draft& draft) { draft.router.leaks = words.flag(); }},
      {"profile", "REVISION...", "bgpsec-08, aspa-11 [rfc8205 aspa-27]", read_profile},
      {"bgpsec-attribute", "CODE", "The type of BGPsec_PATH [33]",
       read_code_point<&Profile::bgpsec_attribute>},
      {"bgpsec-capability", "CODE", "The code of the BGPsec capability [7]",
       read_code_point<&Profile::bgpsec_capability>},
      {"defect", "NAME", "Be wrong in a way that 'pathproof selftest --list' names", read_defect},
      {"quirk", "NAME", "Be right in another way, from the same list", read_defect},
      {"log", "LEVEL", "errors, sessions or routes [routes]",
       [](Words& words, Draft& draft) { draft.config.logging = words.keyword<Logging>(); }},
      {"neighbour", "NAME", "Starts a neighbour's settings", read_neighbour, true},
  };
  return all;
}

const std::vector<ConfigSetting<NeighbourDraft>>& neighbour_settings() {
  using Draft = NeighbourDraft;
  static const std::vector<ConfigSetting<Draft>> all{
      {"remote", "ADDRESS [PORT]", "Its address",
       [](Words& words, Draft& draft) { draft.session.remote = words.endpoint(); }},
      {"remote-as", "AS", "Its AS",
       [](Words& words, Draft& draft) { draft.session.peering.remote_as = words.as(); }},
      {"local", "ADDRESS [PORT]", "Our address [the router's]",
       [](Words& words, Draft& draft) { draft.session.local = words.endpoint(); }},
      {"local-as", "AS [OPTION...]", "The old AS, with no-prepend, replace-as, dual-as (RFC 7705)",
       read_local_as},
      {"passive", "", "Only listen [listen and connect]",
       [](Words& words, Draft& draft) { draft.session.passive = words.flag(); }},
      {"kind", "KIND", "external, confederation or internal [by its AS]",
       [](Words& words, Draft& draft) {
         draft.session.peering.kind =
             static_cast<SessionKind>(words.choice({"external", "confederation", "internal"}));
       }},
      {"relation", "RELATION", "It is a customer, provider, peer, route-server, rs-client [none]",
       [](Words& words, Draft& draft) {
         draft.session.peering.neighbour = words.keyword<Relation>();
       }},
      {"aspa-direction", "DIRECTION", "upstream or downstream [by the relation]",
       [](Words& words, Draft& draft) {
         draft.session.peering.aspa_direction = words.keyword<AspaDirection>();
       }},
      {"roles", "", "Use roles and OTC (RFC 9234)", read_flag<&Peering::roles>},
      {"strict-roles", "", "Also refuse an OPEN with no role", read_flag<&Peering::strict_roles>},
      {"transparent", "", "The route server stays out of the path",
       read_flag<&Peering::transparent>},
      {"reflector-client", "", "Reflect routes for it", read_flag<&Peering::reflector_client>},
      {"prepend", "COUNT", "Extra copies of our AS [0]",
       [](Words& words, Draft& draft) {
         draft.session.peering.prepend =
             static_cast<std::uint8_t>(words.number(0, UINT8_MAX - 1) + 1);
       }},
      {"reject-inbound", "VERDICT...", "As 'reject', for its routes alone",
       [](Words& words, Draft& draft) { add_rejected(words, draft.session.peering.rejected); },
       true},
      {"reject-egress", "", "Send it no route whose origin would be Invalid (RFC 8893)",
       read_flag<&Peering::rejects_at_egress>},
      {"reject-as-sets", "", "Use no route of it that has an AS_SET (RFC 9774)",
       read_flag<&Peering::rejects_as_sets>},
      {"private-ases", "ACTION", "keep, remove or replace them in the paths that it gets [keep]",
       [](Words& words, Draft& draft) {
         draft.session.peering.private_ases = words.keyword<PrivateAses>();
       }},
      {"allowas-in", "COUNT", "How often its paths may hold our AS [0]",
       [](Words& words, Draft& draft) {
         draft.session.peering.allowas_in =
             static_cast<std::uint8_t>(words.number(0, max_allowas_in));
       }},
      {"families", "FAMILY...", "[ipv4 ipv6]", read_families},
      {"multicast", "", "Also carry each family's multicast routes",
       read_flag<&Peering::multicast>},
      {"next-hop", "ADDRESS...", "One for each family [our address]", read_next_hop, true},
      {"bgpsec", "OFFER...",
       "none, or send and receive, also with -ipv4 or -ipv6 [receive; send with a key]",
       read_bgpsec},
      {"require-bgpsec", "", "Refuse a session without BGPsec",
       read_flag<&Peering::require_bgpsec>},
      {"accept-pcount-zero", "", "Let its own segment have pCount 0 [of a transparent server]",
       read_flag<&Peering::accept_pcount_zero>},
      {"extended-messages", "", "Offer RFC 8654", read_flag<&Peering::extended_messages>},
      {"hold-time", "SECONDS", "[90]", read_hold_time},
      {"route-refresh", "", "Offer RFC 2918", read_flag<&Peering::route_refresh>},
      {"graceful-restart", "SECONDS", "Offer RFC 4724, with this Restart Time",
       [](Words& words, Draft& draft) {
         draft.session.peering.restart_time = words.number(0, max_restart_time);
       }},
      {"delay", "MILLISECONDS", "Hold each message back, in both directions [0]",
       [](Words& words, Draft& draft) {
         draft.session.delay_ms = static_cast<std::uint16_t>(words.number(0, UINT16_MAX));
       }},
      {"observer", "", "Send it every route, with the verdicts as communities",
       [](Words& words, Draft& draft) { draft.session.to_observer = words.flag(); }},
      {"number", "NUMBER", "The session's number in those communities [its place in the file]",
       [](Words& words, Draft& draft) {
         draft.session.id.link = words.number(1, tag::max_session) - 1;
       }},
  };
  return all;
}

std::string read_text_file(const std::filesystem::path& path) {
  constexpr std::size_t max_size = 16 * mebibyte;
  constexpr std::size_t chunk_size = 4096;
  std::ifstream file(path, std::ios::binary);
  std::string text;
  std::array<char, chunk_size> chunk{};
  while (file && text.size() <= max_size) {
    file.read(chunk.data(), chunk.size());
    text.append(chunk.data(), static_cast<std::size_t>(file.gcount()));
  }

  if (text.size() > max_size) {
    throw std::invalid_argument(fmt::format("it is larger than {} MiB", max_size / mebibyte));
  }
  if (!file.eof()) {
    throw std::invalid_argument(fmt::format("cannot read it: {}", std::strerror(errno)));
  }
  return text;
}

}  // namespace pathproof
