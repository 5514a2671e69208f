#include "harness/formats/reassembly.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

TEST(Reassembly, GivesEachMessageOnceHoweverTheStreamIsCut) {
  expect_property([] {
    std::vector<Bytes> sent;
    Writer stream;
    for (int count = pick(1, 6); count > 0; --count) {
      sent.push_back(encode_withdrawal(pick_prefix()));
      stream.bytes(sent.back());
    }

    std::vector<Bytes> received;
    MessageFlow flow(
        0,
        {[&](ByteView message) { received.emplace_back(message.begin(), message.end()); }, {}, {}});
    const auto size = static_cast<unsigned>(stream.view().size());
    for (unsigned start = 0, end = 0; end < size; start = pick(start, end)) {
      end = pick(end + 1, std::min(end + 30, size));
      flow.add(start, stream.view().subspan(start, end - start));
    }
    RC_ASSERT(received == sent);
    RC_ASSERT(flow.unfinished() == 0U);
  });
}

TEST(Reassembly, OffsetsGoOnWhereSequenceNumbersWrap) {
  SequenceSpace space;
  EXPECT_EQ(space.offset_of(UINT32_MAX - 1), 0);
  EXPECT_EQ(space.offset_of(3), 5);
  EXPECT_EQ(space.offset_of(UINT32_MAX), 1);
}

}  // namespace
}  // namespace pathproof
