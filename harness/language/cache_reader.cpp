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

// Within the ranges of RFC 8210 §6, except that data may expire sooner.
ChosenIntervals read_intervals(const Fields& fields) {
  constexpr std::uint32_t max_refresh = 86'400;
  constexpr std::uint32_t max_retry = 7200;
  const auto seconds = [&](std::string_view name, std::uint32_t most) {
    return fields.get(name, [&](std::string_view text) {
      const std::uint32_t count = parse_number(text, most).value_or(0);
      if (count == 0) {
        throw std::invalid_argument(fmt::format("expected 1 to {} seconds, not '{}'", most, text));
      }
      return count;
    });
  };
  return {seconds("refresh", max_refresh), seconds("retry", max_retry),
          seconds("expire", max_expire_interval)};
}

// A chosen serial is ahead of, or behind, those before it only if they are chosen too.
std::optional<std::uint32_t> read_serial(const Fields& fields, CachePlan& plan) {
  const auto serial = fields.number<std::uint32_t>("serial");
  if (serial && !plan.first_serial) {
    plan.first_serial = 1;
  }
  return serial;
}

std::optional<CacheRank> read_rank(const Fields& fields, const CachePlan& plan) {
  if (fields.has("cache") && !plan.has_second) {
    fields.error("cache", "there is only one cache; <rpki second-cache=\"true\"> adds another");
  }
  return fields.keyword<CacheRank>("cache");
}

void read_update(const Fields& fields, const Reading& reading) {
  UpdateRpki update{read_records(fields, reading.scenario.profile),
                    {.reset = fields.flag("reset"),
                     .notify = fields.flag("notify", true),
                     .unfinished = fields.flag("unfinished"),
                     .serial = read_serial(fields, reading.scenario.cache)},
                    read_rank(fields, reading.scenario.cache)};
  if (!update.publication.notify && reading.scenario.cache.version == 0) {
    fields.error("notify", "RTR version 0 cannot tell a router when to poll");
  }
  note_keys(update.edits, reading.scenario);
  reading.add(std::move(update));
}

void read_set_cache(const Fields& fields, const Reading& reading) {
  const SetCache step{
      .state = fields.keyword<CacheState>("state").value_or(CacheState::up),
      .close = fields.flag("close"),
      .error = fields.number<std::uint16_t>("error"),
      .restart = fields.flag("restart"),
      .serial = read_serial(fields, reading.scenario.cache),
      .intervals = read_intervals(fields),
      .cache = read_rank(fields, reading.scenario.cache).value_or(CacheRank::first)};
  if (step.error && !step.closes()) {
    fields.error("error", "'error' needs 'close', 'restart' or state=\"down\"");
  }
  if (step.serial && !step.restart) {
    fields.error("serial", "'serial' needs 'restart'; <update-rpki> can choose one too");
  }
  reading.add(step);
}

void read_send_pdu(const Fields& fields, const Reading& reading) {
  const std::vector<RpkiEdit> records = read_records(fields, reading.scenario.profile, true);
  const bool raw = fields.has("type") || !fields.element().text.empty();
  if (raw ? !records.empty() || !fields.has("type") : records.size() != 1) {
    fields.error({}, "<send-pdu> holds one record, or has a 'type' and the octets of its body");
  }

  const auto router = reading.names.router(fields, "to");
  if (router && !reading.names.topology()->routers[*router].under_test) {
    fields.error("to", "a PDU can be sent only to a router under test");
  }
  const SendPdu step{.router = router.value_or(0),
                     .record = records.empty() ? std::nullopt : std::optional(records[0]),
                     .type = PduType{fields.number<std::uint8_t>("type").value_or(0)},
                     .field = fields.number<std::uint16_t>("field"),
                     .body = fields.hex_text(),
                     .version = fields.number<std::uint8_t>("version"),
                     .length = fields.number<std::uint32_t>("length"),
                     .alone = fields.flag("alone"),
                     .place = fields.keyword<PduPlace>("place").value_or(PduPlace::inside),
                     .queued = fields.flag("queued"),
                     .size = fields.number<std::uint16_t>("size"),
                     .cache = read_rank(fields, reading.scenario.cache).value_or(CacheRank::first)};
  if (step.alone && fields.has("place")) {
    fields.error("place", "a PDU that is sent alone has no response to have a place in");
  }
  if (step.size.value_or(pdu_header_size) < pdu_header_size) {
    fields.error("size", "a header has 8 octets; 'length' can claim fewer");
  }
  reading.add(step);
}

}  // namespace

