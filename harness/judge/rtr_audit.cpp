#include "harness/judge/rtr_audit.h"

#include <bit>
#include <deque>

namespace pathproof {
namespace {

// Nothing for an event that the aspect does not cover, and otherwise its flaw or an empty text.
using Opinion = std::optional<std::string>;

// RFC 3629 §3
bool is_utf8(ByteView text) {
  constexpr std::array<std::uint32_t, 5> least_of_size{0, 0, 0x80, 0x800, 0x10000};
  constexpr std::uint32_t greatest = 0x10FFFF;
  constexpr std::uint32_t first_surrogate = 0xD800;
  constexpr std::uint32_t last_surrogate = 0xDFFF;
  while (!text.empty()) {
    const auto ones = static_cast<std::size_t>(std::countl_one(text[0]));
    const std::size_t size = std::max<std::size_t>(ones, 1);
    if (ones == 1 || size >= least_of_size.size() || size > text.size()) {
      return false;
    }

    std::uint32_t point = text[0] & (0x7FU >> ones);
    for (const std::uint8_t octet : text.subspan(1, size - 1)) {
      if (std::countl_one(octet) != 1) {
        return false;
      }
      point = point << 6U | (octet & 0x3FU);
    }
    if (point < least_of_size.at(size) || point > greatest ||
        (point >= first_surrogate && point <= last_surrogate)) {
      return false;
    }
    text = text.subspan(size);
  }
  return true;
}

// RFC 8210 §5, §5.3, §5.4 and §8.1
class Queries {
 public:
  Opinion operator()(const RtrEvent& seen) {
    if (!seen.from_router() || !seen.pdu) {
      return std::nullopt;
    }
    const Pdu& pdu = *seen.pdu;
    const bool first = started_.insert(seen.event->connection).second;
    if (pdu.type == PduType::error_report && !first) {
      return std::nullopt;
    }
    if (!pdu.is_query()) {
      return fmt::format("{} in place of a query", pdu.type);
    }
    if (!pdu.well_sized()) {
      return fmt::format("a {} of {} octets", pdu.type, seen.event->data.size());
    }
    return pdu.type == PduType::reset_query && pdu.field != 0
               ? fmt::format("a Reset Query with {} in its zero field", pdu.field)
               : "";
  }

 private:
  std::set<std::size_t> started_;
};

// RFC 8210 §4 and §5.1. A query may have crossed the latest End of Data, so the one before counts.
class Serials {
 public:
  Opinion operator()(const RtrEvent& seen) {
    if (!seen.pdu || !seen.pdu->well_sized()) {
      return std::nullopt;
    }
    const Pdu& pdu = *seen.pdu;
    if (seen.cache_sent(PduType::end_of_data)) {
      ends_.push_front(position_of(pdu));
      ends_.resize(std::min<std::size_t>(ends_.size(), 2));
    }
    if (!seen.router_sent(PduType::serial_query)) {
      return std::nullopt;
    }

    if (std::ranges::count(ends_, position_of(pdu)) > 0) {
      return "";
    }
    return fmt::format("a Serial Query for {}, after {}", position_of(pdu),
                       ends_.empty() ? "no End of Data" : "End of Data for " + ends_.front());
  }

 private:
  static std::string position_of(const Pdu& pdu) {
    return fmt::format("serial {} of session {} in version {}", pdu.serial(), pdu.field,
                       pdu.version);
  }

  std::deque<std::string> ends_;
};

// RFC 8210 §6. A timer that counts whole seconds may be up to one early.
class Pace {
 public:
  Opinion operator()(const RtrEvent& seen) {
    const double now = static_cast<double>(seen.event->microseconds) / 1e6;
    if (seen.event->kind == EventKind::opened && !refused_) {
      since_.reset();
    } else if (seen.cache_sent(PduType::serial_notify) || seen.cache_sent(PduType::cache_reset)) {
      ++invitations_;
    } else if (seen.pdu && !seen.from_router()) {
      take_answer(*seen.pdu, now);
    }
    if (!seen.is_query() || !since_ || !intervals_) {
      return std::nullopt;
    }

    const double waited = now - *since_;
    const std::uint32_t interval = refused_ ? intervals_->retry : intervals_->refresh;
    if (invitations_ > 0) {
      --invitations_;
      return std::nullopt;
    }
    return waited + 1 >= interval
               ? ""
               : fmt::format("a query after {:.1f} s, though the {} Interval is {} s", waited,
                             refused_ ? "Retry" : "Refresh", interval);
  }

