#include "harness/cli/check.h"

#include "harness/cli/json_text.h"
#include "harness/files/fields.h"
#include "harness/formats/rpki_file.h"
#include "harness/judge/inspection.h"
#include "harness/language/readers.h"
#include "speakers/net/parallel.h"

namespace pathproof {
namespace {

Circumstances::Tie tie_from(std::string_view text) {
  const std::size_t equals = text.find('=');
  Circumstances::Tie tie{.relation = keyword_from<Relation>(text.substr(equals + 1))};
  if (equals != std::string_view::npos) {
    const std::size_t colon = std::min(text.find(':'), equals);
    tie.sender = asn_from(text.substr(0, colon));
    if (colon < equals) {
      tie.receiver = asn_from(text.substr(colon + 1, equals - colon - 1));
    }
  }
  return tie;
}

Circumstances circumstances_of(const CheckOptions& options) {
  Circumstances given{.profile = profile_from(options.profile),
                      .two_octet = options.two_octet,
                      .confederation = options.confederation};
  given.profile.bgpsec_attribute = static_cast<std::uint8_t>(options.bgpsec_attribute);
  given.profile.bgpsec_capability = static_cast<std::uint8_t>(options.bgpsec_capability);
  if (!options.sender_as.empty()) {
    given.sender_as = asn_from(options.sender_as);
  }
  if (!options.receiver_as.empty()) {
    given.receiver_as = asn_from(options.receiver_as);
  }
  std::ranges::transform(options.relations, std::back_inserter(given.ties), tie_from);
  return given;
}

std::string as_or(std::optional<Asn> as, const char* unknown) {
  return as ? to_string(*as) : unknown;
}

std::string route_json(const InspectedMessage& message, const InspectedRoute& route) {
  std::string line = fmt::format(
      R"({{"prefix": "{}", "sender_as": {}, "receiver_as": {}, "frame": {}, "sender": "{}", "as_path": "{}", "secure_path": {})",
      route.prefix, as_or(message.sender_as, "null"), as_or(message.receiver_as, "null"),
      message.frame, message.sender, route.as_path, json_or_null(route.secure_path));
  for (const auto& [name, each] :
       {std::pair("bgpsec", &route.bgpsec), {"aspa", &route.aspa}, {"origin", &route.origin}}) {
    line += fmt::format(R"(, "{0}": {1}, "{0}_reason": {2})", name, json_or_null(each->verdict),
                        json_string(each->reason));
  }

  std::vector<std::string> breaches;
  breaches.reserve(message.breaches.size());
  for (const Breach& breach : message.breaches) {
    breaches.push_back(fmt::format(R"({{"requirement": "{}", "text": {}}})", breach.requirement,
                                   json_string(breach.text)));
  }
  return line + fmt::format(", \"breaches\": [{}]}}\n", joined(breaches, ", "));
}

std::string place(const InspectedMessage& message) {
  return fmt::format("frame {}  AS {} -> AS {}", message.frame, as_or(message.sender_as, "?"),
                     as_or(message.receiver_as, "?"));
}

std::string route_text(const InspectedMessage& message, const InspectedRoute& route) {
  std::string text = fmt::format("{}  {}  path {}\n", place(message), route.prefix,
                                 route.secure_path.empty() ? route.as_path : route.secure_path);
  for (const auto& [name, each] :
       {std::pair("bgpsec", &route.bgpsec), {"aspa", &route.aspa}, {"origin", &route.origin}}) {
    text += fmt::format("  {:6}  {:9}  {}\n", name, each->verdict.empty() ? "-" : each->verdict,
                        each->reason);
  }
  return text;
}

// JSON has a line for each route only, so a breach without one goes to the other stream.
void print_breaches(const InspectedMessage& message, bool json) {
  if (json && !message.routes.empty()) {
    return;
  }
  for (const Breach& breach : message.breaches) {
    fmt::print(json ? stderr : stdout, "{}  BREACH {}: {}\n", place(message), breach.requirement,
               breach.text);
  }
}

struct CheckTotals {
  std::size_t messages = 0;
  std::size_t routes = 0;
  std::size_t breaches = 0;
  std::size_t faulty = 0;
};

void print_messages(std::span<const InspectedMessage> messages, const CheckOptions& options,
                    CheckTotals& totals) {
  std::vector<std::string> texts(messages.size());
  parallel_for(messages.size(), options.jobs, [&](std::size_t i) {
    for (const InspectedRoute& route : messages[i].routes) {
      texts[i] += (options.json ? route_json : route_text)(messages[i], route);
    }
  });

  for (std::size_t i = 0; i < messages.size(); ++i) {
    fmt::print("{}", texts[i]);
    print_breaches(messages[i], options.json);
    ++totals.messages;
    totals.routes += messages[i].routes.size();
    totals.breaches += messages[i].breaches.size();
    totals.faulty += messages[i].faulty() ? 1 : 0;
  }
}

}  // namespace

int check_command(const CheckOptions& options) {
  RecordedSessions sessions(circumstances_of(options));
  const RpkiTables rpki(load_rpki({options.rpki}));

  CheckTotals totals;
  read_recording(options.capture, [&](const Recording& part) {
    inspect(part, sessions, rpki, options.jobs, [&](std::span<const InspectedMessage> messages) {
      print_messages(messages, options, totals);
    });
    warn_of_gaps(part, options.capture);
    return true;
  });

  if (totals.messages == 0) {
    throw file_error(options.capture, "there is no BGP message in it");
  }
  if (!options.json) {
    fmt::print(
        "\n{} routes in {} messages; {} breaches; {} messages with a breach or a bad verdict\n",
        totals.routes, totals.messages, totals.breaches, totals.faulty);
  }
  return totals.faulty > 0 ? exit_failed : exit_passed;
}

}  // namespace pathproof
