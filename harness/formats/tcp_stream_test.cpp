#include "harness/formats/tcp_stream.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(TcpStream, GivesEachMessageOnceHoweverItsSegmentsAreCutRepeatedAndShuffled) {
  expect_property([] {
    std::vector<Bytes> sent;
    Writer octets;
    for (int count = pick(1, 6); count > 0; --count) {
      sent.push_back(encode_withdrawal(pick_prefix()));
      octets.bytes(sent.back());
    }

    const std::uint32_t first = UINT32_MAX - pick(0U, 200U);
    const auto size = static_cast<unsigned>(octets.view().size());
    std::vector<TcpSegment> segments;
    for (unsigned start = 0, end = 0; end < size; start = pick(start, end)) {
      end = pick(end + 1, std::min(end + 30, size));
      segments.insert(
          segments.begin() + pick<std::ptrdiff_t>(0, std::ssize(segments)),
          {.sequence = first + start, .payload = octets.view().subspan(start, end - start)});
    }

    std::vector<Bytes> received;
    const TakePart take = [&](const Recording& part) {
      for (const RecordedMessage& message : part.messages) {
        received.emplace_back(message.data.begin(), message.data.end());
      }
      return true;
    };
    MessageSink sink(take, "frame");
    TcpStream stream(sink, std::make_shared<const RecordedSession>(), 0);
    for (std::size_t frame = 0; frame < segments.size(); ++frame) {
      stream.hold(segments[frame], frame);
    }
    for (std::size_t frame = 0; frame < segments.size(); ++frame) {
      stream.release(frame);
    }
    RC_ASSERT(stream.held() == 0U);
    stream.finish();
    sink.flush();
    RC_ASSERT(received == sent);
  });
}

}  // namespace
}  // namespace pathproof
