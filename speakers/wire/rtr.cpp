#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

constexpr std::uint8_t announce_flag = 1;
constexpr std::uint8_t ipv6_flag = 1;  // In the ASPA PDU that has a family.

bool announces(unsigned flags) {
  return (flags & announce_flag) != 0;
}

Pdu aspa_pdu(const Aspa& aspa, std::uint8_t flags, std::uint8_t version, const Profile& profile) {
  Pdu pdu{version, PduType::aspa, 0, {}};
  Writer body;
  if (profile.aspa_by_family()) {
    body.u8(flags).u8(aspa.customer.family == Family::ipv6 ? ipv6_flag : 0);
    body.u16(aspa.providers.size());
  } else {
    pdu.field = static_cast<std::uint16_t>(flags << 8U);
  }

  body.u32(code(aspa.customer.as));
  for (const Asn provider : aspa.providers) {
    body.u32(code(provider));
  }
  pdu.body = body.take();
  return pdu;
}

RpkiChange read_roa(Reader& body, Family family) {
  const bool announce = announces(body.u8());
  const std::uint8_t length = body.u8();
  const std::uint8_t max_length = body.u8();
  body.u8();
  const Prefix prefix{read_address(body, family), length};
  const Asn as{body.u32()};
  body.expect_end();

  if (length > max_length || max_length > max_length_of(family)) {
    throw WireError(fmt::format("a ROA has length {} and maximum {}", length, max_length));
  }
  return {announce, Roa{prefix.truncated(length), max_length, as}};
}

RpkiChange read_aspa(const Pdu& pdu, Reader& body, const Profile& profile) {
  bool announce = announces(pdu.field >> 8U);
  Aspa aspa;
  if (profile.aspa_by_family()) {
    announce = announces(body.u8());
    aspa.customer.family = (body.u8() & ipv6_flag) != 0 ? Family::ipv6 : Family::ipv4;
    if (const std::size_t count = body.u16(); (count + 1) * sizeof(Asn) != body.remaining()) {
      throw WireError("an ASPA's provider count does not match its length");
    }
  }

  aspa.customer.as = Asn{body.u32()};
  while (!body.empty()) {
    aspa.providers.push_back(Asn{body.u32()});
  }
  std::ranges::sort(aspa.providers);

  // 8210bis §5.12
  const bool zero_in_company = aspa.providers.size() > 1 && aspa.providers.front() == as_zero;
  if (announce == aspa.providers.empty() || zero_in_company) {
    throw RtrError(RtrErrorCode::aspa_provider_list,
                   fmt::format("the ASPA of AS {} has a bad provider list", aspa.customer.as));
  }
  return {announce, std::move(aspa)};
}

bool is_whole_report(const Pdu& pdu) {
  try {
    read_error_report(pdu);
    return true;
  } catch (const WireError&) {
    return false;
  }
}

}  // namespace

bool defines_error(std::uint8_t version, std::uint16_t error) {
  constexpr std::array<std::uint16_t, max_rtr_version + 1> highest{7, 8, 13};
  return error <= highest.at(std::min(version, max_rtr_version));
}

std::string to_string(PduType type) {
  constexpr auto names = words("Serial Notify", "Serial Query", "Reset Query", "Cache Response",
                               "IPv4 Prefix", "PDU type 5", "IPv6 Prefix", "End of Data",
                               "Cache Reset", "Router Key", "Error Report", "ASPA");
  return code(type) < names.size() ? std::string(names.at(code(type)))
                                   : fmt::format("PDU type {}", code(type));
}

bool Pdu::carries_record() const {
  return type == PduType::ipv4_prefix || type == PduType::ipv6_prefix ||
         (type == PduType::router_key && version >= 1) || (type == PduType::aspa && version >= 2);
}

bool Pdu::well_sized() const {
  constexpr std::size_t serial_size = 4;
  constexpr std::size_t intervals_size = 12;
  switch (type) {
    case PduType::serial_notify:
    case PduType::serial_query:
      return body.size() == serial_size;
    case PduType::reset_query:
    case PduType::cache_response:
    case PduType::cache_reset:
      return body.empty();
    case PduType::end_of_data:
      return body.size() == serial_size + (version == 0 ? 0 : intervals_size);
    case PduType::error_report:
      return is_whole_report(*this);
    default:
      return true;
  }
}

