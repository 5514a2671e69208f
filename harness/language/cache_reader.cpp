// <rpki>, the cache's steps, and <expect-rtr>
#include "harness/language/grammar_parts.h"
#include "harness/language/readers.h"

namespace pathproof {
namespace {

void note_keys(const std::vector<RpkiEdit>& edits, Scenario& scenario) {
  for (const RpkiEdit& edit : edits) {
    if (const auto* key = std::get_if<KeyName>(&edit.record)) {
      scenario.keys.insert(*key);
    }
  }
}

void read_send_pdu(const Fields& fields, const Reading& reading) {
  const std::vector<RpkiEdit> records = read_records(fields, reading.scenario.profile, true);
  const bool raw = fields.has("type") || fields.has("field") || !fields.element().text.empty();
  if (raw ? !records.empty() || !fields.has("type") : records.size() != 1) {
    fields.error({}, "<send-pdu> holds one record, or has a 'type' and the octets of its body");
  }

  const auto router = reading.names.router(fields, "to");
  if (router && !reading.names.topology()->routers[*router].under_test) {
    fields.error("to", "a PDU can be sent only to a router under test");
  }
  reading.add(SendPdu{router.value_or(0),
                      records.empty() ? std::nullopt : std::optional(records[0]),
                      PduType{fields.number<std::uint8_t>("type").value_or(0)},
                      fields.number<std::uint16_t>("field"), fields.hex_text(),
                      fields.number<std::uint8_t>("version"),
                      fields.number<std::uint32_t>("length"), fields.flag("alone")});
}

}  // namespace

Grammar cache_rules() {
  return {
      {"rpki", element("version answers-newer?", "roa aspa key")},
      {"roa", element("prefix! as! max-length withdraw?")},
      {"aspa", element("customer! providers withdraw?", "", {one_of<Family>("family")})},
      {"key", element("as! name withdraw?")},
      {"update-rpki", element("reset?", "roa aspa key")},
      {"send-pdu", with_text(element("to! type field version length alone?", "roa aspa key"))},
      {"expect-rtr", check("at! error dropped? version")},
  };
}

const std::vector<std::string>& cache_steps() {
  static const std::vector<std::string> names{"update-rpki", "send-pdu"};
  return names;
}

void read_rpki(const Fields& fields, Scenario& scenario) {
  scenario.rpki = read_records(fields, scenario.profile);
  note_keys(scenario.rpki, scenario);
  const auto version = fields.get(
      "version", [](std::string_view text) { return number_from(text, max_rtr_version); });
  scenario.cache.version = static_cast<std::uint8_t>(version.value_or(max_rtr_version));
  scenario.cache.answers_newer = fields.flag("answers-newer");
}

void read_cache_step(const Fields& fields, const Reading& reading) {
  if (fields.element().name == "send-pdu") {
    read_send_pdu(fields, reading);
    return;
  }
  UpdateRpki update{read_records(fields, reading.scenario.profile), fields.flag("reset")};
  note_keys(update.edits, reading.scenario);
  reading.add(std::move(update));
}

ExpectRtr read_rtr(const Fields& fields, const TopologyReader& names) {
  ExpectRtr expected{.version = fields.number<std::uint8_t>("version")};
  if (const auto router = names.router(fields, "at")) {
    const std::vector<SessionId> sessions = names.topology()->sessions_of(*router);
    if (sessions.empty() || !names.topology()->routers[*router].under_test) {
      fields.error("at", "<expect-rtr> is for a router that is under test and has a link");
    } else {
      expected.subject = sessions[0];
    }
  }

  const std::string error = lowercase(fields.text("error"));
  if (fields.has("error")) {
    expected.reports = error != "none";
  }
  if (error != "none" && error != "any") {
    expected.codes = fields.nonempty_list("error", [](std::string_view word) {
      return static_cast<std::uint16_t>(number_from(word, UINT16_MAX));
    });
  }
  if (fields.has("dropped")) {
    expected.dropped = fields.flag("dropped");
  }
  if (!fields.has("error") && !fields.has("dropped") && !fields.has("version")) {
    fields.error({}, "<expect-rtr> needs 'error', 'dropped' or 'version'");
  }
  return expected;
}

}  // namespace pathproof
