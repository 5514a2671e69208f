#include "harness/lab/speaker_process.h"

#include "harness/files/output.h"

namespace pathproof {

SpeakerProcess::SpeakerProcess(EventLoop& loop, std::string name, const fs::path& program,
                               SpeakerConfig config, Trace& trace, const Debugging& debugging)
    : Implementation(loop, std::move(name), debugging),
      trace_(trace),
      config_(std::move(config)),
      wrapped_(debugging.wrapper && !debugging.in_debugger()) {
  auto [ours, theirs] = socket_pair();
  Command command{.arguments = {program}, .input = theirs.get()};
  if (debugging.wrapper) {
    // A wrapper may want standard input for itself.
    command.environment = {fmt::format("PATHPROOF_CONTROL={}", theirs.get())};
    command.kept = std::exchange(command.input, -1);
  }
  own_processes().start(std::move(command), true);
  control_ = std::make_unique<Stream>(
      loop, std::move(ours),
      [this](ByteView data) {
        return read_control(data, [this](const ControlFrame& report) { take(report); });
      },
      [] {});
}

bool SpeakerProcess::configure(std::vector<RouterConfig> routers, Duration /*patience*/) {
  config_.routers = std::move(routers);
  for (const RouterConfig& router : config_.routers) {
    for (const SessionConfig& session : router.sessions) {
      names_[session.id] = {router.name, session.neighbour};
    }
  }
  const std::string text = write_config(config_);
  order({.signal = Signal::configure, .data = {text.begin(), text.end()}});
  return true;
}

// It ends when its orders do. Only a wrapper has anything to say then, so only that is waited for.
void SpeakerProcess::stop() {
  if (wrapped_) {
    control_.reset();
    own_processes().await_end();
  }
}

std::string SpeakerProcess::save_log(const fs::path& folder) {
  std::string file = name() + ".log";
  write_file(folder / file, log().text());
  return file;
}

std::vector<std::string> SpeakerProcess::save_evidence(const fs::path& folder) {
  SpeakerConfig shown = config_;
  for (RouterConfig& router : shown.routers) {
    router.private_keys.clear();
  }
  write_file(folder / (name() + ".json"), write_config(shown));
  return {name() + ".json", save_log(folder)};
}

void SpeakerProcess::order(const ControlFrame& order) {
  if (order.signal == Signal::sync) {
    ++syncs_due_;
  } else if (order.signal == Signal::open) {
    given_up_.erase(order.session);
  }
  control_->send(encode_control(order));
}

void SpeakerProcess::take(const ControlFrame& report) {
  const SessionId id = report.session;
  const auto record = [&](SessionId from, EventKind kind) {
    trace_.record(connections_.at(id), from.end, kind, report.data);
  };

  switch (report.signal) {
    case Signal::synced:
      --syncs_due_;
      break;
    case Signal::connected:
    case Signal::accepted: {
      const SessionId opener = report.signal == Signal::connected ? id : id.twin();
      Connection connection{id.link, names_.at(id), decode_endpoints(report.data), opener.end};
      if (id.end != 0) {
        std::ranges::reverse(connection.names);
        std::ranges::reverse(connection.endpoints);
      }
      connections_[id] = trace_.open(std::move(connection));
      break;
    }
    case Signal::sent:
      return record(id, EventKind::message);
    case Signal::received:
      return record(id.twin(), EventKind::message);
    case Signal::garbage:
      return record(id.twin(), EventKind::garbage);
    case Signal::closed:
      return record(id.twin(), EventKind::closed);
    case Signal::hung_up:
      return record(id, EventKind::closed);
    default:
      given_up_.insert(id);
  }
}

}  // namespace pathproof
