// The first octet chooses the dialect; the rest is a stream of BGP messages.
#include "speakers/wire/open.h"
#include "speakers/wire/update.h"

namespace pathproof {
namespace {

// Whatever is accepted as an attribute must come back the same from its own encoding.
void check_round_trip(const PathAttributes& attributes, const Profile& profile) {
  const auto& path = attributes.as_path;
  const auto& signed_path = attributes.bgpsec_path;
  if ((path && decode_as_path(encode_as_path(*path, true), true) != *path) ||
      (signed_path &&
       decode_bgpsec_path(encode_bgpsec_path(*signed_path, profile), profile) != *signed_path)) {
    std::abort();
  }
}

void decode(ByteView message, const Dialect& dialect) {
  if (type_of(message) == MessageType::open) {
    capability_words(decode_open(message), dialect.profile);
  } else if (type_of(message) == MessageType::notification) {
    to_string(decode_notification(message));
  } else if (type_of(message) == MessageType::update) {
    const Update update = decode_update(message, dialect);
    to_string(update.attributes.path());
    check_round_trip(update.attributes, dialect.profile);
  }
}

void fuzz(ByteView input) {
  const unsigned choice = input[0];
  const Dialect dialect{{(choice & 1U) != 0 ? BgpsecRevision::draft08 : BgpsecRevision::rfc8205},
                        (choice & 2U) == 0,
                        (choice & 4U) == 0,
                        {(choice & 8U) != 0, (choice & 16U) != 0}};
  try {
    for (ByteView stream = input.subspan(1); framed_size(stream) != 0;
         stream = stream.subspan(framed_size(stream))) {
      decode(stream.first(framed_size(stream)), dialect);
    }
  } catch (const SessionError&) {
    return;  // The one way in which a message may be refused.
  }
}

}  // namespace
}  // namespace pathproof

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size > 0) {
    pathproof::fuzz({data, size});
  }
  return 0;
}