std::size_t framed_pdu_size(ByteView stream) {
  if (stream.size() < pdu_header_size) {
    return 0;
  }
  const std::size_t size = Reader(stream.subspan(4), "the header").u32();
  if (size < pdu_header_size || size > max_pdu_size) {
    throw RtrError(RtrErrorCode::corrupt_data, fmt::format("a PDU has length {}", size));
  }
  return size <= stream.size() ? size : 0;
}

Pdu decode_pdu(ByteView pdu) {
  Reader reader(pdu, "the PDU");
  Pdu decoded{reader.u8(), PduType{reader.u8()}, reader.u16(), {}};
  reader.u32();
  decoded.body = reader.copy(reader.remaining());
  return decoded;
}

Bytes encode_pdu(const Pdu& pdu) {
  Writer writer;
  writer.u8(pdu.version).u8(code(pdu.type)).u16(pdu.field).u32(pdu_header_size + pdu.body.size());
  return writer.bytes(pdu.body).take();
}

std::optional<Pdu> record_pdu(const RpkiChange& change, std::uint8_t version,
                              const Profile& profile) {
  const std::uint8_t flags = change.announce ? announce_flag : 0;
  Pdu pdu;
  if (const auto* roa = std::get_if<Roa>(&change.record)) {
    Writer body;
    body.u8(flags).u8(roa->prefix.length).u8(roa->max_length).u8(0);
    body.bytes(roa->prefix.address.view()).u32(code(roa->as));
    const bool ipv4 = roa->prefix.family() == Family::ipv4;
    pdu = {version, ipv4 ? PduType::ipv4_prefix : PduType::ipv6_prefix, 0, body.take()};
  } else if (const auto* key = std::get_if<RouterKey>(&change.record)) {
    pdu = {version, PduType::router_key, static_cast<std::uint16_t>(flags << 8U),
           Writer().bytes(key->ski).u32(code(key->as)).bytes(key->spki).take()};
  } else {
    pdu = aspa_pdu(std::get<Aspa>(change.record), flags, version, profile);
  }
  return pdu.carries_record() ? std::optional(std::move(pdu)) : std::nullopt;
}

RpkiChange read_record(const Pdu& pdu, const Profile& profile) {
  Reader body(pdu.body, "the PDU");
  if (pdu.type == PduType::aspa) {
    return read_aspa(pdu, body, profile);
  }
  if (pdu.type != PduType::router_key) {
    return read_roa(body, pdu.type == PduType::ipv4_prefix ? Family::ipv4 : Family::ipv6);
  }

  RouterKey key;
  key.ski = body.array<std::tuple_size_v<Ski>>();
  key.as = Asn{body.u32()};
  key.spki = body.copy(body.remaining());
  return {announces(pdu.field >> 8U), std::move(key)};
}

Pdu end_of_data(std::uint8_t version, std::uint16_t session, std::uint32_t serial,
                const RtrIntervals& intervals) {
  Writer body;
  body.u32(serial);
  if (version > 0) {
    body.u32(intervals.refresh).u32(intervals.retry).u32(intervals.expire);
  }
  return {version, PduType::end_of_data, session, body.take()};
}

RtrIntervals read_intervals(const Pdu& end) {
  Reader body(end.body, "End of Data");
  body.u32();
  return end.version == 0 ? RtrIntervals() : RtrIntervals{body.u32(), body.u32(), body.u32()};
}

ErrorReport read_error_report(const Pdu& pdu) {
  Reader body(pdu.body, "the Error Report");
  ErrorReport report;
  report.quote = body.copy(body.u32());
  report.text = body.copy(body.u32());
  body.expect_end();
  return report;
}

Pdu error_report(std::uint8_t version, RtrErrorCode error, ByteView culprit,
                 std::string_view text) {
  constexpr std::size_t max_quoted = 1024;  // 8210bis §5.11 lets the quoted PDU be cut.
  culprit = culprit.first(std::min(culprit.size(), max_quoted));

  Writer body;
  body.u32(culprit.size()).bytes(culprit).u32(text.size()).bytes(as_bytes(text));
  return {version, PduType::error_report, code(error), body.take()};
}

}  // namespace pathproof
