#include "harness/judge/inspection.h"

#include <deque>

#include "harness/judge/explain.h"
#include "harness/judge/recorded_update.h"
#include "speakers/rules/path_checks.h"

namespace pathproof {
namespace {

// Such a route is the confederation's own (RFC 6811 §2), and the OPENs give only Member-ASes.
bool origin_in_confederation(const AsPath& path) {
  return !path.segments.empty() && path.segments.back().confederation();
}

// What the messages of one batch share, so that a route costs few allocations.
class Workspace {
 public:
  explicit Workspace(const RpkiTables& tables) : rpki(tables) {}

  // `word` adds the text to a TextBuilder.
  std::string_view worded(const auto& word) {
    draft_.clear();
    word(draft_);
    return texts_.keep(draft_.view());
  }

  std::string_view keep(std::string_view text) { return texts_.keep(text); }

  // A table dump has a prefix once for each peer, nearly always with the same origin.
  Assessment validate_origin(const Prefix& prefix, std::optional<Asn> origin) {
    if (last_route_ != std::pair(prefix, origin)) {
      last_route_ = {prefix, origin};
      rpki.roas.find_covering(prefix, covering_);
      last_origin_ = {keyword_of(verdict_by_roas(prefix, origin, covering_)),
                      worded([&](TextBuilder& text) { explain_origin(text, origin, covering_); })};
    }
    return last_origin_;
  }

  const RpkiTables& rpki;

 private:
  TextBuilder draft_;
  Arena texts_{mebibyte / 16};
  std::vector<Roa> covering_;
  std::optional<std::pair<Prefix, std::optional<Asn>>> last_route_;
  Assessment last_origin_;
};

class Inspector {
 public:
  Inspector(const RecordedMessage& message, const Knowledge& known, Workspace& workspace)
      : message_(message), known_(known), workspace_(workspace), read_(begin()) {
    if (has_update_) {
      inspect_update();
    }
  }

  [[nodiscard]] const InspectedMessage& result() const { return out_; }

  // Then the result is complete only after `finish`, with the verdict on `signed_route`.
  [[nodiscard]] bool has_signatures_to_verify() const {
    return !out_.groups.empty() && out_.groups[0].bgpsec.verdict.empty();
  }

  [[nodiscard]] SignedRoute signed_route() const {
    return {read_.update.attributes.bgpsec_path.value(), read_.update.announced.at(0),
            read_.from.negotiated.local_as, read_.from.peering.profile};
  }

  void finish(BgpsecVerdict verdict) {
    out_.groups.at(0).bgpsec = {
        keyword_of(verdict),
        verdict == BgpsecVerdict::valid
            ? "every signature verifies"
            : workspace_.keep(explain_bgpsec(signed_route(), workspace_.rpki,
                                             {{}, read_.update.with_trailing_bits}))};
  }

 private:
  // Gives the message if it is an UPDATE that can be read. That is too large to move for nothing.
  RecordedUpdate begin() {
    out_.frame = message_.frame;
    out_.session = &known_;
    out_.view = message_.envelope.view;
    try {
      return read_message();
    } catch (const WireError& error) {
      has_update_ = false;
      if (verbatim()) {
        out_.breaches.push_back(unreadable(error.what()));
      }
      if (message_.unframed.empty()) {
        pass_over("message", fmt::format("it cannot be read: {}", error.what()));
      }
    }
    return {};
  }

  // The sender's rules apply only to what it is known to have sent.
  [[nodiscard]] bool verbatim() const { return message_.envelope.view == SeenIn::wire; }

  void pass_over(const char* unit, std::string reason) {
    out_.remarks.push_back({ReadingLog::Kind::lost, unit, std::move(reason)});
  }

