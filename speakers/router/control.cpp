#include "speakers/router/control.h"

namespace pathproof {

Bytes encode_control(const ControlFrame& frame) {
  Writer body;
  body.u8(code(frame.signal)).u32(frame.session.link).u8(frame.session.end);
  write_nlri(body.u8(code(frame.prefix.family())), frame.prefix);
  body.u8(frame.prefix.safi());
  body.bytes(frame.data);
  return Writer().u32(body.view().size()).bytes(body.view()).take();
}

std::size_t read_control(ByteView stream, const std::function<void(ControlFrame)>& handle) {
  constexpr std::size_t length_size = 4;
  Reader rest(stream, "the control channel");
  while (rest.remaining() >= length_size && Reader(rest).u32() <= rest.remaining() - length_size) {
    Reader body(rest.take(rest.u32()), "a control frame");
    ControlFrame frame{Signal{body.u8()}, {body.u32(), body.u8()}, {}, {}};
    frame.prefix = read_nlri(body, Family{body.u8()});
    frame.prefix.multicast = body.u8() == safi_multicast;
    frame.data = body.copy(body.remaining());
    handle(std::move(frame));
  }
  return stream.size() - rest.remaining();
}

Bytes encode_endpoints(const Endpoint& local, const Endpoint& remote) {
  Writer writer;
  for (const Endpoint& each : {local, remote}) {
    writer.u8(code(each.address.family)).bytes(each.address.view()).u16(each.port);
  }
  return writer.take();
}

std::array<Endpoint, 2> decode_endpoints(ByteView data) {
  Reader reader(data, "the endpoints");
  std::array<Endpoint, 2> ends;
  for (Endpoint& each : ends) {
    each = {read_address(reader, Family{reader.u8()}), reader.u16()};
  }
  return ends;
}

}  // namespace pathproof
