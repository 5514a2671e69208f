#include "harness/judge/inspection.h"

#include <deque>

#include "harness/judge/explain.h"
#include "harness/judge/recorded_update.h"
#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

template <Keyworded Verdict>
std::string_view word_for(Verdict verdict) {
  return keywords(verdict).at(code(verdict));
}

// Such a route is the confederation's own (RFC 6811 §2), and the OPENs give only Member-ASes.
bool origin_in_confederation(const AsPath& path) {
  return !path.segments.empty() && path.segments.back().confederation();
}

class Inspector {
 public:
  Inspector(const RecordedMessage& message, const Knowledge& known, const RpkiTables& rpki,
            InspectedMessage& out)
      : message_(message), known_(known), rpki_(rpki), out_(out) {}

  // All but the signatures. True if there are any to verify, for `signed_route`.
  bool begin() {
    out_.frame = message_.frame;
    out_.session = &known_;
    out_.view = message_.envelope.view;
    try {
      inspect_message();
    } catch (const WireError& error) {
      if (verbatim()) {
        out_.breaches.push_back(unreadable(error.what()));
      }
      if (message_.unframed.empty()) {
        pass_over("message", fmt::format("it cannot be read: {}", error.what()));
      }
    }
    return !out_.groups.empty() && out_.groups[0].bgpsec.verdict.empty();
  }

  [[nodiscard]] SignedRoute signed_route() const {
    return {read_.update.attributes.bgpsec_path.value(), read_.update.announced.at(0),
            read_.from.negotiated.local_as, read_.from.peering.profile};
  }

  void finish(BgpsecVerdict verdict) {
    out_.groups.at(0).bgpsec = {
        word_for(verdict),
        verdict == BgpsecVerdict::valid
            ? "every signature verifies"
            : explain_bgpsec(signed_route(), rpki_, {{}, read_.update.with_trailing_bits})};
  }

 private:
  // The sender's rules apply only to what it is known to have sent.
  [[nodiscard]] bool verbatim() const { return message_.envelope.view == SeenIn::wire; }

  void pass_over(const char* unit, std::string reason) {
    out_.remarks.push_back({ReadingLog::Kind::lost, unit, std::move(reason)});
  }

  void inspect_message() {
    if (!message_.unframed.empty()) {
      throw WireError(message_.unframed);
    }
    const MessageType type = type_of(message_.data);
    if ((type < MessageType::open || type > MessageType::route_refresh) &&
        known_.may_have_other_types) {
      out_.remarks.push_back({ReadingLog::Kind::harmless, "message",
                              fmt::format("it is of {}, which a capability may allow", type)});
      return;
    }

    framed_size(message_.data, verbatim() ? known_.max_size : max_extended_message_size);
    if (type == MessageType::open) {
      inspect_open();
    } else if (type == MessageType::update) {
      read_ = read_in_session(message_, known_);
      inspect_update();
    }
  }

  void inspect_open() {
    try {
      const Open open = decode_open(message_.data);
      if (verbatim()) {
        out_.breaches = audit_open(open, known_.adjacency.peering.profile);
      }
    } catch (const SessionError& error) {
      // Offering these is how a speaker learns that they are not supported (RFC 4271 §6.2).
      if (error.reply() != notify::unsupported_version &&
          error.reply() != notify::unsupported_parameter) {
        throw;
      }
      pass_over("message", error.what());
    }
  }

  void inspect_update() {
    const Update& update = read_.update;
    for (std::string& doubt : read_.doubts) {
      out_.remarks.push_back({ReadingLog::Kind::doubt, "UPDATE", std::move(doubt)});
    }
    if (update.passed_over) {
      pass_over("UPDATE", other_family(update.passed_over->afi, update.passed_over->safi));
    }
    if (verbatim()) {
      out_.breaches = audit_update(update, read_.from);
    }
    out_.withdrawn = update.withdrawn.size();
    if (!update.announced.empty()) {
      inspect_routes();
    }
  }

