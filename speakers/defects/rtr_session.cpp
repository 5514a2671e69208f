// Defects in how the RTR client frames, asks, reports and keeps time.
#include "speakers/defects/kinds.h"

namespace pathproof {
namespace {

constexpr std::uint32_t never = UINT32_MAX;

// Changes each PDU of this type that the router sends.
Inflict alter_sent(PduType type, const std::function<void(Pdu&)>& change) {
  return set(&RtrBehaviour::encode, [=](Pdu pdu) {
    if (pdu.type == type) {
      change(pdu);
    }
    return encode_pdu(pdu);
  });
}

// Changes each PDU from the cache, or what the router believes of the session, before it is
// checked.
Inflict alter_received(const std::function<void(Pdu&, RtrStanding&)>& change) {
  return wrap(&RtrBehaviour::check_pdu, [=](const auto& check, Pdu& pdu, RtrStanding standing) {
    change(pdu, standing);
    return check(pdu, standing);
  });
}

Inflict excess_ignored(PduType type, std::size_t body_size) {
  return alter_received([=](Pdu& pdu, RtrStanding&) {
    if (pdu.type == type && pdu.body.size() > body_size) {
      pdu.body.resize(body_size);
    }
  });
}

Inflict alter_intervals(const std::function<void(RtrIntervals&)>& change) {
  return set(&RtrBehaviour::intervals, [=](const Pdu& end) {
    RtrIntervals intervals = read_intervals(end);
    change(intervals);
    return intervals;
  });
}

Inflict on_report(std::uint16_t error, RtrRecovery recovery) {
  return wrap(&RtrBehaviour::on_report,
              [=](const auto& correct, const Pdu& report, const RtrStanding& standing) {
                return report.field == error ? recovery : correct(report, standing);
              });
}

Inflict refuses_stream(const std::function<bool(ByteView)>& which) {
  return set(&RtrBehaviour::frame, [=](ByteView stream) {
    if (which(stream)) {
      throw RtrError(RtrErrorCode::corrupt_data, "cannot read the PDU");
    }
    return framed_pdu_size(stream);
  });
}

std::vector<Defect> reading_defects() {
  constexpr std::size_t ipv4_prefix_body = 12;
  constexpr std::size_t end_of_data_body = 16;
  constexpr std::size_t small_buffer = 4096;
  return {
      {"rtr-split-header-fatal", "takes a read that ends inside a PDU's header for an error",
       refuses_stream(
           [](ByteView stream) { return !stream.empty() && stream.size() < pdu_header_size; })},
      {"rtr-small-buffer", "takes no PDU of more than 4,096 octets",
       refuses_stream([](ByteView stream) { return framed_pdu_size(stream) > small_buffer; })},
      {"long-prefix-pdu-accepted", "overlooks octets after an IPv4 Prefix PDU's last field",
       excess_ignored(PduType::ipv4_prefix, ipv4_prefix_body)},
      {"long-end-of-data-accepted", "overlooks octets after End of Data's last field",
       excess_ignored(PduType::end_of_data, end_of_data_body)},
      {"rtr-reserved-field-checked", "refuses a Prefix PDU whose reserved field is not zero",
       alter_received([](Pdu& pdu, RtrStanding&) {
         if (pdu.type == PduType::ipv6_prefix && pdu.field != 0) {
           throw RtrError(RtrErrorCode::corrupt_data, "the reserved field is set");
         }
       })},
      {"rtr-flags-read-whole", "takes a Prefix PDU with any flag for an announcement",
       alter_received([](Pdu& pdu, RtrStanding&) {
         if (pdu.type == PduType::ipv4_prefix && !pdu.body.empty() && pdu.body[0] != 0) {
           pdu.body[0] = 1;
         }
       })},
      {"early-notify-heeded", "checks a Serial Notify that comes before the version is agreed",
       alter_received([](Pdu& pdu, RtrStanding& standing) {
         standing.negotiated = standing.negotiated || pdu.type == PduType::serial_notify;
       })},
      {"unknown-rtr-version-accepted", "takes a PDU of any higher version for one of its own",
       alter_received([](Pdu& pdu, RtrStanding& standing) {
         pdu.version = std::min(pdu.version, standing.version);
       })},
      {"notify-session-unchecked", "does not notice another Session ID in a Serial Notify",
       alter_received([](Pdu& pdu, RtrStanding& standing) {
         if (pdu.type == PduType::serial_notify) {
           standing.session.reset();
         }
       })},
      {"records-applied-at-once", "uses each record before End of Data",
       set(&RtrBehaviour::waits_for_end_of_data, false)},
  };
}

std::vector<Defect> writing_defects() {
  return {
      {"serial-kept-in-16-bits", "asks from the lower half of its serial",
       alter_sent(PduType::serial_query, [](Pdu& pdu) { pdu.body.at(0) = pdu.body.at(1) = 0; })},
      {"reset-query-field-set", "leaves a number in a Reset Query's reserved field",
       alter_sent(PduType::reset_query, [](Pdu& pdu) { pdu.field = 1; })},
      {"report-lengths-wrong", "ends an Error Report's text with an octet that it does not count",
       alter_sent(PduType::error_report, [](Pdu& pdu) { pdu.body.push_back(0); })},
      {"report-text-not-utf8", "writes an Error Report's text in ISO 8859-1",
       alter_sent(PduType::error_report, [](Pdu& pdu) { pdu.body.back() = UINT8_MAX; })},
      {"report-quote-in-host-order", "quotes a PDU with its Length in the wrong octet order",
       alter_sent(PduType::error_report,
                  [](Pdu& pdu) {
                    if (read_error_report(pdu).quote.size() >= pdu_header_size) {
                      std::ranges::reverse(std::span(pdu.body).subspan(pdu_header_size, 4));
                    }
                  })},
      {"report-code-too-new", "reports an unsupported PDU with a code of version 2",
       alter_sent(PduType::error_report,
                  [](Pdu& pdu) {
                    if (pdu.version == 1 && pdu.field == code(RtrErrorCode::unsupported_pdu)) {
                      pdu.field = code(RtrErrorCode::aspa_provider_list);
                    }
                  })},
  };
}

std::vector<Defect> timekeeping_defects() {
  constexpr std::uint16_t cache_shutdown = 13;
  return {
      {"serial-wrap-missed", "ignores a Serial Notify whose serial is a smaller number",
       set(&RtrBehaviour::is_news, std::less<>())},
      {"never-polls", "asks the cache only when it is notified",
       alter_intervals([](RtrIntervals& intervals) { intervals.refresh = never; })},
      {"polls-each-retry-interval", "takes the Retry Interval for the Refresh Interval",
       alter_intervals([](RtrIntervals& intervals) { intervals.refresh = intervals.retry; })},
      {"retry-interval-ignored", "repeats a failed query each second",
       alter_intervals([](RtrIntervals& intervals) { intervals.retry = 1; })},
      {"never-expires", "keeps its data past the Expire Interval",
       alter_intervals([](RtrIntervals& intervals) { intervals.expire = never; })},
      {"never-reconnects", "gives up a cache that has closed the connection",
       set(&RtrBehaviour::on_loss, RtrRecovery::give_up)},
      {"flushes-on-lost-cache", "drops its data as soon as the connection ends",
       set(&RtrBehaviour::on_loss, RtrRecovery::start_over)},
      {"no-data-is-final", "gives up a cache that has no data yet",
       on_report(code(RtrErrorCode::no_data), RtrRecovery::give_up)},
      {"cache-restart-is-fatal", "drops its data on Cache Restart",
       on_report(code(RtrErrorCode::cache_restart), RtrRecovery::start_over)},
      {"cache-shutdown-not-fatal", "keeps its data after Cache Shutdown",
       on_report(cache_shutdown, RtrRecovery::reconnect)},
      {"bad-report-believed", "takes No Data Available at its word, whatever its lengths",
       on_report(code(RtrErrorCode::no_data), RtrRecovery::ask_again)},
  };
}

}  // namespace

std::vector<Defect> rtr_session_defects() {
  std::vector<Defect> all = reading_defects();
  std::ranges::move(writing_defects(), std::back_inserter(all));
  std::ranges::move(timekeeping_defects(), std::back_inserter(all));
  return all;
}

}  // namespace pathproof