Grammar cache_rules() {
  constexpr const char* records = "roa aspa key";
  const AttributeRule state = one_of<CacheState>("state");
  const AttributeRule rank = one_of<CacheRank>("cache");
  return {
      {"rpki", element("version answers-newer? refresh retry expire serial session-id split "
                       "reserved? second-cache?",
                       records, {state})},
      {"roa", element("prefix! as! max-length count withdraw?")},
      {"aspa", element("customer! providers withdraw?", "", {one_of<Family>("family")})},
      {"key", element("as! name of ski-of withdraw?", "", {one_of<KeyFlaw>("flaw")})},
      {"update-rpki", element("reset? notify? unfinished? serial", records, {rank})},
      {"send-pdu", with_text(element("to! type field version length size alone? queued?", records,
                                     {one_of<PduPlace>("place"), rank}))},
      {"set-cache",
       element("close? error restart? serial refresh retry expire", "", {state, rank})},
      {"expect-rtr",
       check("at! error dropped? version synced? correct", "", {one_of<QueryKind>("query"), rank})},
  };
}

const std::vector<std::string>& cache_steps() {
  static const std::vector<std::string> names{"update-rpki", "send-pdu", "set-cache"};
  return names;
}

void read_rpki(const Fields& fields, Scenario& scenario) {
  scenario.rpki = read_records(fields, scenario.profile);
  note_keys(scenario.rpki, scenario);
  const auto version = fields.get(
      "version", [](std::string_view text) { return number_from(text, max_rtr_version); });
  scenario.cache = {.version = static_cast<std::uint8_t>(version.value_or(max_rtr_version)),
                    .answers_newer = fields.flag("answers-newer"),
                    .state = fields.keyword<CacheState>("state").value_or(CacheState::up),
                    .intervals = read_intervals(fields),
                    .first_serial = fields.number<std::uint32_t>("serial"),
                    .session_id = fields.number<std::uint16_t>("session-id"),
                    .split_every = fields.number<std::uint16_t>("split").value_or(0),
                    .sets_reserved = fields.flag("reserved"),
                    .has_second = fields.flag("second-cache")};
  if (scenario.cache.version == 0 && scenario.cache.intervals.any()) {
    fields.error("version", "RTR version 0 has no intervals");
  }
}

void read_cache_step(const Fields& fields, const Reading& reading) {
  const std::string& name = fields.element().name;
  if (name == "send-pdu") {
    read_send_pdu(fields, reading);
  } else if (name == "set-cache") {
    read_set_cache(fields, reading);
  } else {
    read_update(fields, reading);
  }
}

ExpectRtr read_rtr(const Fields& fields, const TopologyReader& names, const CachePlan& plan) {
  ExpectRtr expected{.version = fields.number<std::uint8_t>("version"),
                     .query = fields.keyword<QueryKind>("query"),
                     .correct = fields.nonempty_list("correct", keyword_from<RtrAspect>),
                     .cache = read_rank(fields, plan).value_or(CacheRank::first)};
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
  if (fields.has("synced")) {
    expected.synced = fields.flag("synced");
  }
  constexpr std::array asked{"error", "dropped", "version", "query", "synced", "correct"};
  if (std::ranges::none_of(asked, [&](const char* name) { return fields.has(name); })) {
    fields.error(
        {}, "<expect-rtr> needs 'error', 'dropped', 'version', 'query', 'synced' or 'correct'");
  }
  return expected;
}

}  // namespace pathproof