 private:
  void take_answer(const Pdu& pdu, double now) {
    if (pdu.type == PduType::end_of_data && pdu.well_sized() && pdu.version > 0) {
      intervals_ = read_intervals(pdu);
      since_ = now;
      refused_ = false;
    } else if (pdu.type == PduType::error_report && pdu.field == code(RtrErrorCode::no_data)) {
      since_ = now;
      refused_ = true;
    }
  }

  std::optional<RtrIntervals> intervals_;
  std::optional<double> since_;
  bool refused_ = false;
  std::size_t invitations_ = 0;
};

// RFC 8210 §5.11
Opinion report_form(const RtrEvent& seen) {
  if (seen.event->kind == EventKind::garbage && seen.from_router()) {
    return fmt::format("{} octets that are no whole PDU", seen.event->data.size());
  }
  if (!seen.pdu || !seen.router_sent(PduType::error_report)) {
    return std::nullopt;
  }
  try {
    return is_utf8(read_error_report(*seen.pdu).text) ? "" : "an Error Report not in UTF-8";
  } catch (const WireError&) {
    return "an Error Report whose inner lengths do not add up to its own";
  }
}

// RFC 8210 §5.11. The quote may be cut short, and after a wrong length may start anywhere.
class Quotes {
 public:
  Opinion operator()(const RtrEvent& seen) {
    Bytes& sent = sent_[seen.event->connection];
    if (!seen.from_router()) {
      sent.insert(sent.end(), seen.event->data.begin(), seen.event->data.end());
    }
    if (!seen.pdu || !seen.router_sent(PduType::error_report) || !seen.pdu->well_sized()) {
      return std::nullopt;
    }

    const Bytes quote = read_error_report(*seen.pdu).quote;
    if (quote.empty()) {
      return std::nullopt;
    }
    return std::ranges::search(sent, quote).empty()
               ? "an Error Report that quotes what the cache never sent"
               : "";
  }

 private:
  std::map<std::size_t, Bytes> sent_;
};

// 8210bis §12. The session's version is that of the router's last query.
class Codes {
 public:
  Opinion operator()(const RtrEvent& seen) {
    if (!seen.pdu) {
      return std::nullopt;
    }
    version_ = seen.is_query() ? seen.pdu->version : version_;
    if (!seen.router_sent(PduType::error_report)) {
      return std::nullopt;
    }
    return defines_error(version_, seen.pdu->field)
               ? ""
               : fmt::format("Error Report {} in version {}", seen.pdu->field, version_);
  }

 private:
  std::uint8_t version_ = max_rtr_version;
};

std::function<Opinion(const RtrEvent&)> auditor_of(RtrAspect aspect) {
  switch (aspect) {
    case RtrAspect::queries:
      return Queries();
    case RtrAspect::serials:
      return Serials();
    case RtrAspect::pace:
      return Pace();
    case RtrAspect::reports:
      return report_form;
    case RtrAspect::quotes:
      return Quotes();
    case RtrAspect::codes:
      break;
  }
  return Codes();
}

}  // namespace

std::vector<RtrEvent> rtr_events(const Trace& trace, const std::string& client, CacheRank rank) {
  std::vector<RtrEvent> found;
  for (std::size_t index = 0; index < trace.events().size(); ++index) {
    const Event& event = trace.events()[index];
    const Connection& connection = trace.connection_of(event);
    const bool to_second = connection.names[1] == cache_name(CacheRank::second);
    if (!connection.link && connection.names[0] == client &&
        to_second == (rank == CacheRank::second)) {
      const bool is_pdu = event.kind == EventKind::message && event.data.size() >= pdu_header_size;
      found.push_back(
          {index, &event, is_pdu ? std::optional(decode_pdu(event.data)) : std::nullopt});
    }
  }
  return found;
}

RtrAudit audit_rtr(const std::vector<RtrEvent>& events, RtrAspect aspect) {
  const auto auditor = auditor_of(aspect);
  RtrAudit audit;
  for (const RtrEvent& seen : events) {
    if (const Opinion flaw = auditor(seen)) {
      audit = {seen.index, *flaw};
    }
    if (!audit.flaw.empty()) {
      break;
    }
  }
  return audit;
}

}  // namespace pathproof
