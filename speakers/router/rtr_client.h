// The router's side of RTR. Changes take effect at End of Data, never before (8210bis §11.3).
#pragma once

#include "speakers/net/stream.h"
#include "speakers/router/behaviour.h"
#include "speakers/router/config.h"

namespace pathproof {

class RtrClient {
 public:
  using OnData = std::function<void(const RpkiData& before, const RpkiData& after)>;

  RtrClient(EventLoop& loop, const Behaviour& behaviour, const SpeakerConfig& config,
            OnData on_data);

 private:
  void adopt(Descriptor socket);
  std::size_t consume(ByteView stream);
  void handle(Pdu pdu);
  void react(RtrErrorCode error, ByteView culprit, const std::string& cause);
  void handle_error_report(const Pdu& pdu);
  void finish_response(const Pdu& end);
  void query();
  void commit(RpkiData data);
  void on_loss();
  void recover(RtrRecovery recovery);
  void disconnect();
  [[nodiscard]] RtrStanding standing() const;

  EventLoop& loop_;
  const RtrBehaviour& behaviour_;
  Profile profile_;
  OnData on_data_;
  Dialer dialer_;
  Timer timer_;  // For the next query, or the next connection.
  Timer expiry_timer_;
  Timer reaction_timer_;
  Timer effect_timer_;
  std::unique_ptr<Stream> stream_;

  std::uint8_t version_;
  bool negotiated_ = false;
  std::optional<std::uint16_t> session_;  // Nothing when the next query must be a Reset Query.
  std::uint8_t session_version_ = 0;
  std::uint32_t serial_ = 0;
  bool querying_ = false;
  bool reloading_ = false;  // The latest response answers a Reset Query.
  bool notified_ = false;   // While a query was open.
  std::chrono::seconds retry_interval_{1};

  RpkiData data_;
  std::optional<RpkiData> pending_;
  std::optional<RpkiData> in_effect_;  // While `data_` waits for the Behaviour's delay.
};

}  // namespace pathproof
