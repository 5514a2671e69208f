// pathproof-bench: the pieces that ci/bench cannot time through the command line.
//
//   sign fresh|reused THREADS   prints four-hop UPDATEs a CPU second, then a second
//   aspa                        prints paths a second, with 100,000 ASPAs
//   capture KEYS PCAPNG JSON    writes 20,000 four-hop UPDATEs and their keys
#include "harness/files/output.h"
#include "harness/formats/pcapng.h"
#include "harness/formats/rpki_json.h"
#include "harness/load/table.h"
#include "harness/load/usage.h"
#include "speakers/net/event_loop.h"
#include "speakers/net/parallel.h"
#include "speakers/rules/negotiation.h"

namespace pathproof {
namespace {

constexpr Asn sender{64497};
constexpr Asn receiver{64500};
constexpr std::size_t hops = 4;
constexpr std::size_t usual_routes = 20'000;
constexpr std::size_t usual_keys = 12;

RouteTable signed_table(std::size_t routes, std::size_t keys, bool fresh_nonces) {
  return make_table({.fresh_nonces = fresh_nonces,
                     .routes = routes,
                     .shortest_path = hops,
                     .longest_path = hops,
                     .ases = keys - 1},
                    sender, {}, 1);
}

Bytes update_for(const TableRoute& route, const RouteTable& table) {
  return table_update(route, table.keys,
                      {{}, {.local_as = sender, .peer_as = receiver, .four_octet = true}},
                      ipv4_address(1));
}

void sign(bool fresh_nonces, std::size_t threads) {
  const RouteTable table =
      signed_table(usual_routes * (fresh_nonces ? 2 : 20), usual_keys, fresh_nonces);
  const double cpu_before = own_usage().cpu_seconds;
  const auto start = Clock::now();
  parallel_for(table.routes.size(), threads,
               [&](std::size_t i) { update_for(table.routes[i], table); });

  const auto count = static_cast<double>(table.routes.size());
  fmt::print("{:.0f} {:.0f}\n", count / (own_usage().cpu_seconds - cpu_before),
             count / seconds_between(start, Clock::now()));
}

// Four-hop paths that climb, so that no look-up is skipped.
void aspa() {
  constexpr std::size_t records = 100'000;
  constexpr std::size_t paths = 1'000'000;
  constexpr int rounds = 10;
  const RouteTable table = make_table({.is_signed = false,
                                       .routes = paths,
                                       .shortest_path = hops,
                                       .longest_path = hops,
                                       .ases = records},
                                      sender, {}, 1);
  const AspaTable aspas(table.rpki.aspas, Family::ipv4);
  std::vector<AsPath> as_paths;
  as_paths.reserve(paths);
  for (const TableRoute& route : table.routes) {
    as_paths.push_back({{{SegmentType::sequence, route.path}}});
  }

  std::size_t valid = 0;
  const auto start = Clock::now();
  for (int round = 0; round < rounds; ++round) {
    for (const AsPath& path : as_paths) {
      valid += verify_aspa(path, {AspaDirection::upstream, sender, {}}, aspas).verdict ==
                       AspaVerdict::valid
                   ? 1
                   : 0;
    }
  }
  if (valid != paths * rounds) {
    throw std::logic_error("the paths are not all Valid");
  }
  fmt::print("{:.0f}\n", static_cast<double>(valid) / seconds_between(start, Clock::now()));
}

void capture(std::size_t keys, const fs::path& pcapng, const fs::path& json) {
  const RouteTable table = signed_table(usual_routes, keys, true);
  Trace trace;
  const std::size_t connection =
      trace.open({0, {}, {Endpoint{ipv4_address(1), 1024}, {ipv4_address(2), bgp_port}}, 0});
  const Peering peering{.bgpsec_send = both_families, .bgpsec_receive = both_families};
  trace.record(connection, 0, EventKind::message, encode_open(make_open(peering, sender, 1)));
  trace.record(connection, 1, EventKind::message, encode_open(make_open(peering, receiver, 2)));
  for (const TableRoute& route : table.routes) {
    trace.record(connection, 0, EventKind::message, update_for(route, table));
  }
  write_file(pcapng, as_text(to_pcapng(trace)));
  write_file(json, to_rpki_json(table.rpki));
}

void run(const std::vector<std::string>& words) {
  if (words.size() == 3 && words[0] == "sign") {
    sign(words[1] == "fresh", std::stoul(words[2]));
  } else if (words.size() == 1 && words[0] == "aspa") {
    aspa();
  } else if (words.size() == 4 && words[0] == "capture") {
    capture(std::stoul(words[1]), words[2], words[3]);
  } else {
    throw std::invalid_argument("this program is for ci/bench");
  }
}

}  // namespace
}  // namespace pathproof

int main(int argc, char** argv) {
  try {
    pathproof::run({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "pathproof-bench: %s\n", error.what());
    return 2;
  }
}
