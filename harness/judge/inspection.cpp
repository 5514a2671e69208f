#include "harness/judge/inspection.h"

#include <deque>

#include "harness/judge/explain.h"
#include "speakers/net/parallel.h"
#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

class Inspector {
 public:
  Inspector(const RecordedMessage& message, const Knowledge& known, const RpkiTables& rpki)
      : message_(message), known_(known), from_(known.adjacency), rpki_(rpki) {}

  // All but the signatures: the routes that need theirs verified are added to `pending`.
  void begin(std::vector<SignedRoute>& pending) {
    out_ = {message_.frame, known_.sender, known_.receiver, {}, {}, {}};
    try {
      if (!message_.unframed.empty()) {
        throw WireError(message_.unframed);
      }
      framed_size(message_.data, known_.max_size);
      if (type_of(message_.data) == MessageType::open) {
        out_.breaches = audit_open(decode_open(message_.data), from_.peering.profile);
      } else if (type_of(message_.data) == MessageType::update) {
        update_ = read_update();
        inspect_update(update_, pending);
      }
    } catch (const WireError& error) {
      out_.breaches.push_back(unreadable(error.what()));
    }
  }

  // Takes the verdicts of this message's pending routes off the front of `verdicts`.
  InspectedMessage finish(std::span<const BgpsecVerdict>& verdicts) {
    for (InspectedRoute& route : out_.routes) {
      if (!route.bgpsec.verdict.empty()) {
        continue;
      }
      route.bgpsec = {to_string(verdicts.front()),
                      verdicts.front() == BgpsecVerdict::valid
                          ? "every signature verifies"
                          : explain_bgpsec(signed_route(route.prefix), rpki_,
                                           {{}, update_.with_trailing_bits})};
      verdicts = verdicts.subspan(1);
    }
    return std::move(out_);
  }

  [[nodiscard]] Update read_update() const {
    const bool surely_external = known_.sender && known_.receiver && from_.peering.external();
    return decode_update(
        message_.data,
        {from_.peering.profile, message_.four_octet.value_or(from_.negotiated.four_octet),
         surely_external && !message_.from_table,
         known_.add_path || message_.add_path ? both_families : Families()});
  }

 private:
  [[nodiscard]] SignedRoute signed_route(const Prefix& prefix) const {
    return {update_.attributes.bgpsec_path.value(), prefix, from_.negotiated.local_as,
            from_.peering.profile};
  }

  void inspect_update(const Update& update, std::vector<SignedRoute>& pending) {
    // With either AS unknown the session might be iBGP, and the newest AS anyone's.
    if (!known_.sender || !known_.receiver) {
      const auto& path = update.attributes.bgpsec_path;
      const bool unknown_kind =
          !path && !update.attributes.path().first() && update.attributes.local_pref;
      from_.peering.kind = unknown_kind ? SessionKind::internal : from_.peering.kind;
      if (!known_.sender && path && !path->segments.empty()) {
        from_.negotiated.peer_as = path->segments[0].as;
      }
    }
    if (!message_.from_table) {
      out_.breaches = audit_update(update, from_);
    }

    const AsPath path = update.attributes.path();
    const auto& signed_path = update.attributes.bgpsec_path;
    for (const Prefix& prefix : update.announced) {
      out_.routes.push_back({prefix, to_string(path),
                             signed_path ? to_string(signed_path->segments) : "",
                             assess_form(update), assess_aspa(update, path, prefix),
                             assess_origin(update, path, prefix)});
      if (out_.routes.back().bgpsec.verdict.empty()) {
        pending.push_back(signed_route(prefix));
      }
    }
  }

  // The BGPsec verdict, unless it depends on the signatures.
  [[nodiscard]] Assessment assess_form(const Update& update) const {
    const auto& path = update.attributes.bgpsec_path;
    if (update.malformed &&
        (path || update.malformed->type == from_.peering.profile.bgpsec_attribute)) {
      return {"malformed", update.malformed->cause};
    }
    if (!path) {
      return {"unsigned", "there is no BGPsec_PATH"};
    }
    if (const std::vector<PathError> errors = check_path(update, from_); !errors.empty()) {
      return {"malformed", to_string(errors[0])};
    }
    return {};
  }

