#include "harness/formats/recorded_dialect.h"

namespace pathproof {
namespace {

// RFC 7911 §4: each entry is an AFI, a SAFI, and these bits.
constexpr unsigned add_path_receive = 1;
constexpr unsigned add_path_send = 2;

// All families for an OPEN that was not seen.
Families add_path_offers(const Open* open, unsigned bits) {
  if (open == nullptr) {
    return both_families;
  }
  Families families;
  for (const Capability& each : open->capabilities) {
    for (Reader entries(each.value, "an entry");
         each.code == capability::add_path && entries.remaining() >= 4;) {
      const auto family = family_of_afi(entries.u16());
      const bool unicast = entries.u8() == safi_unicast;
      const unsigned mode = entries.u8();
      if (family && unicast && mode <= (add_path_receive | add_path_send) && (mode & bits) != 0) {
        families.add(*family);
      }
    }
  }
  return families;
}

// From the best to the worst.
enum class Look : std::uint8_t {
  sound,
  large_ids,
  odd,
  wrong_values,
  misread,
  malformed,
  unreadable
};

// Path identifiers that are read as prefixes give very short ones, repeats, and stray bits.
Look look_of_prefixes(const Update& update, const std::vector<Prefix>& prefixes, bool has_ids) {
  constexpr unsigned shortest_usual = 8;
  const auto count_shorter = [&](unsigned length) {
    return std::ranges::count_if(prefixes,
                                 [&](const Prefix& each) { return each.length < length; });
  };
  if (prefixes.size() < 2 || count_shorter(shortest_usual) == 0) {
    return Look::sound;
  }
  if (has_ids) {
    return Look::odd;
  }
  const bool repeats = std::set(prefixes.begin(), prefixes.end()).size() < prefixes.size();
  return repeats || update.with_trailing_bits ? Look::misread : Look::odd;
}

// Routers that speak BMP number their paths from 0 or 1. A prefix that is read as a path identifier
// has its length in the highest octet, and what is left of it may pass for a prefix.
bool has_large_id(const Update& update) {
  constexpr std::uint32_t least_large = 1U << 24U;
  return std::ranges::any_of(update.path_ids, [&](const auto& id) { return id >= least_large; });
}

// Two-octet ASes in several segments, as in A B {C}, can fit four octets too. Then the first AS is
// made of two, and the second segment's header stands half way through the first.
bool may_be_two_octet(const AsPath& path) {
  if (path.segments.empty()) {
    return false;
  }
  const std::vector<Asn>& ases = path.segments.front().ases;
  const unsigned shift = ases.size() % 2 == 0 ? 24 : 8;
  const SegmentType next{static_cast<std::uint8_t>(code(ases[ases.size() / 2]) >> shift)};
  return needs_four_octets(ases[0]) && next >= SegmentType::set && next <= SegmentType::confed_set;
}

// The prefixes and the attributes are weighed apart, as each has its own part of the dialect.
std::pair<Look, Look> looks_of(const Update& update, const Dialect& tried,
                               const RecordedDialect& known) {
  const std::optional<AsPath>& path = update.attributes.as_path;
  const bool size_is_guessed = known.four_octet_unsure && !known.four_octet_recorded;
  const bool odd_path = size_is_guessed && tried.four_octet && path && may_be_two_octet(*path);
  Look attributes = odd_path || !update.discarded.empty() ? Look::odd : Look::sound;
  if (update.malformed) {
    attributes = path || update.refused_path ? Look::wrong_values : Look::malformed;
  }

  if (known.ids_may_be_left_out && has_large_id(update)) {
    return {Look::large_ids, attributes};
  }
  const auto of = [&](const std::vector<Prefix>& prefixes) {
    return look_of_prefixes(update, prefixes,
                            !prefixes.empty() && tried.add_path.has(prefixes[0].family()));
  };
  return {std::max(of(update.announced), of(update.withdrawn)), attributes};
}

// How the reading in one dialect went.
struct Attempt {
  Update decode(ByteView message) {
    try {
      return decode_update(message, dialect);
    } catch (const UnreadablePrefixes& refusal) {
      error = std::current_exception();
      lists_read = refusal.lists_read();
    } catch (const SessionError&) {
      error = std::current_exception();
    }
    return {};
  }

  void weigh(const Update& update, const RecordedDialect& known) {
    looks =
        error ? std::pair(Look::unreadable, Look::unreadable) : looks_of(update, dialect, known);
  }

  // Of two readings that fail, the one that got further is the more likely to name the true fault.
  [[nodiscard]] bool better_than(const Attempt& other) const {
    return error && other.error ? lists_read > other.lists_read : looks < other.looks;
  }

