#include "harness/judge/rtr_audit.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// One connection, on a clock that the test moves.
class RtrDialogue {
 public:
  RtrDialogue& router(const Pdu& pdu) { return add(0, pdu); }
  RtrDialogue& cache(const Pdu& pdu) { return add(1, pdu); }
  RtrDialogue& seconds_pass(std::uint64_t count) {
    now_ += count * 1'000'000;
    return *this;
  }

  [[nodiscard]] std::string flaw(RtrAspect aspect) const {
    std::vector<RtrEvent> seen;
    seen.reserve(events_.size());
    for (const Event& event : events_) {
      seen.push_back({seen.size(), &event, decode_pdu(event.data)});
    }
    const RtrAudit audit = audit_rtr(seen, aspect);
    return audit.event ? audit.flaw : "nothing to judge";
  }

 private:
  RtrDialogue& add(std::uint8_t from, const Pdu& pdu) {
    events_.push_back({0, from, EventKind::message, now_, 0, encode_pdu(pdu)});
    return *this;
  }

  std::vector<Event> events_;
  std::uint64_t now_ = 0;
};

Pdu asks_from(std::uint32_t serial, std::uint16_t session = 7) {
  return {1, PduType::serial_query, session, Writer().u32(serial).take()};
}

RtrDialogue served_serial(std::uint32_t serial) {
  return RtrDialogue()
      .router({1, PduType::reset_query, 0, {}})
      .cache(end_of_data(1, 7, serial, {.refresh = 10, .retry = 5}));
}

Pdu report_with(const char* body, std::uint16_t error = 0) {
  return {1, PduType::error_report, error, hex(body)};
}

TEST(RtrAudit, HoldsQueriesToTheirLayout) {
  const auto flaw = [](const Pdu& first) {
    return RtrDialogue().router(first).flaw(RtrAspect::queries);
  };
  EXPECT_EQ(flaw(asks_from(1)), "");
  EXPECT_THAT(flaw({1, PduType::reset_query, 3, {}}), HasSubstr("zero field"));
  EXPECT_THAT(flaw({1, PduType::serial_query, 3, {}}), HasSubstr("of 8 octets"));
  EXPECT_THAT(flaw(report_with("00000000 00000000")), HasSubstr("in place of a query"));
}

TEST(RtrAudit, HoldsASerialQueryToARecentEndOfData) {
  const auto flaw = [](const Pdu& query) {
    return served_serial(1)
        .cache(end_of_data(1, 7, 2, {}))
        .cache(end_of_data(1, 7, 3, {}))
        .router(query)
        .flaw(RtrAspect::serials);
  };
  EXPECT_EQ(flaw(asks_from(3)), "");
  EXPECT_EQ(flaw(asks_from(2)), "");
  EXPECT_THAT(flaw(asks_from(1)), HasSubstr("after End of Data for serial 3"));
  EXPECT_THAT(flaw(asks_from(3, 8)), HasSubstr("of session 8"));
  EXPECT_EQ(served_serial(1).flaw(RtrAspect::serials), "nothing to judge");
}

TEST(RtrAudit, AllowsAnEarlyQueryOnlyWhenItIsInvited) {
  const Pdu notify{1, PduType::serial_notify, 7, hex("00000002")};
  const auto asks_after = [](RtrDialogue dialogue, std::uint64_t seconds) {
    return dialogue.seconds_pass(seconds).router(asks_from(1)).flaw(RtrAspect::pace);
  };
  EXPECT_EQ(asks_after(served_serial(1), 9), "");
  EXPECT_THAT(asks_after(served_serial(1), 8), HasSubstr("Refresh Interval is 10 s"));
  EXPECT_EQ(asks_after(served_serial(1).cache(notify), 0), "nothing to judge");

  const RtrDialogue refused = served_serial(1).cache(report_with("00000000 00000000", 2));
  EXPECT_EQ(asks_after(refused, 4), "");
  EXPECT_THAT(asks_after(refused, 3), HasSubstr("Retry Interval is 5 s"));
}

TEST(RtrAudit, HoldsAnErrorReportToItsForm) {
  const auto flaw = [](const char* body) {
    return served_serial(1).router(report_with(body)).flaw(RtrAspect::reports);
  };
  EXPECT_EQ(flaw("00000000 00000000"), "");
  EXPECT_EQ(flaw("00000001 01 0000000A 41 C3A9 E282AC F09F9880"), "");
  for (const char* body : {"", "00000000", "00000000 00000000 00", "FFFFFFFF 00000000"}) {
    EXPECT_THAT(flaw(body), HasSubstr("do not add up")) << body;
  }
  for (const char* body : {"00000000 00000001 80", "00000000 00000001 C3", "00000000 00000002 C0AF",
                           "00000000 00000003 EDA080", "00000000 00000004 F4908080"}) {
    EXPECT_THAT(flaw(body), HasSubstr("UTF-8")) << body;
  }
}

TEST(RtrAudit, HoldsAnErrorReportToWhatWasSentAndToItsVersion) {
  const auto after = [](const Pdu& report) { return served_serial(1).router(report); };
  EXPECT_EQ(after(report_with("00000004 01070007 00000000")).flaw(RtrAspect::quotes), "");
  EXPECT_THAT(after(report_with("00000004 01070700 00000000")).flaw(RtrAspect::quotes),
              HasSubstr("never sent"));
  EXPECT_EQ(after(report_with("", 8)).flaw(RtrAspect::codes), "");
  EXPECT_EQ(after(report_with("", 9)).flaw(RtrAspect::codes), "Error Report 9 in version 1");
}

}  // namespace
}  // namespace pathproof
