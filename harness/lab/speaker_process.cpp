#include "harness/lab/speaker_process.h"

namespace pathproof {

SpeakerProcess::SpeakerProcess(EventLoop& loop, const fs::path& program, Trace& trace)
    : trace_(trace), log_(loop, kept_log_size) {
  auto [ours, theirs] = socket_pair();
  process_ = std::make_unique<Process>(
      loop, Command{.arguments = {program}, .input = theirs.get(), .output = log_.fd()});
  control_ = std::make_unique<Stream>(
      loop, std::move(ours),
      [this](ByteView data) {
        return read_control(data, [this](const ControlFrame& report) { take(report); });
      },
      [] {});
}

void SpeakerProcess::configure(const SpeakerConfig& config) {
  for (const RouterConfig& router : config.routers) {
    for (const SessionConfig& session : router.sessions) {
      names_[session.id] = {router.name, session.neighbour};
    }
  }
  const std::string text = write_config(config);
  order({.signal = Signal::configure, .data = {text.begin(), text.end()}});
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
    case Signal::connected: {
      Connection connection{id.link, names_.at(id), decode_endpoints(report.data), id.end};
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
