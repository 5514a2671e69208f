// A stream of RTR PDUs, read under both ASPA revisions.
#include "speakers/wire/rtr.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace pathproof;
  for (const AspaRevision revision : {AspaRevision::draft27, AspaRevision::draft11}) {
    try {
      RpkiData records;
      for (ByteView stream(data, size); framed_pdu_size(stream) != 0;
           stream = stream.subspan(framed_pdu_size(stream))) {
        const ByteView octets = stream.first(framed_pdu_size(stream));
        const Pdu pdu = decode_pdu(octets);
        if (!std::ranges::equal(encode_pdu(pdu), octets)) {
          std::abort();
        }
        if (pdu.carries_record()) {
          const RpkiChange change = read_record(pdu, {.aspa = revision});
          to_string(change);
          records.apply(change);
        }
      }
    } catch (const WireError&) {
      continue;
    }
  }
  return 0;
}