  void inspect_routes() {
    const Update& update = read_.update;
    const AsPath path = update.refused_path.value_or(update.attributes.path());
    out_.as_path = to_string(path);
    if (const auto& signed_path = update.attributes.bgpsec_path) {
      out_.secure_path = to_string(signed_path->segments);
      require_receiver();
    }

    for (std::size_t i = 0; i < update.announced.size(); ++i) {
      const Prefix& prefix = update.announced[i];
      if (i == 0 || prefix.family() != update.announced[i - 1].family()) {
        AspaAssessment aspa = assess_aspa(path, prefix.family());
        out_.groups.push_back(
            {assess_form(),
             {aspa.verdict ? word_for(*aspa.verdict) : "", std::move(aspa.reason)},
             std::move(aspa.hops)});
        out_.groups.back().routes.reserve(update.announced.size() - i);
      }
      out_.groups.back().routes.push_back(
          {prefix, update.path_ids.empty() ? std::nullopt : update.path_ids.at(i),
           assess_origin(path, prefix)});
    }
  }

  void require_receiver() const {
    if (!known_.receiver && read_.from.negotiated.local_as == as_zero) {
      throw InputError(fmt::format(
          "error: frame {} has a signed route to {}, whose OPEN is not in the recording; give its "
          "AS with --receiver-as",
          message_.frame, message_.session->ends.at(1U - message_.from).address));
    }
  }

  // The BGPsec verdict, unless it depends on the signatures; then there is just one prefix.
  [[nodiscard]] Assessment assess_form() const {
    const Update& update = read_.update;
    const auto& path = update.attributes.bgpsec_path;
    if (update.malformed &&
        (path || update.malformed->type == read_.from.peering.profile.bgpsec_attribute)) {
      return {"malformed", update.malformed->cause};
    }
    if (!path) {
      return {"unsigned", "there is no BGPsec_PATH"};
    }
    if (const std::vector<PathError> errors = check_path(update, read_.from); !errors.empty()) {
      return {"malformed", to_string(errors[0])};
    }
    return {};
  }

  [[nodiscard]] AspaAssessment assess_aspa(const AsPath& path, Family family) const {
    if (read_.update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (!read_.from.peering.external()) {
      return {{}, "the session is not eBGP"};
    }
    return assess_recorded_aspa(path, known_, message_.envelope.view, rpki_.aspas(family));
  }

  [[nodiscard]] Assessment assess_origin(const AsPath& path, const Prefix& prefix) const {
    const std::optional<Asn> origin = origin_of(path, read_.from.negotiated.local_as);
    if (read_.update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (origin == as_zero) {
      return {{}, "the origin is the receiver, whose AS is unknown; give --receiver-as"};
    }
    const OriginVerdict verdict = rpki_.roas.validate(prefix, origin);
    if (verdict != OriginVerdict::not_found && origin_in_confederation(path)) {
      return {{}, "the origin is in a confederation, whose AS the recording does not show"};
    }
    return {word_for(verdict), verdict == OriginVerdict::not_found
                                   ? no_covering_roa
                                   : explain_origin(prefix, origin, rpki_.roas)};
  }

  const RecordedMessage& message_;
  const Knowledge& known_;
  const RpkiTables& rpki_;
  InspectedMessage& out_;
  RecordedUpdate read_;
};

}  // namespace

bool InspectedMessage::faulty() const {
  return !breaches.empty() || std::ranges::any_of(groups, [](const RouteGroup& group) {
    return std::ranges::any_of(group.routes, [&](const auto& route) { return group.bad(route); });
  });
}

std::vector<InspectedMessage> inspect(std::span<const RecordedMessage> messages,
                                      std::span<const std::shared_ptr<const Knowledge>> known,
                                      const RpkiTables& rpki) {
  constexpr std::size_t verified_together = 8;
  std::vector<InspectedMessage> results(messages.size());
  std::deque<Inspector> waiting;
  std::vector<SignedRoute> routes;
  for (std::size_t i = 0; i < messages.size(); ++i) {
    if (Inspector inspector(messages[i], *known[i], rpki, results[i]); inspector.begin()) {
      routes.push_back(waiting.emplace_back(std::move(inspector)).signed_route());
    }

    if (routes.size() == verified_together || i + 1 == messages.size()) {
      for (const BgpsecVerdict verdict : validate_each(routes, rpki)) {
        waiting.front().finish(verdict);
        waiting.pop_front();
      }
      routes.clear();
    }
  }
  return results;
}

}  // namespace pathproof