  [[nodiscard]] Assessment assess_aspa(const Update& update, const AsPath& path,
                                       const Prefix& prefix) const {
    if (update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (!from_.peering.external()) {
      return {{}, "the session is not eBGP"};
    }
    if (!known_.relation) {
      return {{}, "the relation is unknown; give --relation"};
    }

    AspaIngress ingress = aspa_ingress(from_);
    ingress.neighbour = known_.sender ? ingress.neighbour : std::nullopt;
    const AspaTable& table = rpki_.aspas(prefix.family());
    const AspaResult result = verify_aspa(path, ingress, table);
    return {to_string(result.verdict), explain_aspa(result, ingress.direction, table)};
  }

  [[nodiscard]] Assessment assess_origin(const Update& update, const AsPath& path,
                                         const Prefix& prefix) const {
    const std::optional<Asn> origin = origin_of(path, from_.negotiated.local_as);
    if (update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (origin == as_zero) {
      return {{}, "the origin is the receiver, whose AS is unknown; give --receiver-as"};
    }
    return {to_string(rpki_.roas.validate(prefix, origin)),
            explain_origin(prefix, origin, rpki_.roas)};
  }

  const RecordedMessage& message_;
  const Knowledge& known_;
  Adjacency from_;
  const RpkiTables& rpki_;
  Update update_;
  InspectedMessage out_;
};

bool is_signed(const RecordedMessage& message, const Knowledge& known, const RpkiTables& rpki) {
  try {
    return message.unframed.empty() && type_of(message.data) == MessageType::update &&
           Inspector(message, known, rpki).read_update().attributes.bgpsec_path;
  } catch (const WireError&) {
    return false;
  }
}

void require_receiver(const Recording& recording, const RecordedMessage& message,
                      const Knowledge& known, const RpkiTables& rpki) {
  if (!known.receiver && is_signed(message, known, rpki)) {
    throw InputError(fmt::format(
        "error: frame {} has a signed route to {}, whose OPEN is not in the recording; give its "
        "AS with --receiver-as",
        message.frame, recording.sessions[message.session].ends.at(1U - message.from).address));
  }
}

}  // namespace

bool InspectedMessage::faulty() const {
  return !breaches.empty() || std::ranges::any_of(routes, [](const InspectedRoute& route) {
    return route.bgpsec.verdict == "not-valid" || route.bgpsec.verdict == "malformed" ||
           route.aspa.verdict == "invalid" || route.origin.verdict == "invalid";
  });
}

void inspect(const Recording& recording, RecordedSessions& sessions, const RpkiTables& rpki,
             std::size_t threads,
             const std::function<void(std::span<const InspectedMessage>)>& take) {
  constexpr std::size_t block_size = 8192;
  constexpr std::size_t batch_size = 8;
  const auto known = sessions.follow(recording);
  for (std::size_t i = 0; i < known.size(); ++i) {
    require_receiver(recording, recording.messages[i], *known[i], rpki);
  }

  const auto inspect_batch = [&](std::size_t first, std::span<InspectedMessage> out) {
    std::deque<Inspector> inspectors;
    std::vector<SignedRoute> pending;
    for (std::size_t i = first; i < first + out.size(); ++i) {
      inspectors.emplace_back(recording.messages[i], *known[i], rpki).begin(pending);
    }

    const std::vector<BgpsecVerdict> verdicts = validate_each(pending, rpki);
    std::span rest(verdicts);
    for (std::size_t i = 0; i < out.size(); ++i) {
      const RecordedMessage& message = recording.messages[first + i];
      out[i] = inspectors[i].finish(rest);
      out[i].sender = to_string(recording.sessions[message.session].ends.at(message.from).address);
    }
  };

  for (std::size_t first = 0; first < known.size(); first += block_size) {
    std::vector<InspectedMessage> block(std::min(block_size, known.size() - first));
    parallel_for((block.size() + batch_size - 1) / batch_size, threads, [&](std::size_t batch) {
      const std::size_t start = batch * batch_size;
      inspect_batch(first + start,
                    std::span(block).subspan(start, std::min(batch_size, block.size() - start)));
    });
    take(block);
  }
}

}  // namespace pathproof
