#include "speakers/router/rtr_client.h"

namespace pathproof {

RtrClient::RtrClient(EventLoop& loop, const Behaviour& behaviour, const SpeakerConfig& config,
                     OnData on_data)
    : loop_(loop),
      behaviour_(behaviour.rtr),
      profile_(config.profile),
      on_data_(std::move(on_data)),
      dialer_(loop, config.cache_netns, Address{config.cache.address.family}, config.cache,
              [this](Descriptor socket) { adopt(std::move(socket)); }),
      timer_(loop),
      expiry_timer_(loop),
      reaction_timer_(loop),
      effect_timer_(loop),
      version_(behaviour.rtr.version) {
  dialer_.dial();
}

void RtrClient::adopt(Descriptor socket) {
  stream_ = std::make_unique<Stream>(
      loop_, std::move(socket), [this](ByteView data) { return consume(data); },
      [this] { on_loss(); });
  negotiated_ = false;
  query();
}

std::size_t RtrClient::consume(ByteView stream) {
  std::size_t used = 0;
  while (stream_) {
    ByteView pdu = stream.subspan(used);
    bool framed = false;
    try {
      pdu = pdu.first(behaviour_.frame(pdu));
      framed = true;
      if (pdu.empty()) {
        break;
      }
      used += pdu.size();
      handle(decode_pdu(pdu));
    } catch (const WireError& error) {
      const auto* coded = dynamic_cast<const RtrError*>(&error);
      react(coded != nullptr ? coded->reply() : RtrErrorCode::corrupt_data, pdu, error.what());
      if (!framed) {
        return stream.size();
      }
    }
  }
  return used;
}

// An Error Report is never answered with another (§5.11), and has only a code that the session's
// version knows (§12).
void RtrClient::react(RtrErrorCode error, ByteView culprit, const std::string& cause) {
  const RtrReaction reaction = behaviour_.on_error(error);
  const bool reports =
      reaction.reports && (culprit.size() < 2 || culprit[1] != code(PduType::error_report));
  const RtrErrorCode known =
      defines_error(version_, code(error)) ? error : RtrErrorCode::corrupt_data;
  const auto end = [=, this, report = error_report(version_, known, culprit, cause)] {
    fmt::print(stderr, "cache: {}: error {}\n", cause, code(known));
    if (reports) {
      stream_->send(behaviour_.encode(report));
    }
    recover(RtrRecovery::start_over);
  };
  reaction.delay == Duration() ? end() : reaction_timer_.after(reaction.delay, end);
}

void RtrClient::handle(Pdu pdu) {
  if (pdu.type == PduType::error_report) {
    handle_error_report(pdu);
    return;
  }
  if (!behaviour_.check_pdu(pdu, standing())) {
    return;
  }
  // §7: a cache may answer in an older version.
  if (!std::exchange(negotiated_, true)) {
    version_ = std::min(version_, pdu.version);
  }

  if (pdu.type == PduType::serial_notify) {
    notified_ = notified_ || behaviour_.is_news(serial_, pdu.serial());
    if (notified_ && !querying_) {
      query();
    }
  } else if (pdu.type == PduType::cache_reset) {
    session_.reset();
    query();
  } else if (pdu.type == PduType::cache_response) {
    reloading_ = !session_;
    pending_ = session_ ? data_ : behaviour_.after_flush(data_);
    session_ = pdu.field;
    session_version_ = version_;
  } else if (pdu.type == PduType::end_of_data) {
    finish_response(pdu);
  } else if (pdu.carries_record() && pending_) {
    behaviour_.apply_record(pdu, profile_, *pending_);
    if (!behaviour_.waits_for_end_of_data) {
      commit(*pending_);
    }
  }
}

// §7: a cache that refuses a version names its own.
void RtrClient::handle_error_report(const Pdu& pdu) {
  if (negotiated_ || pdu.field != code(RtrErrorCode::unsupported_version) ||
      pdu.version >= version_) {
    recover(behaviour_.on_report(pdu, standing()));
    return;
  }

  disconnect();
  if (behaviour_.downgrades) {
    version_ = pdu.version;
    dialer_.dial();
  }
}

// §6
void RtrClient::finish_response(const Pdu& end) {
  const auto seconds = [](std::uint32_t count) {
    return std::chrono::seconds(std::max(count, 1U));
  };
  const RtrIntervals intervals = behaviour_.intervals(end);
  serial_ = reloading_ ? end.serial() : behaviour_.next_serial(serial_, end.serial());
  retry_interval_ = version_ > 0 ? seconds(intervals.retry) : retry_interval_;

  querying_ = false;
  RpkiData received = std::exchange(pending_, {}).value_or(data_);
  commit(reloading_ ? behaviour_.after_reload(data_, std::move(received)) : std::move(received));
  timer_.after(seconds(intervals.refresh), [this] { query(); });
  expiry_timer_.after(seconds(intervals.expire), [this] { recover(RtrRecovery::start_over); });
  if (notified_) {
    query();
  }
}

// §5.1: a session belongs to one version.
void RtrClient::query() {
  querying_ = true;
  notified_ = false;
  timer_.cancel();
  if (!behaviour_.uses_serial_queries || !behaviour_.resumes_session(session_version_, version_)) {
    session_.reset();
  }
  stream_->send(behaviour_.encode(
      session_ ? Pdu{version_, PduType::serial_query, *session_, Writer().u32(serial_).take()}
               : Pdu{version_, PduType::reset_query, 0, {}}));
}

void RtrClient::commit(RpkiData data) {
  RpkiData before = std::exchange(data_, std::move(data));
  if (before == data_ || in_effect_) {
    return;
  }
  in_effect_ = std::move(before);
  const auto apply = [this] { on_data_(*std::exchange(in_effect_, {}), data_); };
  behaviour_.delay == Duration() ? apply() : effect_timer_.after(behaviour_.delay, apply);
}

void RtrClient::on_loss() {
  if (pending_ && !behaviour_.discards_broken_response) {
    commit(*pending_);
  }
  recover(behaviour_.on_loss);
}

// §7, §8.4 and §12. Each new connection starts from the highest version.
void RtrClient::recover(RtrRecovery recovery) {
  if (recovery == RtrRecovery::ask_afresh) {
    commit(behaviour_.after_flush(data_));
  }
  if (recovery == RtrRecovery::ask_again || recovery == RtrRecovery::ask_afresh) {
    querying_ = false;
    pending_.reset();
    session_.reset();
    timer_.after(retry_interval_, [this] { query(); });
    return;
  }

  disconnect();
  if (recovery == RtrRecovery::start_over) {
    session_.reset();
    expiry_timer_.cancel();
    commit(behaviour_.after_flush(data_));
  }
  if (recovery != RtrRecovery::give_up) {
    version_ = behaviour_.version_on_reconnect(behaviour_.version, version_);
    timer_.after(retry_interval_, [this] { dialer_.dial(); });
  }
}

void RtrClient::disconnect() {
  stream_.reset();
  dialer_.stop();
  timer_.cancel();
  reaction_timer_.cancel();
  if (std::exchange(pending_, {})) {
    session_.reset();
  }
}

RtrStanding RtrClient::standing() const {
  return {version_, negotiated_, session_, querying_, pending_.has_value()};
}

}  // namespace pathproof