  Dialect dialect;
  std::exception_ptr error;
  std::size_t lists_read = SIZE_MAX;  // Of prefixes, before one that cannot be read.
  std::pair<Look, Look> looks{Look::sound, Look::sound};
};

// The likeliest first, and then by how much they differ from it.
std::vector<Dialect> possible_dialects(const RecordedDialect& known) {
  std::vector<Dialect> all{known.likeliest};
  const auto also = [&](bool unsure, const auto& change) {
    for (std::size_t i = 0, count = all.size(); unsure && i < count; ++i) {
      all.push_back(all[i]);
      change(all.back());
    }
  };
  also(known.add_path_unsure.ipv4, [](Dialect& each) { each.add_path.ipv4 = !each.add_path.ipv4; });
  also(known.add_path_unsure.ipv6, [](Dialect& each) { each.add_path.ipv6 = !each.add_path.ipv6; });
  also(known.four_octet_unsure, [](Dialect& each) { each.four_octet = !each.four_octet; });
  return all;
}

// Such as "with ADD-PATH; if ..., give --add-path".
std::string difference_of(const Dialect& other, const RecordedDialect& known) {
  std::vector<std::string> features;
  std::vector<std::string> options;
  if (other.add_path != known.likeliest.add_path) {
    const Families families = other.add_path;
    const bool added = (families & known.likeliest.add_path) != families;
    features.emplace_back(added ? "with ADD-PATH" : "without ADD-PATH");
    if (!known.add_path_stated || families == both_families) {
      options.emplace_back("give --add-path");
    } else {
      options.push_back(fmt::format("give --add-path={}",
                                    families.ipv4 ? "ipv4" : (families.ipv6 ? "ipv6" : "none")));
    }
  }
  if (other.four_octet != known.likeliest.four_octet) {
    features.emplace_back(other.four_octet ? "with four-octet ASes" : "with two-octet ASes");
    if (!known.four_octet_recorded) {
      options.emplace_back(other.four_octet ? "leave out --two-octet" : "give --two-octet");
    }
  }
  if (options.empty()) {
    return features.at(0) + ", though its recorder says otherwise";
  }
  return fmt::format("{}; if that is how the session ran, {}", joined(features, " and "),
                     joined(options, " and "));
}

}  // namespace

bool SeenOpens::may_share(std::uint8_t capability_code) const {
  return (sender == nullptr || sender->has(capability_code)) &&
         (receiver == nullptr || receiver->has(capability_code));
}

// What a recorder says is likely, but not sure: BIRD 1.6 wrote path identifiers under the plain MRT
// subtypes, and a router may leave them out of BMP.
RecordedDialect recorded_dialect(const SeenOpens& opens, const Envelope& envelope,
                                 const DialectOptions& given, bool renegotiated) {
  const bool both = opens.sender != nullptr && opens.receiver != nullptr;
  const bool verbatim = envelope.view == SeenIn::wire;
  RecordedDialect known{.likeliest = {.external = false}};

  const bool four_octet_offered = opens.may_share(capability::four_octet_as);
  const bool four_octet_settled = both || !four_octet_offered;
  known.likeliest.four_octet =
      envelope.four_octet.value_or(four_octet_settled ? four_octet_offered : !given.two_octet);
  known.four_octet_recorded = envelope.four_octet.has_value();
  known.four_octet_unsure =
      !verbatim || !four_octet_settled || known.likeliest.four_octet != four_octet_offered;

  // RFC 7911 §5. For a Loc-RIB the direction does not count (RFC 9069 §5.2).
  const unsigned either = envelope.view == SeenIn::local ? add_path_send | add_path_receive : 0;
  const Families offered = add_path_offers(opens.sender, add_path_send | either) &
                           add_path_offers(opens.receiver, add_path_receive | either);
  if (envelope.view == SeenIn::dump) {
    known.likeliest.add_path = envelope.add_path ? both_families : Families();
  } else if (both && verbatim && !renegotiated && (offered.any() || !envelope.add_path)) {
    known.likeliest.add_path = offered;
  } else {
    const Families possible = offered.any() || !envelope.add_path ? offered : both_families;
    const Families likely = both || envelope.add_path ? possible : Families();
    known.likeliest.add_path = given.add_path ? *given.add_path & possible : likely;
    known.add_path_unsure = renegotiated || !verbatim ? both_families : possible;
    known.ids_may_be_left_out = !verbatim && !given.add_path;
    known.add_path_stated = given.add_path || likely.any();
  }
  return known;
}

Update read_recorded_update(ByteView message, const RecordedDialect& dialect,
                            ChosenDialect& chosen) {
  Attempt best{dialect.likeliest};
  Update update = best.decode(message);
  if (dialect.four_octet_unsure || dialect.add_path_unsure.any()) {
    best.weigh(update, dialect);
  }

  if (best.looks != std::pair(Look::sound, Look::sound)) {
    const std::vector<Dialect> dialects = possible_dialects(dialect);
    for (const Dialect& each : std::span(dialects).subspan(1)) {
      Attempt other{each};
      Update other_update = other.decode(message);
      other.weigh(other_update, dialect);
      if (!other.better_than(best)) {
        continue;
      }

      // A default route among others is odd, but no reason to read them all otherwise.
      if (best.looks.first == Look::odd && other.looks.first == Look::sound) {
        if (!dialect.add_path_stated && chosen.doubt.empty()) {
          chosen.doubt =
              "it has very short prefixes, and would read better " + difference_of(each, dialect);
        }
      } else {
        chosen.doubt =
            "its first reading looks wrong, so it was read " + difference_of(each, dialect);
        best = other;
        update = std::move(other_update);
      }
    }
  }

  if (best.error) {
    std::rethrow_exception(best.error);
  }
  chosen.dialect = best.dialect;
  return update;
}

}  // namespace pathproof
