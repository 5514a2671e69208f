// Collecting what child processes print.
#pragma once

#include "speakers/net/process.h"

namespace pathproof {

// Keeps the last `limit` octets that are written to it.
class OutputPipe {
 public:
  OutputPipe(EventLoop& loop, std::size_t limit);
  OutputPipe(const OutputPipe&) = delete;
  OutputPipe& operator=(const OutputPipe&) = delete;

  // For Command::output.
  [[nodiscard]] int fd() const { return writing_.get(); }
  // With whatever is waiting in the pipe.
  std::string text();
  [[nodiscard]] std::size_t total() const { return total_; }
  // It is given all that is read from now on, kept or not.
  void listen(std::function<void(std::string_view)> listener) {
    listeners_.push_back(std::move(listener));
  }

 private:
  OutputPipe(EventLoop& loop, std::size_t limit, std::pair<Descriptor, Descriptor> ends);
  void await();
  bool drain();

  Watch reading_;
  Descriptor writing_;
  std::size_t limit_;
  std::string text_;
  std::size_t total_ = 0;
  std::vector<std::function<void(std::string_view)>> listeners_;
};

// The reading end, then the writing end.
std::pair<Descriptor, Descriptor> make_pipe();

struct Finished {
  std::optional<ExitStatus> status;  // Nothing if the time ran out.
  std::string output;

  [[nodiscard]] bool success() const { return status && status->success(); }
};

Finished run_to_end(Command command, Duration limit, std::string_view input = {});

}  // namespace pathproof
