// <load>
#include <charconv>
#include <cmath>

#include "harness/language/readers.h"

namespace pathproof {
namespace {

constexpr std::uint32_t max_routes = 4'000'000;
constexpr std::uint32_t max_ases = 200'000;

std::pair<std::size_t, std::size_t> range_from(std::string_view text) {
  const std::size_t dash = text.find('-');
  const std::size_t least = number_from(trimmed(text.substr(0, dash)), max_load_path_length);
  const std::size_t most = number_from(trimmed(text.substr(dash + 1)), max_load_path_length);
  if (least < 1 || least > most) {
    throw std::invalid_argument("a path length is N or MIN-MAX, from 1 up");
  }
  return {least, most};
}

double share_from(std::string_view text) {
  double share = -1;
  if (std::from_chars(text.begin(), text.end(), share).ptr != text.end() || std::isnan(share) ||
      share < 0 || share > 1) {
    throw std::invalid_argument(fmt::format("'{}' is not a share from 0 to 1, such as 0.05", text));
  }
  return share;
}

void read_table(const Fields& fields, Load& load) {
  const auto count = [&](const char* name, std::uint32_t max, std::uint32_t otherwise) {
    const auto number =
        fields.get(name, [&](std::string_view text) { return number_from(text, max); });
    if (number == 0U) {
      fields.error(name, "this must be at least 1");
    }
    return number.value_or(otherwise);
  };
  constexpr std::uint32_t usual_routes = 10'000;
  constexpr std::uint32_t usual_ases = 12;
  constexpr std::size_t usual_length = 4;

  load.routes = count("routes", max_routes, fields.has("mrt") ? max_routes : usual_routes);
  load.ases = count("ases", max_ases, usual_ases);
  std::tie(load.shortest_path, load.longest_path) =
      fields.get("path-length", range_from).value_or(std::pair(usual_length, usual_length));
  load.invalid_share = fields.get("invalid", share_from).value_or(0);
  load.seed = fields.number<std::uint32_t>("seed").value_or(1);
  load.family = fields.keyword<Family>("family").value_or(Family::ipv4);

  if (!fields.has("mrt")) {
    if (load.ases < load.longest_path) {
      fields.error("ases", "there must be at least as many ASes as the longest path has");
    }
    return;
  }
  if (const auto file = fields.file("mrt")) {
    load.mrt = fs::absolute(*file);
  }
  if (fields.has("ases") || fields.has("path-length")) {
    fields.error("mrt", "the file gives the paths, so 'ases' and 'path-length' have no place");
  }
}

}  // namespace

void read_load(const Fields& fields, const Reading& reading) {
  const auto choice = [&](const char* name, const std::vector<std::string>& choices) {
    return fields.get(name, [&](std::string_view word) { return choice_from(word, choices); })
        .value_or(0);
  };
  Load load{.is_signed = choice("kind", {"signed", "plain"}) == 0,
            .fresh_nonces = choice("nonces", {"reused", "fresh"}) == 1};
  read_table(fields, load);

  const auto in = reading.names.session(fields, "at", "from");
  const auto out = reading.names.session(fields, "at", "to");
  if (!in || !out) {
    return;
  }
  load.feeder = in->twin();
  load.sink = out->twin();

  const Topology& topology = *reading.names.topology();
  const auto is_ordinary = [&](SessionId own) {
    const Peering& peering = topology.end(own).peering;
    return peering.neighbour == Relation::customer && !peering.migration &&
           !peering.confederation && peering.prepend == 1 &&
           !topology.router_at(own.twin()).under_test &&
           topology.sessions_of(topology.end(own.twin()).router).size() == 1;
  };
  const RouterSpec& router = topology.router_at(*in);
  if (!router.under_test || !router.rejected.empty() ||
      topology.sessions_of(topology.end(*in).router).size() != 2 || *in == *out ||
      !is_ordinary(*in) || !is_ordinary(*out)) {
    fields.error(
        {},
        "a load goes through a router under test that rejects nothing and has just two neighbours, "
        "both ordinary customers with no other link");
  }
  if (reading.scenario.profile != Profile()) {
    fields.error({}, "a load is for the default profile");
  }

  Check check = read_blank_check(fields, reading.catalogue);
  check.alternatives = {ExpectSession{*in, true}};
  check.load = std::move(load);
  reading.add(std::move(check));
}

}  // namespace pathproof
