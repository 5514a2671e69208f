#include "speakers/net/output_pipe.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

namespace pathproof {

std::pair<Descriptor, Descriptor> make_pipe() {
  std::array<int, 2> ends{};
  checked(pipe2(ends.data(), O_CLOEXEC), "pipe");
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

OutputPipe::OutputPipe(EventLoop& loop, std::size_t limit) : OutputPipe(loop, limit, make_pipe()) {}

OutputPipe::OutputPipe(EventLoop& loop, std::size_t limit, std::pair<Descriptor, Descriptor> ends)
    : reading_(loop, std::move(ends.first)), writing_(std::move(ends.second)), limit_(limit) {
  await();
}

void OutputPipe::await() {
  reading_.when_readable([this] {
    drain();
    await();
  });
}

bool OutputPipe::drain() {
  constexpr std::size_t pipe_capacity = 65536;
  std::array<char, pipe_capacity> chunk;  // NOLINT(*-member-init): filled by read
  const ssize_t count = read(reading_.fd(), chunk.data(), chunk.size());
  if (count <= 0) {
    return false;
  }

  const std::string_view piece(chunk.data(), static_cast<std::size_t>(count));
  for (const auto& listener : listeners_) {
    listener(piece);
  }
  text_.append(piece);
  total_ += piece.size();
  if (text_.size() > 2 * limit_) {
    text_.erase(0, text_.size() - limit_);
  }
  return true;
}

std::string OutputPipe::text() {
  constexpr int max_reads = 32;  // A child that never stops must not keep us here.
  for (int reads = 0; reads < max_reads && drain(); ++reads) {
  }
  return text_.substr(text_.size() - std::min(text_.size(), limit_));
}

Finished run_to_end(Command command, Duration limit, std::string_view input) {
  constexpr std::size_t max_output = 64 * mebibyte;
  const Descriptor given(checked(memfd_create("input", MFD_CLOEXEC), "memfd_create"));
  checked(pwrite(given.get(), input.data(), input.size(), 0) == std::ssize(input) ? 0 : -1,
          "write");

  EventLoop loop;
  OutputPipe output(loop, max_output);
  command.input = given.get();
  command.output = output.fd();
  const Process process(loop, command);
  loop.run_until([&] { return process.status().has_value(); }, limit);
  return {process.status(), output.text()};
}

}  // namespace pathproof