  RecordedUpdate read_message() {
    if (!message_.unframed.empty()) {
      throw WireError(message_.unframed);
    }
    const MessageType type = type_of(message_.data);
    if ((type < MessageType::open || type > MessageType::route_refresh) &&
        known_.may_have_other_types) {
      out_.remarks.push_back({ReadingLog::Kind::harmless, "message",
                              fmt::format("it is of {}, which a capability may allow", type)});
      return {};
    }

    framed_size(message_.data, verbatim() ? known_.max_size : max_extended_message_size);
    if (type == MessageType::update) {
      has_update_ = true;
      return read_in_session(message_, known_);
    }
    if (type == MessageType::open) {
      inspect_open();
    }
    return {};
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
    const PathAttributes& attributes = update.attributes;
    const bool plain = attributes.as_path && !attributes.bgpsec_path;  // Then it needs no copy.
    const AsPath rebuilt = plain ? AsPath() : update.refused_path.value_or(attributes.path());
    const AsPath& path = plain ? *attributes.as_path : rebuilt;
    out_.as_path = workspace_.worded([&](TextBuilder& text) { text.add(path); });
    if (attributes.bgpsec_path) {
      out_.secure_path = workspace_.keep(to_string(attributes.bgpsec_path->segments));
      require_receiver();
    }

    for (std::size_t i = 0; i < update.announced.size(); ++i) {
      const Prefix& prefix = update.announced[i];
      if (i == 0 || prefix.family() != update.announced[i - 1].family()) {
        assess_aspa(path, prefix.family(), out_.groups.emplace_back(RouteGroup{assess_form()}));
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
      return {"malformed", workspace_.keep(update.malformed->cause)};
    }
    if (!path) {
      return {"unsigned", "there is no BGPsec_PATH"};
    }
    if (const std::vector<PathError> errors = check_path(update, read_.from); !errors.empty()) {
      return {"malformed", workspace_.keep(to_string(errors[0]))};
    }
    return {};
  }

  void assess_aspa(const AsPath& path, Family family, RouteGroup& group) const {
    if (read_.update.malformed) {
      group.aspa.reason = "the UPDATE is malformed";
    } else if (!read_.from.peering.external()) {
      group.aspa.reason = "the session is not eBGP";
    } else {
      group.aspa.reason = workspace_.worded([&](TextBuilder& reason) {
        AspaAssessment found = assess_recorded_aspa(path, known_, message_.envelope.view,
                                                    workspace_.rpki.aspas(family), reason);
        group.aspa.verdict = found.verdict ? keyword_of(*found.verdict) : "";
        group.invalid_hops = std::move(found.hops);
      });
    }
  }

  [[nodiscard]] Assessment assess_origin(const AsPath& path, const Prefix& prefix) const {
    const std::optional<Asn> origin = origin_of(path, read_.from.negotiated.local_as);
    if (read_.update.malformed) {
      return {{}, "the UPDATE is malformed"};
    }
    if (origin == as_zero) {
      return {{}, "the origin is the receiver, whose AS is unknown; give --receiver-as"};
    }
    const Assessment found = workspace_.validate_origin(prefix, origin);
    if (origin_in_confederation(path) && found.verdict != keyword_of(OriginVerdict::not_found)) {
      return {{}, "the origin is in a confederation, whose AS the recording does not show"};
    }
    return found;
  }

  const RecordedMessage& message_;
  const Knowledge& known_;
  Workspace& workspace_;
  InspectedMessage out_;
  bool has_update_ = false;
  RecordedUpdate read_;  // The last, as it is read with the help of the others.
};

}  // namespace

bool InspectedMessage::faulty() const {
  return !breaches.empty() || std::ranges::any_of(groups, [](const RouteGroup& group) {
    return std::ranges::any_of(group.routes, [&](const auto& route) { return group.bad(route); });
  });
}

void inspect(std::span<const RecordedMessage> messages,
             std::span<const std::shared_ptr<const Knowledge>> known, const RpkiTables& rpki,
             const TakeInspected& take) {
  constexpr std::size_t verified_together = 8;
  Workspace workspace(rpki);
  std::deque<Inspector> waiting;  // From the first message whose signatures are not verified yet.
  std::vector<SignedRoute> routes;
  const auto finish_waiting = [&] {
    const std::vector<BgpsecVerdict> verdicts = validate_each(routes, rpki);
    for (auto verdict = verdicts.begin(); !waiting.empty(); waiting.pop_front()) {
      if (waiting.front().has_signatures_to_verify()) {
        waiting.front().finish(*verdict++);
      }
      take(waiting.front().result());
    }
    routes.clear();
  };

  for (std::size_t i = 0; i < messages.size(); ++i) {
    Inspector inspector(messages[i], *known[i], workspace);
    if (inspector.has_signatures_to_verify()) {
      routes.push_back(waiting.emplace_back(std::move(inspector)).signed_route());
    } else if (waiting.empty()) {
      take(inspector.result());
    } else {
      waiting.push_back(std::move(inspector));
    }
    if (routes.size() == verified_together) {
      finish_waiting();
    }
  }
  finish_waiting();
}

}  // namespace pathproof
