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
      reaction_timer_(loop),
      effect_timer_(loop),
      version_(behaviour.rtr.version) {
  dialer_.dial();
}

void RtrClient::adopt(Descriptor socket) {
  stream_ = std::make_unique<Stream>(
      loop_, std::move(socket), [this](ByteView data) { return consume(data); },
      [this] { disconnect(false); });
  negotiated_ = false;
  query();
}

std::size_t RtrClient::consume(ByteView stream) {
  std::size_t used = 0;
  while (stream_) {
    ByteView pdu = stream.subspan(used);
    bool framed = false;
    try {
      pdu = pdu.first(framed_pdu_size(pdu));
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

void RtrClient::react(RtrErrorCode error, ByteView culprit, const std::string& cause) {
  const RtrReaction reaction = behaviour_.on_error(error);
  const auto end = [=, this, report = encode_pdu(error_report(version_, error, culprit, cause))] {
    fmt::print(stderr, "cache: {}: error {}\n", cause, code(error));
    if (reaction.reports) {
      stream_->send(report);
    }
    disconnect(true);
  };
  reaction.delay == Duration() ? end() : reaction_timer_.after(reaction.delay, end);
}

void RtrClient::handle(const Pdu& pdu) {
  if (pdu.type == PduType::error_report) {
    handle_error_report(pdu);
    return;
  }

  // §7: a Serial Notify counts for nothing until the version is agreed, and a cache may answer
  // in an older one.
  if (!negotiated_ && pdu.type == PduType::serial_notify) {
    return;
  }
  if (!std::exchange(negotiated_, true)) {
    version_ = std::min(version_, pdu.version);
  }
  behaviour_.check_pdu(pdu, version_, session_);

  if (pdu.type == PduType::serial_notify) {
    notified_ = true;
    if (!querying_) {
      query();
    }
  } else if (pdu.type == PduType::cache_reset) {
    session_.reset();
    query();
  } else if (pdu.type == PduType::cache_response) {
    pending_ = session_ ? data_ : behaviour_.after_flush(data_);
    session_ = pdu.field;
  } else if (!pending_) {
    throw WireError(fmt::format("{} outside a response", pdu.type));
  } else if (pdu.type == PduType::end_of_data) {
    finish_response(pdu);
  } else if (pdu.carries_record()) {
    behaviour_.apply_record(pdu, profile_, *pending_);
  }
}

// §12. An Error Report is never answered with another (§5.11).
void RtrClient::handle_error_report(const Pdu& pdu) {
  const auto is = [&](RtrErrorCode error) { return pdu.field == code(error); };
  if (is(RtrErrorCode::unsupported_version) && pdu.version < version_) {
    session_.reset();
    stream_.reset();
    reaction_timer_.cancel();
    timer_.cancel();
    if (behaviour_.downgrades) {
      version_ = pdu.version;
      dialer_.dial();
    }
  } else if (is(RtrErrorCode::no_data)) {
    querying_ = false;
    pending_.reset();
    session_.reset();
    timer_.after(retry_interval_, [this] { query(); });
  } else {
    disconnect(!is(RtrErrorCode::cache_restart));
  }
}

void RtrClient::finish_response(const Pdu& end_of_data) {
  constexpr std::uint32_t default_refresh = 3600;
  Reader body(end_of_data.body, "End of Data");
  serial_ = body.u32();
  const std::chrono::seconds refresh(body.empty() ? default_refresh : std::max(body.u32(), 1U));
  if (!body.empty()) {
    retry_interval_ = std::chrono::seconds(std::max(body.u32(), 1U));
  }

  querying_ = false;
  commit(std::exchange(pending_, {}).value_or(data_));
  timer_.after(refresh, [this] { query(); });
  if (notified_) {
    query();
  }
}

void RtrClient::query() {
  querying_ = true;
  notified_ = false;
  timer_.cancel();
  if (!behaviour_.uses_serial_queries) {
    session_.reset();
  }
  stream_->send(encode_pdu(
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

void RtrClient::disconnect(bool flush) {
  stream_.reset();
  reaction_timer_.cancel();
  if (std::exchange(pending_, {}) || flush) {
    session_.reset();
  }
  if (flush) {
    commit(behaviour_.after_flush(data_));
  }
  timer_.after(retry_interval_, [this] { dialer_.dial(); });
}

}  // namespace pathproof
