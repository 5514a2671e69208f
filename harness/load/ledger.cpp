#include "harness/load/ledger.h"

#include <mutex>

#include "harness/judge/sender_rules.h"
#include "harness/judge/wire_state.h"
#include "speakers/net/parallel.h"

namespace pathproof {
namespace {

// Whether `out` is `in` with one more hop.
bool extends(BgpsecPath out, const BgpsecPath& in) {
  if (out.blocks.size() != 1 || out.segments.empty() || out.blocks[0].signatures.empty()) {
    return false;
  }
  out.segments.erase(out.segments.begin());
  out.blocks[0].signatures.erase(out.blocks[0].signatures.begin());
  return out == in;
}

}  // namespace

Ledger::Ledger(const RouteTable& table, LoadTerms terms)
    : table_(table), terms_(std::move(terms)), entries_(table.routes.size()) {
  index_.reserve(entries_.size());
  for (std::size_t route = 0; route < entries_.size(); ++route) {
    index_.emplace(table.routes[route].prefix, route);
    due_ += due(route) ? 1 : 0;
  }
}

bool Ledger::due(std::size_t route) const {
  return !terms_.drops_bad || table_.routes[route].grade != Grade::bad;
}

bool Ledger::complete() const {
  return at_sink_ == due_ && at_observer_ == due_;
}

void Ledger::note_at_sink(const Update& update, ByteView message, Clock::time_point now) {
  constexpr std::size_t max_unsent = 3;
  for (const Prefix& prefix : update.withdrawn) {
    if (const auto found = index_.find(prefix); found != index_.end()) {
      at_sink_ -= std::exchange(entries_[found->second].at_sink, nullptr) ? 1 : 0;
    }
  }

  const auto copy = std::make_shared<const Bytes>(message.begin(), message.end());
  for (const Prefix& prefix : update.announced) {
    if (const auto found = index_.find(prefix); found != index_.end()) {
      Entry& entry = entries_[found->second];
      at_sink_ += std::exchange(entry.at_sink, copy) ? 0 : 1;
      entry.was_at_sink = true;
      last_arrival_ = entry.arrived = now;
    } else if (!terms_.markers.cover(prefix) && !terms_.others.contains(prefix) &&
               unsent_.size() < max_unsent) {
      unsent_.insert(prefix);
    }
  }
}

void Ledger::note_at_observer(const Update& update) {
  std::optional<Grade> shown;
  for (const Grade grade : all_grades) {
    shown = update.attributes.has(tag::verdict(terms_.kind, terms_.session_number, grade)) ? grade
                                                                                           : shown;
  }

  for (const auto& [prefixes, present] :
       {std::pair(&update.withdrawn, false), std::pair(&update.announced, true)}) {
    for (const Prefix& prefix : *prefixes) {
      if (const auto found = index_.find(prefix); found != index_.end()) {
        Entry& entry = entries_[found->second];
        at_observer_ =
            at_observer_ + (present ? 1 : 0) - (std::exchange(entry.at_observer, present) ? 1 : 0);
        entry.tag = present ? shown : std::nullopt;
      }
    }
  }
}

std::map<std::string, double> Ledger::latency_percentiles() const {
  std::vector<double> all;
  for (const Entry& entry : entries_) {
    if (entry.at_sink) {
      all.push_back(std::chrono::duration<double, std::milli>(entry.arrived - entry.sent).count());
    }
  }
  if (all.empty()) {
    return {};
  }

  std::ranges::sort(all);
  const auto at = [&](std::size_t percent) { return all[(all.size() - 1) * percent / 100]; };
  return {{"p50", at(50)}, {"p90", at(90)}, {"p99", at(99)}, {"max", at(100)}};
}

std::string Ledger::path_fault(const Update& update, const TableRoute& route, const Bytes& sent,
                               const KeyTable& keys) const {
  if (const std::vector<Breach> breaches = audit_update(update, terms_.sink); !breaches.empty()) {
    return breaches[0].text;
  }
  AsPath expected{{{SegmentType::sequence, route.path}}};
  expected.prepend(terms_.sink.negotiated.peer_as, 1);
  if (update.attributes.path() != expected) {
    return "the path is wrong";
  }
  if (table_.keys.empty()) {
    return {};
  }

  const auto& out = update.attributes.bgpsec_path;
  const auto in = decode_update(sent, terms_.sink.dialect()).attributes.bgpsec_path;
  if (!out || !in || !extends(*out, *in)) {
    return out ? "the earlier signatures were changed" : "the signatures were removed";
  }
  const SignedRoute signed_route{*out, route.prefix, terms_.sink.negotiated.local_as,
                                 terms_.sink.peering.profile};
  return signed_to(signed_route, out->blocks[0], 0, signed_route.receiver, keys)
             ? ""
             : "the target's signature does not verify";
}

std::string Ledger::fault_of(std::size_t route, const Bytes& sent, const KeyTable& keys) const {
  const Entry& entry = entries_[route];
  const TableRoute& built = table_.routes[route];
  if (!due(route)) {
    if (entry.at_sink) {
      return "an invalid route was passed on";
    }
    // BGPsec validation may be deferred (RFC 8205 §5), which is most likely in a load.
    const bool leaked = entry.was_at_sink && terms_.kind != VerdictKind::bgpsec;
    return leaked ? "an invalid route was passed on, and then taken back" : "";
  }
  if (!entry.at_sink) {
    return "the route did not come out";
  }
  if (terms_.shows_tags && entry.tag != built.grade) {
    const std::vector<std::string> words = verdict_words(terms_.kind);
    return fmt::format("the {} verdict is {}, not {}", terms_.kind,
                       entry.tag ? words[code(*entry.tag)] : "missing", words[code(built.grade)]);
  }
  return path_fault(decode_update(*entry.at_sink, terms_.sink.dialect()), built, sent, keys);
}

std::vector<Mismatch> Ledger::audit(const std::vector<Bytes>& sent, const KeyTable& keys) const {
  std::mutex guard;
  std::map<std::string, std::pair<std::size_t, std::size_t>>
      faults;  // The count, and the first route.
  parallel_for(entries_.size(), core_count(), [&](std::size_t route) {
    if (const std::string fault = fault_of(route, sent[route], keys); !fault.empty()) {
      const std::scoped_lock lock(guard);
      auto& [count, first] = faults.try_emplace(fault, 0, route).first->second;
      ++count;
      first = std::min(first, route);
    }
  });

  std::vector<Mismatch> found;
  for (const auto& [fault, where] : faults) {
    const TableRoute& route = table_.routes[where.second];
    found.push_back({"routes", "all as built",
                     fmt::format("{} where {}; the first is {} with path {}", where.first, fault,
                                 route.prefix, joined(route.path))});
  }
  if (!unsent_.empty()) {
    found.push_back(
        {"routes", "only those that were sent", "others too, such as " + joined(unsent_, ", ")});
  }
  return found;
}

}  // namespace pathproof
