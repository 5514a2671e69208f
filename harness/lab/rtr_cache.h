// The lab's RPKI cache, for RTR versions 0 to 2.
//
// It departs from 8210bis §8.2 in one way: it sends a Serial Notify for every change, not one
// a minute.
#pragma once

#include <list>

#include "harness/trace/trace.h"
#include "speakers/net/stream.h"
#include "speakers/wire/rtr.h"

namespace pathproof {

struct RtrTerms {
  std::uint8_t max_version = max_rtr_version;
  bool notify = true;  // Version 0 has no refresh interval, so there it is always sent.
  std::uint32_t refresh = 3600;
  bool answers_newer = false;  // In its own version, as RFC 8210 §7 allows, instead of refusing.
};

class RtrCache {
 public:
  // Makes a PDU's octets, given the session's version and Session ID.
  using Injection = std::function<Bytes(std::uint8_t, std::uint16_t)>;

  RtrCache(EventLoop& loop, Trace& trace, const Profile& profile, RpkiData data);

  // Whoever connects to this socket is that client.
  void serve(const std::string& client, Descriptor listening, const RtrTerms& terms);

  // Each of these starts a new serial. After `reset`, no older serial can be continued from.
  void publish(RpkiData data, bool reset);
  // With the same data. A client that asks for it has dealt with all that came before.
  void advance();
  // The client's next response has this PDU. If it then leaves, it is not served again before the
  // next `publish`, so that what it dropped stays dropped while the checks look.
  // With `alone`, the PDU takes the response's place; a Cache Response gets its End of Data.
  void inject(const std::string& client, Injection pdu, bool alone);

  [[nodiscard]] const RpkiData& data() const { return *history_.rbegin()->second; }
  // It has been sent End of Data for the current serial, and is still connected.
  [[nodiscard]] bool current(const std::string& client) const;
  [[nodiscard]] bool left_after_injection(const std::string& client) const;
  // It asked for a higher version than the cache has, and has not asked for a lower one since.
  [[nodiscard]] bool wants_newer_version(const std::string& client) const;

 private:
  struct Client;
  struct Peer {
    Client* client = nullptr;
    std::size_t connection = 0;
    std::unique_ptr<Stream> stream;
    std::optional<std::uint8_t> version;
    std::optional<std::uint32_t> serial;  // Last sent in End of Data.
    std::optional<Pdu> unanswered;
  };
  struct Client {
    std::string name;
    RtrTerms terms;
    std::unique_ptr<Listener> listener;
    std::list<Peer> peers;
    Injection injection;
    bool inject_alone = false;
    bool injected = false;
    bool wants_newer_version = false;
    bool on_hold = false;
  };

  [[nodiscard]] std::uint32_t serial() const { return history_.rbegin()->first; }
  void start_serial(std::shared_ptr<const RpkiData> data);
  void accept(Client& client, Descriptor socket);
  std::size_t consume(Peer& peer, ByteView stream);
  void handle(Peer& peer, const Pdu& pdu);
  void answer(Peer& peer, const Pdu& query);
  void end_response(Peer& peer, std::uint8_t version, std::uint16_t session);
  void send(Peer& peer, ByteView pdu);
  void close(Peer& peer, std::uint8_t by);

  EventLoop& loop_;
  Trace& trace_;
  Profile profile_;
  std::uint16_t session_;
  std::map<std::uint32_t, std::shared_ptr<const RpkiData>> history_;
  std::map<std::string, Client> clients_;
};

}  // namespace pathproof
