#include "speakers/program/config_file.h"

#include "speakers/program/config_settings.h"
#include "speakers/rules/aspa.h"

namespace pathproof {
namespace {

void demand(bool holds, const std::string& cause) {
  if (!holds) {
    throw std::invalid_argument(cause);
  }
}

template <class Draft>
const ConfigSetting<Draft>* find_setting(const std::vector<ConfigSetting<Draft>>& settings,
                                         std::string_view name) {
  const auto found = std::ranges::find(settings, name, &ConfigSetting<Draft>::name);
  return found == settings.end() ? nullptr : &*found;
}

template <class Draft>
void apply_setting(const ConfigSetting<Draft>& setting, ConfigWords& words, Draft& draft) {
  demand(draft.given.insert(setting.name).second || setting.repeats,
         fmt::format("'{}' is set twice", setting.name));
  setting.read(words, draft);
  words.expect_end();
}

void read_line(std::string_view line, ConfigDraft& draft) {
  ConfigWords words(line);
  if (!words.more()) {
    return;
  }
  const std::string written = words.word("a setting");
  const std::string name = written == "neighbor" ? "neighbour" : written;
  if (const auto* setting = find_setting(router_settings(), name)) {
    apply_setting(*setting, words, draft);
    return;
  }

  const auto* setting = find_setting(neighbour_settings(), name);
  demand(setting != nullptr,
         fmt::format("'{:.60}' is no setting; 'pathproof-speaker --help' lists them", name));
  demand(!draft.neighbours.empty(), fmt::format("'{}' belongs after a 'neighbour' line", name));
  apply_setting(*setting, words, draft.neighbours.back());
}

void complete_addresses(NeighbourDraft& neighbour, ConfigDraft& draft) {
  SessionConfig& session = neighbour.session;
  demand(neighbour.has("remote"), "it needs 'remote'");
  demand(neighbour.has("local") || draft.address, "it needs 'local', or the router an 'address'");
  if (!neighbour.has("local")) {
    session.local.address = *draft.address;
  }
  for (Endpoint* end : {&session.local, &session.remote}) {
    end->port = end->port == 0 ? draft.port : end->port;
    demand(end->address != Address{end->address.family},
           fmt::format("{} cannot be the end of a session", end->address));
  }
  const Address& local = session.local.address;
  demand(local.family == session.remote.address.family,
         "its address and ours are of different families");
  demand(session.local != session.remote, "its address and port are our own");
  session.listens = true;
  session.peering.transport = local.family;

  const bool ipv4 = local.family == Family::ipv4;
  if (draft.router.identifier == 0) {
    demand(ipv4, "over IPv6, the router needs a 'router-id'");
    draft.router.identifier = Reader(local.view(), "the address").u32();
  }
  if (!neighbour.next_hops.ipv4) {
    session.ipv4_next_hop = ipv4 ? local : ipv4_address(draft.router.identifier);
  }
  if (!neighbour.next_hops.ipv6) {
    session.ipv6_next_hop = ipv4 ? mapped_into_ipv6(local) : local;
  }
}

void complete_peering(NeighbourDraft& neighbour, const ConfigDraft& draft) {
  Peering& peering = neighbour.session.peering;
  demand(neighbour.has("remote-as"), "it needs 'remote-as'");
  peering.profile = draft.config.speaker.profile;
  peering.global_as = draft.as;
  peering.confederation = draft.confederation;
  peering.roles = peering.roles || peering.strict_roles;

  const Asn local_as = peering.migration ? peering.migration->local_as : draft.as;
  const bool either_as = peering.migration && peering.migration->dual_as;
  if (!neighbour.has("kind") &&
      (peering.remote_as == local_as || (either_as && peering.remote_as == draft.as))) {
    peering.kind = SessionKind::internal;
  }
  if (!neighbour.has("aspa-direction")) {
    peering.aspa_direction = direction_from(peering.neighbour);
  }
  if (!neighbour.has("accept-pcount-zero")) {
    peering.accept_pcount_zero = peering.behind_transparent_server();
  }
  if (!neighbour.has("bgpsec")) {
    peering.bgpsec_receive = both_families;
    peering.bgpsec_send = draft.router.private_keys.empty() ? Families() : both_families;
  }
}

// What the router would otherwise pass over in silence.
void check_peering(const Peering& peering, const RouterConfig& router) {
  const bool related = peering.neighbour != Relation::none;
  demand(!peering.migration || peering.migration->local_as != peering.global_as,
         "its 'local-as' is the router's own AS");
  demand(peering.kind != SessionKind::confederation || peering.confederation,
         "the router is in no 'confederation'");
  demand(!related || peering.external(), "only an external neighbour has a 'relation'");
  demand(!peering.roles || related, "roles need a 'relation'");
  demand(
      !peering.transparent || peering.transparent_server() || peering.behind_transparent_server(),
      "'transparent' needs the relation route-server or rs-client");
  demand(peering.private_ases == PrivateAses::keep || peering.external(),
         "private ASes are kept from external neighbours only");
  demand(!peering.reflector_client || peering.internal(), "a reflector's client must be internal");

  if (peering.bgpsec_send.any() && !peering.internal()) {
    const Asn own = peering.external() ? peering.public_as() : peering.global_as;
    for (const Asn as : {own, peering.migration ? peering.migration->local_as : own}) {
      demand(router.private_keys.contains(as),
             fmt::format("signing toward it needs a 'key' for AS {}", as));
    }
  }
}

void add_neighbour(NeighbourDraft& neighbour, ConfigDraft& draft) {
  const SessionConfig& session = neighbour.session;
  complete_addresses(neighbour, draft);
  complete_peering(neighbour, draft);
  check_peering(session.peering, draft.router);
  for (const SessionConfig& other : draft.router.sessions) {
    const bool same_ends =
        other.local == session.local && other.remote.address == session.remote.address;
    if (same_ends || other.id == session.id) {
      throw std::invalid_argument(
          fmt::format("{} has the same {}", other.neighbour, same_ends ? "address" : "number"));
    }
  }
  draft.router.sessions.push_back(session);
}

[[noreturn]] void refuse_file(const std::string& where, const std::string& cause) {
  throw ConfigError(fmt::format("{}: error: {}", where, cause));
}

}  // namespace

StandaloneConfig parse_config_file(std::string_view text, const std::filesystem::path& path) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  const auto at = [&](std::size_t line) { return fmt::format("{}:{}", path.string(), line); };
  ConfigDraft draft{.folder = path.parent_path(), .router = {.name = path.stem()}};
  text.remove_prefix(text.starts_with(byte_order_mark) ? byte_order_mark.size() : 0);

  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
    try {
      read_line(text.substr(0, end), draft);
      demand(draft.neighbours.size() <= tag::max_session, "there are too many neighbours");
    } catch (const std::invalid_argument& error) {
      refuse_file(at(line), error.what());
    }
    if (!draft.neighbours.empty() && draft.neighbours.back().line == 0) {
      draft.neighbours.back().line = line;
    }
    text.remove_prefix(end);
  }

  if (draft.as == as_zero || draft.neighbours.empty()) {
    refuse_file(path.string(), "a router needs an 'as' and at least one 'neighbour'");
  }
  for (NeighbourDraft& neighbour : draft.neighbours) {
    try {
      add_neighbour(neighbour, draft);
    } catch (const std::invalid_argument& error) {
      refuse_file(at(neighbour.line),
                  fmt::format("neighbour {}: {}", neighbour.session.neighbour, error.what()));
    }
  }
  draft.config.speaker.routers.push_back(std::move(draft.router));
  return std::move(draft.config);
}

StandaloneConfig load_config_file(const std::filesystem::path& path) {
  try {
    return parse_config_file(read_text_file(path), path);
  } catch (const std::invalid_argument& error) {
    refuse_file(path.string(), error.what());
  }
}

std::string config_file_help() {
  const auto lines = [](const auto& settings) {
    std::string text;
    for (const auto& each : settings) {
      text += fmt::format("  {:28} {}\n", fmt::format("{} {}", each.name, each.arguments),
                          each.meaning);
    }
    return text;
  };
  return fmt::format("Settings of the router:\n{}\nSettings of a neighbour:\n{}",
                     lines(router_settings()), lines(neighbour_settings()));
}

}  // namespace pathproof
