#include "harness/cli/check_listing.h"

#include "harness/cli/json_text.h"

namespace pathproof {
namespace {

// A line is built by appending, as fmt's parsing would be most of the time for a plain route.
void append_all(std::string& text, const auto&... parts) {
  (text.append(parts), ...);
}

void append_assessment_json(std::string& text, std::string_view name, const Assessment& each) {
  const char* quote = each.verdict.empty() ? "" : "\"";
  append_all(text, ", \"", name, "\": ", quote, each.verdict.empty() ? "null" : each.verdict, quote,
             ", \"", name, "_reason\": ");
  append_json_string(text, each.reason);
}

// From after the prefix to before the origin's verdict.
std::string shared_json(const InspectedMessage& message, const RouteGroup& group) {
  constexpr std::size_t usual_size = 512;
  const Knowledge& session = *message.session;
  std::string text;
  text.reserve(usual_size);
  append_all(text, R"(", "sender_as": )", as_or(session.sender, "null"), R"(, "receiver_as": )",
             as_or(session.receiver, "null"), R"(, "frame": )", std::to_string(message.frame),
             R"(, "sender": ")", session.sender_address, R"(", "as_path": ")", message.as_path,
             R"(", "secure_path": )", json_or_null(message.secure_path));
  append_assessment_json(text, "bgpsec", group.bgpsec);
  append_assessment_json(text, "aspa", group.aspa);
  return text;
}

std::string breaches_json(const InspectedMessage& message) {
  std::string text;
  for (const Breach& breach : message.breaches) {
    text += fmt::format(R"({}{{"requirement": "{}", "text": {}}})", text.empty() ? "" : ", ",
                        breach.requirement, json_string(breach.text));
  }
  return text;
}

void append_route_json(std::string& text, const InspectedMessage& message,
                       const InspectedRoute& route, const std::string& shared) {
  append_all(text, R"({"prefix": ")", to_string(route.prefix), shared);
  append_assessment_json(text, "origin", route.origin);
  append_all(text, R"(, "breaches": [)", breaches_json(message), "]");
  if (route.path_id) {
    append_all(text, R"(, "path_id": )", std::to_string(*route.path_id));
  }
  if (message.view != SeenIn::wire) {
    append_all(text, R"(, "view": ")", to_string(message.view), "\"");
  }
  text += "}\n";
}

std::string place(const InspectedMessage& message) {
  return fmt::format("frame {}  AS {} -> AS {}", message.frame, as_or(message.session->sender, "?"),
                     as_or(message.session->receiver, "?"));
}

std::string assessment_text(const char* name, const Assessment& each) {
  return fmt::format("  {:6}  {:9}  {}\n", name, each.verdict.empty() ? "-" : each.verdict,
                     each.reason);
}

void append_route_text(std::string& text, const InspectedMessage& message,
                       const InspectedRoute& route, const std::string& shared) {
  append_all(text, place(message), "  ", to_string(route.prefix), "  path ",
             message.secure_path.empty() ? message.as_path : message.secure_path);
  if (route.path_id) {
    append_all(text, "  path id ", std::to_string(*route.path_id));
  }
  if (message.view != SeenIn::wire && message.view != SeenIn::dump) {
    append_all(text, "  in ", to_string(message.view));
  }
  append_all(text, "\n", shared, assessment_text("origin", route.origin));
}

}  // namespace

void Listing::add(const InspectedMessage& message) {
  for (const RouteGroup& group : message.groups) {
    std::string shared;
    for (const InspectedRoute& route : group.routes) {
      if (only_bad && message.breaches.empty() && !group.bad(route)) {
        continue;
      }
      if (shared.empty()) {
        shared =
            json ? shared_json(message, group)
                 : assessment_text("bgpsec", group.bgpsec) + assessment_text("aspa", group.aspa);
      }
      (json ? append_route_json : append_route_text)(out, message, route, shared);
    }
  }

  if (!json || message.groups.empty()) {
    for (const Breach& breach : message.breaches) {
      (json ? errors : out) +=
          fmt::format("{}  BREACH {}: {}\n", place(message), breach.requirement, breach.text);
    }
  }
}

std::string as_or(std::optional<Asn> as, const char* unknown) {
  return as ? to_string(*as) : unknown;
}

}  // namespace pathproof
