// An RPKI cache of the lab, for RTR versions 0 to 2. Each client has one to itself, so that what a
// scenario does to the target's leaves the simulated routers' alone.
//
// It departs from 8210bis §8.2 in one way: it sends a Serial Notify for every change, not one
// a minute.
#pragma once

#include <list>

#include "harness/lab/rtr_connection.h"
#include "harness/lab/rtr_response.h"

namespace pathproof {

struct CacheSetup {
  std::string client;
  CacheRank rank = CacheRank::first;
  std::string netns;
  Endpoint local;  // With port 0, any.
  Profile profile;
  CachePlan plan;
  // The client ignores Serial Notify, and must poll. Version 0 has no interval to say so in.
  bool polled = false;
  std::uint32_t refresh = RtrIntervals().refresh;  // For a client that polls, also the longest.
};

class RtrCache {
 public:
  using Data = std::shared_ptr<const RpkiData>;

  // Whoever connects is the client.
  RtrCache(EventLoop& loop, Trace& trace, CacheSetup setup, Data data);
  RtrCache(const RtrCache&) = delete;
  RtrCache& operator=(const RtrCache&) = delete;

  // Both start a new serial. Throws std::runtime_error for a chosen one that has been used.
  void publish(Data data, const Publication& publication);
  // With the same data. A client that asks for it has dealt with all that came before.
  void advance();
  void set(const SetCache& step);
  // The next response has this PDU. If the client then leaves, it is not served again before the
  // next `publish` or `set`, so that what it dropped stays dropped while the checks look.
  void inject(Injection injection);

  [[nodiscard]] const Endpoint& endpoint() const { return setup_.local; }
  [[nodiscard]] const RpkiData& data() const { return *history_.at(serial_); }
  [[nodiscard]] CacheState state() const { return state_; }
  [[nodiscard]] RtrIntervals intervals() const;
  [[nodiscard]] bool polled() const { return setup_.polled; }

  // What follows is about the client.
  // It has been sent End of Data for the current serial, and is still connected.
  [[nodiscard]] bool current() const;
  // It is connected, and has been served on that connection.
  [[nodiscard]] bool in_use() const;
  // It has a query open that the cache does not answer, or not to the end.
  [[nodiscard]] bool kept_waiting() const;
  // It has been told No Data Available since the last `set`.
  [[nodiscard]] bool turned_away() const { return turned_away_; }
  [[nodiscard]] bool left_after_injection() const { return on_hold_; }
  // It has sent an Error Report after an injection, since the last `publish` or `set`.
  [[nodiscard]] bool objected() const { return objected_; }
  // It asked for a higher version than the cache has, and has not asked for a lower one since.
  [[nodiscard]] bool wants_newer_version() const { return wants_newer_version_; }

 private:
  struct Peer {
    std::unique_ptr<RtrConnection> connection;
    std::optional<std::uint8_t> version;
    std::optional<std::uint32_t> serial;  // Of the last response.
    std::optional<Pdu> unanswered;
    std::optional<Bytes> unsent_end;  // Of an unfinished response.

    [[nodiscard]] bool open() const { return connection->open(); }
  };

  void listen();
  void accept(Descriptor socket);
  void handle(Peer& peer, const Pdu& pdu);
  void answer(Peer& peer, const Pdu& query);
  void respond(Peer& peer, const RpkiData& known);
  void start_serial(std::uint32_t serial, Data data, bool notify);
  void forget_reactions();
  void close_all(std::optional<std::uint16_t> error);
  [[nodiscard]] ResponseTerms terms_for(const Peer& peer) const;

  EventLoop& loop_;
  Trace& trace_;
  CacheSetup setup_;
  Descriptor port_;  // Keeps the port while nothing listens on it.
  std::unique_ptr<Listener> listener_;
  std::list<Peer> peers_;

  CacheState state_;
  RtrIntervals intervals_;
  std::uint16_t session_;
  std::uint32_t serial_;
  std::map<std::uint32_t, Data> history_;
  bool holds_end_back_ = false;
  std::vector<Injection> injections_;

  bool injected_ = false;
  bool on_hold_ = false;
  bool objected_ = false;
  bool turned_away_ = false;
  bool wants_newer_version_ = false;
};

}  // namespace pathproof
