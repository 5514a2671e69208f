#include "harness/lab/rtr_response.h"

namespace pathproof {
namespace {

constexpr std::size_t length_offset = 4;

// RFC 8210 §5. Version 0 does not agree with itself on whether a router may look at these fields.
Pdu with_reserved_set(Pdu pdu, const Profile& profile) {
  constexpr std::size_t zero_in_prefix = 3;
  constexpr std::uint8_t ones = 0xFF;
  if (pdu.version == 0 || (pdu.type == PduType::aspa && profile.aspa_by_family())) {
    return pdu;
  }

  if (pdu.type == PduType::ipv4_prefix || pdu.type == PduType::ipv6_prefix) {
    pdu.field = UINT16_MAX;
    pdu.body.at(zero_in_prefix) = ones;
  } else if (pdu.type == PduType::cache_reset) {
    pdu.field = UINT16_MAX;
  } else {
    pdu.field |= ones;
  }
  return pdu;
}

Bytes encode_own(const Pdu& pdu, const ResponseTerms& terms) {
  return encode_pdu(terms.sets_reserved ? with_reserved_set(pdu, terms.profile) : pdu);
}

// What a sound PDU of this type would hold, as far as it is no record.
Bytes true_body(PduType type, const ResponseTerms& terms) {
  if (type == PduType::end_of_data) {
    return end_of_data(terms.version, terms.session, terms.serial, terms.intervals).body;
  }
  return type == PduType::serial_notify ? Writer().u32(terms.serial).take() : Bytes();
}

Bytes encode_injection(const Injection& injection, const ResponseTerms& terms) {
  const SendPdu& step = injection.step;
  Pdu pdu{terms.version, step.type, step.field.value_or(terms.session), step.body};
  if (injection.record) {
    pdu = record_pdu(*injection.record, max_rtr_version, terms.profile).value_or(pdu);
    pdu.field = step.field.value_or(pdu.field);
  }
  pdu.version = step.version.value_or(terms.version);
  if (step.size) {
    pdu.body = pdu.body.empty() ? true_body(pdu.type, terms) : pdu.body;
    pdu.body.resize(*step.size - pdu_header_size);
  }

  Bytes octets = encode_pdu(pdu);
  if (step.length) {
    std::ranges::copy(Writer().u32(*step.length).view(), octets.begin() + length_offset);
  }
  return octets;
}

Bytes encode_end(const ResponseTerms& terms, std::uint16_t session) {
  return encode_pdu(end_of_data(terms.version, session, terms.serial, terms.intervals));
}

// A Cache Response that the injections leave open gets its End of Data.
std::vector<Bytes> injections_alone(const ResponseTerms& terms,
                                    const std::vector<Injection>& injections) {
  std::vector<Bytes> pdus;
  std::optional<std::uint16_t> open_session;
  for (const Injection& injection : injections) {
    const Pdu sent = decode_pdu(pdus.emplace_back(encode_injection(injection, terms)));
    if (sent.type == PduType::cache_response) {
      open_session = sent.field;
    } else if (sent.type == PduType::end_of_data) {
      open_session.reset();
    }
  }

  if (open_session) {
    pdus.push_back(encode_end(terms, *open_session));
  }
  return pdus;
}

}  // namespace

std::vector<Bytes> make_response(const ResponseTerms& terms, const std::vector<RpkiChange>& changes,
                                 const std::vector<Injection>& injections) {
  if (std::ranges::any_of(injections, [](const Injection& each) { return each.step.alone; })) {
    return injections_alone(terms, injections);
  }

  std::vector<Bytes> pdus;
  const auto inject_at = [&](PduPlace place) {
    for (const Injection& injection : injections) {
      if (injection.step.place == place) {
        pdus.push_back(encode_injection(injection, terms));
      }
    }
  };

  inject_at(PduPlace::before);
  pdus.push_back(encode_pdu({terms.version, PduType::cache_response, terms.session, {}}));
  for (const RpkiChange& change : changes) {
    if (const auto pdu = record_pdu(change, terms.version, terms.profile)) {
      pdus.push_back(encode_own(*pdu, terms));
    }
  }
  inject_at(PduPlace::inside);

  // A second End of Data would be an error of its own.
  if (decode_pdu(pdus.back()).type != PduType::end_of_data) {
    pdus.push_back(encode_end(terms, terms.session));
  }
  inject_at(PduPlace::after);
  return pdus;
}

Bytes make_cache_reset(const ResponseTerms& terms) {
  return encode_own({terms.version, PduType::cache_reset, 0, {}}, terms);
}

}  // namespace pathproof
