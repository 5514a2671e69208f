#include "harness/language/attribute_reader.h"

namespace pathproof {
namespace {

ExpectRoute read_route(const Fields& fields, const TopologyReader& names, SessionId subject,
                       const Prefix& prefix) {
  ExpectRoute route{.subject = subject,
                    .prefix = prefix,
                    .secure_path = fields.get("secure-path", parse_secure_path),
                    .as_path = fields.get("as-path", parse_as_path),
                    .length = fields.number<std::uint32_t>("length"),
                    .signatures = fields.keyword<SignatureState>("signatures"),
                    .algorithms = fields.nonempty_list("algorithms", [](std::string_view word) {
                      return static_cast<std::uint8_t>(number_from(word, UINT8_MAX));
                    })};
  if (const auto source = names.session(fields, "from", "unchanged-from")) {
    route.unchanged_from = source->twin();
  }
  for (const Element* element : fields.element().all("signature")) {
    const Fields signature = fields.of(*element);
    route.chain.push_back(
        {signature.asn("signer").value_or(as_trans), signature.asn("target").value_or(as_trans)});
  }
  if (fields.has("resent")) {
    route.resent = fields.flag("resent");
  }
  read_expected_attributes(fields, names, route);
  return route;
}

ExpectVerdict read_verdict(const Fields& fields, const TopologyReader& names, SessionId subject) {
  ExpectVerdict expected{.subject = subject};
  bool any = false;
  for (const VerdictKind kind : all_verdict_kinds) {
    any = any || fields.has(to_string(kind));
    const auto grade = fields.get(to_string(kind), [&](std::string_view word) {
      return all_grades.at(choice_from(word, verdict_words(kind)));
    });
    if (grade) {
      expected.verdicts.emplace_back(kind, *grade);
    }
  }

  if (!any) {
    fields.error({}, "<expect-verdict> needs 'bgpsec', 'aspa' or 'origin'");
  }
  if (subject.link < names.topology()->links.size() && subject.number() > tag::max_session) {
    fields.error({},
                 fmt::format("verdicts can be seen on the first {} links only", tag::max_session));
  }
  return expected;
}

ExpectOpen read_open(const Fields& fields, SessionId subject) {
  const auto word_from = [](std::string_view word) {
    const std::vector<std::string> known = all_capability_words();
    return known[choice_from(word, known)];
  };
  if (!fields.has("as") && !fields.has("has") && !fields.has("lacks")) {
    fields.error({}, "<expect-open> needs 'as', 'has' or 'lacks'");
  }
  return {subject, fields.asn("as"), fields.nonempty_list("has", word_from),
          fields.nonempty_list("lacks", word_from)};
}

Prefix read_one_prefix(const Fields& fields, const TopologyReader& names, SessionId subject) {
  const std::vector<Prefix> prefixes = read_destinations(fields, names, {subject});
  if (prefixes.size() > 1) {
    fields.error("prefix", "a check is for one prefix; use <for-each> for more");
  }
  return prefixes.empty() ? Prefix{} : prefixes[0];
}

Condition read_condition(const Fields& fields, const Reading& reading) {
  const TopologyReader& names = reading.names;
  const std::string& name = fields.element().name;
  if (name == "expect-rtr") {
    return read_rtr(fields, names, reading.scenario.cache);
  }
  if (name == "expect-session") {
    const auto state = fields.get(
        "state", [](std::string_view word) { return choice_from(word, {"down", "up"}); });
    return ExpectSession{names.session(fields, "at", "with").value_or(SessionId{}), state == 1U};
  }

  const bool inside = name == "expect-verdict" || name == "expect-best";
  const SessionId subject =
      names.session(fields, inside ? "at" : "from", inside ? "from" : "to").value_or(SessionId{});
  if (name == "expect-open") {
    return read_open(fields, subject);
  }
  if (name == "expect-refresh") {
    return ExpectRefresh{subject, fields.keyword<Family>("family"), fields.flag("sent", true)};
  }
  if (name == "expect-end-of-rib") {
    return ExpectEndOfRib{subject, fields.keyword<Family>("family").value_or(Family::ipv4)};
  }
  if (name == "expect-notification") {
    return ExpectNotification{subject, fields.number<std::uint8_t>("code"),
                              fields.number<std::uint8_t>("subcode")};
  }

  const Prefix prefix = read_one_prefix(fields, names, subject);
  if (name == "expect") {
    return read_route(fields, names, subject, prefix);
  }
  if (name == "expect-verdict") {
    ExpectVerdict verdict = read_verdict(fields, names, subject);
    verdict.prefix = prefix;
    return verdict;
  }
  return inside ? Condition(ExpectBest{subject, prefix})
                : ExpectNone{subject, prefix, name == "expect-withdrawn"};
}

std::vector<std::string> read_rules(const Fields& fields, std::string_view attribute,
                                    const Catalogue& catalogue) {
  return fields.list(attribute, [&](std::string_view id) {
    const Requirement* requirement = catalogue.find(lowercase(id));
    if (requirement == nullptr) {
      throw std::invalid_argument(
          fmt::format("the catalogue has no '{}'{}", id, suggestion(id, catalogue.ids())));
    }
    return requirement->id;
  });
}

}  // namespace

std::uint32_t read_since(const Fields& fields) {
  const auto revision_from = [](std::string_view text) {
    const std::uint32_t revision = parse_number(text, suite_revision).value_or(0);
    if (revision == 0) {
      throw std::invalid_argument(
          fmt::format("the suite's revisions are 1 to {}, not '{}'", suite_revision, text));
    }
    return revision;
  };
  return fields.get("since", revision_from).value_or(1);
}

Check read_blank_check(const Fields& fields, const Catalogue& catalogue) {
  Check check{.at = fields.element().at,
              .case_line = fields.element().case_line,
              .requirements = read_rules(fields, "requirement", catalogue),
              .also_shows = read_rules(fields, "also-shows", catalogue),
              .may_defer = fields.flag("may-defer"),
              .since = read_since(fields)};
  for (const std::string& id : check.also_shows) {
    if (std::ranges::count(check.requirements, id) > 0) {
      fields.error("also-shows", fmt::format("'{}' is in 'requirement' already", id));
    }
  }
  return check;
}

void read_check(const Fields& fields, const Reading& reading) {
  const Element& element = fields.element();
  Check check = read_blank_check(fields, reading.catalogue);
  if (element.name != "either") {
    check.alternatives.push_back(read_condition(fields, reading));
  } else if (element.children.empty()) {
    fields.error({}, "<either> needs checks inside it");
  }

  for (const Element& child :
       element.name == "either" ? element.children : std::vector<Element>()) {
    for (const char* attribute : {"requirement", "also-shows", "may-defer", "since"}) {
      if (fields.of(child).has(attribute)) {
        fields.of(child).error(attribute, fmt::format("put '{}' on <either>", attribute));
      }
    }
    if (fields.of(child).flag("excuses")) {
      check.excuses.insert(check.alternatives.size());
    }
    check.alternatives.push_back(read_condition(fields.of(child), reading));
  }

  if (fields.has("excuses") || check.excuses.contains(0)) {
    fields.error("excuses", "'excuses' is for an alternative of <either>, other than the first");
  }
  reading.add(std::move(check));
}

}  // namespace pathproof
