#include <gtest/gtest.h>
#include <poll.h>

#include "speakers/router/router.h"

namespace pathproof {
namespace {

// Two routers that connect to each other at the same moment.
class Collision : public testing::TestWithParam<std::array<std::uint32_t, 2>> {
 protected:
  [[nodiscard]] RouterConfig config(std::uint8_t end) const {
    const auto endpoint = [this](std::uint8_t of) {
      return Endpoint{{Family::ipv4, {127, 0, 3, of}}, local_endpoint(held_.get()).port};
    };
    const auto other = static_cast<std::uint8_t>(1 - end);
    return {
        .identifier = GetParam().at(end),
        .sessions = {{.id = {0, end},
                      .peering = {.global_as = Asn{64500U + end}, .remote_as = Asn{64500U + other}},
                      .local = endpoint(end),
                      .remote = endpoint(other),
                      .tapped = true}}};
  }

 private:
  Descriptor held_ = bound_socket({}, {localhost, 0});
};

TEST_P(Collision, LeavesTheConnectionThatTheHigherIdentifierBegan) {
  constexpr Duration patience{20'000};
  EventLoop loop;
  const Behaviour behaviour;
  const RpkiTables rpki;
  std::array<Signal, 2> last_connection{};
  const RouterContext context{
      loop, behaviour, rpki, [&](const ControlFrame& report) {
        EXPECT_NE(report.signal, Signal::gave_up);
        if (report.signal == Signal::connected || report.signal == Signal::accepted) {
          last_connection.at(report.session.end) = report.signal;
        }
      }};
  Router one(context, config(0));
  Router other(context, config(1));
  const std::array sessions{&one.session({0, 0}), &other.session({0, 1})};
  const std::array listening{listening_socket({}, sessions[0]->config().local),
                             listening_socket({}, sessions[1]->config().local)};

  // Each takes the other's connection before it learns that its own has been made.
  std::ranges::for_each(sessions, &Session::open);
  for (std::size_t end = 0; end < 2; ++end) {
    pollfd waiting{.fd = listening.at(end).get(), .events = POLLIN};
    ASSERT_EQ(poll(&waiting, 1, static_cast<int>(patience.count())), 1);
    sessions.at(end)->offer(accept_connection(waiting.fd));
  }

  ASSERT_TRUE(loop.run_until([&] { return std::ranges::all_of(sessions, &Session::established); },
                             patience));
  const std::size_t higher = GetParam()[0] > GetParam()[1] ? 0 : 1;
  EXPECT_EQ(last_connection.at(higher), Signal::connected);
  EXPECT_EQ(last_connection.at(1 - higher), Signal::accepted);
}

INSTANTIATE_TEST_SUITE_P(Identifiers, Collision,
                         testing::Values(std::array{1U, 2U}, std::array{0x80000000U, 2U},
                                         std::array{7U, 7U}));

}  // namespace
}  // namespace pathproof
