// What has become of each route of a load.
#pragma once

#include <unordered_map>

#include "harness/load/table.h"
#include "harness/result/result.h"
#include "speakers/net/event_loop.h"

namespace pathproof {

// What a target does with the table, if it does right.
struct LoadTerms {
  Adjacency sink;  // As the sink has it.
  std::size_t session_number = 0;
  VerdictKind kind{};
  bool shows_tags = false;
  bool drops_bad = false;
  std::set<Prefix> others;  // What the scenario itself announces.
  MarkerRanges markers;
};

// While the clock runs it only takes notes; the costly checks come after.
class Ledger {
 public:
  Ledger(const RouteTable& table, LoadTerms terms);

  void note_sent(std::size_t route, Clock::time_point now) { entries_[route].sent = now; }
  void note_at_sink(const Update& update, ByteView message, Clock::time_point now);
  void note_at_observer(const Update& update);

  [[nodiscard]] std::size_t at_sink() const { return at_sink_; }
  [[nodiscard]] bool complete() const;
  [[nodiscard]] Clock::time_point last_arrival() const { return last_arrival_; }
  [[nodiscard]] std::map<std::string, double> latency_percentiles() const;

  // For each kind of fault, how many routes have it and the first of them. `sent` has the UPDATE
  // of each route. A signature that came in is compared with what was sent; only the target's own
  // is verified.
  [[nodiscard]] std::vector<Mismatch> audit(const std::vector<Bytes>& sent,
                                            const KeyTable& keys) const;

 private:
  struct Entry {
    Clock::time_point sent;
    Clock::time_point arrived;
    std::shared_ptr<const Bytes> at_sink;
    bool was_at_sink = false;
    bool at_observer = false;
    std::optional<Grade> tag;
  };

  [[nodiscard]] bool due(std::size_t route) const;
  [[nodiscard]] std::string fault_of(std::size_t route, const Bytes& sent,
                                     const KeyTable& keys) const;
  [[nodiscard]] std::string path_fault(const Update& update, const TableRoute& route,
                                       const Bytes& sent, const KeyTable& keys) const;

  const RouteTable& table_;
  LoadTerms terms_;
  std::unordered_map<Prefix, std::size_t, PrefixHash> index_;
  std::vector<Entry> entries_;
  std::size_t due_ = 0;
  std::size_t at_sink_ = 0;
  std::size_t at_observer_ = 0;
  std::set<Prefix> unsent_;  // A few of them.
  Clock::time_point last_arrival_;
};

}  // namespace pathproof
