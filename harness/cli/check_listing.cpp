#include "harness/cli/check_listing.h"

#include "harness/cli/json_text.h"

namespace pathproof {
namespace {

void add_as_or(TextBuilder& text, std::optional<Asn> as, std::string_view unknown) {
  as ? text.add(*as) : text.add(unknown);
}

// For keywords and paths. Like the reasons, but for those that quote an error, they are made of
// plain words and numbers, and need no escapes.
void add_plain_or_null(TextBuilder& text, std::string_view plain) {
  plain.empty() ? text.add("null") : text.add("\"", plain, "\"");
}

// From after the prefix to before the origin's verdict.
void add_shared_json(TextBuilder& text, const InspectedMessage& message, const RouteGroup& group) {
  const Knowledge& session = *message.session;
  text.add(R"(", "sender_as": )");
  add_as_or(text, session.sender, "null");
  text.add(R"(, "receiver_as": )");
  add_as_or(text, session.receiver, "null");
  text.add(R"(, "frame": )", message.frame, R"(, "sender": ")", session.sender_address,
           R"(", "as_path": ")", message.as_path, R"(", "secure_path": )");
  add_plain_or_null(text, message.secure_path);
  text.add(R"(, "bgpsec": )");
  add_plain_or_null(text, group.bgpsec.verdict);
  text.add(R"(, "bgpsec_reason": )");
  group.bgpsec.bad() ? text.add(JsonString{group.bgpsec.reason})
                     : text.add("\"", group.bgpsec.reason, "\"");
  text.add(R"(, "aspa": )");
  add_plain_or_null(text, group.aspa.verdict);
  text.add(R"(, "aspa_reason": ")", group.aspa.reason, R"(", "origin": )");
}

void add_route_json(TextBuilder& text, const InspectedMessage& message, const InspectedRoute& route,
                    std::string_view shared) {
  text.add(R"({"prefix": ")", route.prefix, shared);
  add_plain_or_null(text, route.origin.verdict);
  text.add(R"(, "origin_reason": ")", route.origin.reason, R"(", "breaches": [)");
  for (const Breach& breach : message.breaches) {
    text.add(&breach == message.breaches.data() ? "" : ", ", R"({"requirement": ")",
             breach.requirement, R"(", "text": )", JsonString{breach.text}, "}");
  }
  text.add("]");
  if (route.path_id) {
    text.add(R"(, "path_id": )", *route.path_id);
  }
  if (message.view != SeenIn::wire) {
    text.add(R"(, "view": ")", keyword_of(message.view), "\"");
  }
  text.add("}\n");
}

void add_place(TextBuilder& text, const InspectedMessage& message) {
  text.add("frame ", message.frame, "  AS ");
  add_as_or(text, message.session->sender, "?");
  text.add(" -> AS ");
  add_as_or(text, message.session->receiver, "?");
}

// `name` has the width of its column.
void add_assessment(TextBuilder& text, std::string_view name, const Assessment& each) {
  constexpr std::string_view column = "         ";
  const std::string_view verdict = each.verdict.empty() ? "-" : each.verdict;
  text.add("  ", name, "  ", verdict, column.substr(verdict.size()), "  ", each.reason, "\n");
}

void add_shared_text(TextBuilder& text, const RouteGroup& group) {
  add_assessment(text, "bgpsec", group.bgpsec);
  add_assessment(text, "aspa  ", group.aspa);
}

void add_route_text(TextBuilder& text, const InspectedMessage& message, const InspectedRoute& route,
                    std::string_view shared) {
  add_place(text, message);
  text.add("  ", route.prefix, "  path ",
           message.secure_path.empty() ? message.as_path : message.secure_path);
  if (route.path_id) {
    text.add("  path id ", *route.path_id);
  }
  if (message.view != SeenIn::wire && message.view != SeenIn::dump) {
    text.add("  in ", keyword_of(message.view));
  }
  text.add("\n", shared);
  add_assessment(text, "origin", route.origin);
}

}  // namespace

void Listing::add(const InspectedMessage& message) {
  for (const RouteGroup& group : message.groups) {
    shared_.clear();
    for (const InspectedRoute& route : group.routes) {
      if (only_bad_ && message.breaches.empty() && !group.bad(route)) {
        continue;
      }
      if (shared_.empty()) {
        json_ ? add_shared_json(shared_, message, group) : add_shared_text(shared_, group);
      }
      (json_ ? add_route_json : add_route_text)(out, message, route, shared_.view());
    }
  }

  if (!json_ || message.groups.empty()) {
    TextBuilder& text = json_ ? errors : out;
    for (const Breach& breach : message.breaches) {
      add_place(text, message);
      text.add("  BREACH ", breach.requirement, ": ", breach.text, "\n");
    }
  }
}

std::string as_or(std::optional<Asn> as, const char* unknown) {
  return as ? to_string(*as) : unknown;
}

}  // namespace pathproof
