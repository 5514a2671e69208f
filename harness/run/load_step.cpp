#include "harness/run/load_step.h"

#include <unistd.h>

#include "harness/load/ledger.h"
#include "harness/load/usage.h"
#include "speakers/net/parallel.h"
#include "speakers/router/session.h"

namespace pathproof {
namespace {

constexpr std::size_t send_window = std::size_t{128} * 1024;
constexpr std::size_t max_samples = 200;
constexpr double busy_share = 0.9;  // Of one core, above which the harness may have set the pace.

std::set<Asn> ases_of(const Topology& topology) {
  std::set<Asn> ases;
  std::ranges::transform(topology.routers, std::inserter(ases, ases.end()), &RouterSpec::as);
  return ases;
}

class LoadStep {
 public:
  LoadStep(const Load& load, const LoadContext& context)
      : load_(load),
        lab_(context.lab),
        monitor_(context.monitor),
        waiter_(context.waiter),
        driver_(context.driver),
        markers_(context.markers),
        router_(lab_.testbed().topology.end(load.feeder.twin()).router),
        ends_{load.feeder, load.sink,
              lab_.testbed().display[router_].to_observer.value_or(SessionId()).twin()},
        context_{lab_.loop(), behaviour_, monitor_.snapshot().rpki, [](const ControlFrame&) {}},
        terms_(terms()),
        began_(Clock::now()),
        table_(make_table(load, monitor_.adjacency(load.feeder).negotiated.local_as,
                          ases_of(lab_.testbed().topology), lab_.keys().seed(), terms_.markers)),
        ledger_(table_, terms_) {}

  LoadOutcome run(bool hand_back) {
    prepare();
    take_over();
    watch();  // The target may take its lag to put the table's RPKI data to use.
    pump();
    watch();

    const auto checking = Clock::now();
    const bool verdicts = terms_.shows_tags || terms_.drops_bad;
    LoadOutcome outcome{
        ledger_.audit(updates_, monitor_.snapshot().rpki.keys),
        fmt::format("{} {} routes with their paths{}", updates_.size(),
                    load_.is_signed ? "signed" : "plain",
                    verdicts ? fmt::format(" and {} verdicts", terms_.kind) : ", but no verdicts"),
        {}};
    report_.checking_seconds = seconds_between(checking, Clock::now());
    report_.harness_peak_mib = own_usage().peak_mib;
    outcome.report = report_;

    if (hand_back) {
      give_back();
    }
    return outcome;
  }

 private:
  enum Part : std::uint8_t { feeder, sink, observer };

  [[nodiscard]] LoadTerms terms() const {
    const VerdictKind kind = load_.is_signed ? VerdictKind::bgpsec : VerdictKind::aspa;
    const VerdictDisplay& display = lab_.testbed().display[router_];
    LoadTerms terms{monitor_.adjacency(load_.sink),
                    load_.feeder.number(),
                    kind,
                    display.by_community.contains(kind),
                    display.only_by_effect.contains(kind),
                    {},
                    lab_.testbed().markers};
    for (const Announce* announce : lab_.scenario().steps_of<Announce>()) {
      terms.others.insert(announce->prefix);
    }
    return terms;
  }

  void prepare() {
    const Adjacency adjacency = monitor_.adjacency(load_.feeder);
    const Address next_hop = lab_.session(load_.feeder).next_hop(load_.family);
    updates_.resize(table_.routes.size());
    parallel_for(updates_.size(), core_count(), [&](std::size_t i) {
      updates_[i] = table_update(table_.routes[i], table_.keys, adjacency, next_hop);
      updates_[i].shrink_to_fit();
    });
    report_.preparing_seconds = seconds_between(began_, Clock::now());

    RpkiData data = lab_.rpki_data();
    data.keys.insert(table_.rpki.keys.begin(), table_.rpki.keys.end());
    data.aspas.insert(table_.rpki.aspas.begin(), table_.rpki.aspas.end());
    driver_.publish(std::move(data), false);
  }

  void take_over() {
    for (const Part part : {feeder, sink, observer}) {
      driver_.perform(SetSession{ends_.at(part).link, false});
      SessionConfig config = lab_.session(ends_.at(part));
      config.tapped = false;
      config.peering.hold_time = 0;  // Neither side may give up on the other for being busy.
      sessions_.at(part) = std::make_unique<Session>(
          context_, config, lab_.router_at(ends_.at(part)).identifier,
          Session::Handlers{
              [](Session&) {},
              [this, part](Session& session, ByteView message) { take(part, session, message); },
              [](Session&) {}});
      sessions_.at(part)->open();
    }
    waiter_.expect_after_idle([this] { return all_up(); }, name(),
                              "open the sessions for the load");

    // The clock must not count what a router does once on a new session.
    send_marker();
    waiter_.expect([this] { return marker_seen_[sink] && marker_seen_[observer]; }, name(),
                   "pass on a marker");
  }

  [[nodiscard]] bool all_up() const {
    return std::ranges::all_of(sessions_, &Session::established);
  }
  [[nodiscard]] std::string name() const { return lab_.testbed().topology.routers[router_].name; }

  void send_marker() {
    marker_ = markers_.next_marker(load_.feeder, sessions_[feeder]->adjacency(), load_.family);
    marker_seen_ = {};
    sessions_[feeder]->send(marker_.update);
  }

  void take(Part part, const Session& session, ByteView message) {
    if (part == feeder) {
      return;
    }
    const Update update = decode_update(message, session.adjacency().dialect());
    marker_seen_.at(part) = marker_seen_.at(part) || update.attributes.has(marker_.serial);
    part == sink ? ledger_.note_at_sink(update, message, Clock::now())
                 : ledger_.note_at_observer(update);
    ++heard_;
  }

  void feed() {
    if (sent_ == updates_.size() || sessions_[feeder]->unsent() > send_window / 2) {
      return;
    }
    const auto now = Clock::now();
    while (sent_ < updates_.size() && sessions_[feeder]->unsent() < send_window &&
           sessions_[feeder]->established()) {
      ledger_.note_sent(sent_, now);
      sessions_[feeder]->send(updates_[sent_++]);
    }
    if (sent_ == updates_.size()) {
      send_marker();
    }
  }

  void sample(Clock::time_point now) {
    const double at = seconds_between(began_, now);
    if (!report_.samples.empty() && at - report_.samples.back().seconds < sample_interval_) {
      return;
    }
    report_.samples.push_back({at, sent_, ledger_.at_sink()});
    if (report_.samples.size() == max_samples) {
      std::size_t index = 0;
      std::erase_if(report_.samples, [&](const LoadSample&) { return index++ % 2 == 1; });
      sample_interval_ = at / static_cast<double>(report_.samples.size());
    }

    const bool terminal = isatty(STDERR_FILENO) == 1;
    if (at - progress_shown_ >= (terminal ? 0.2 : 5)) {
      progress_shown_ = at;
      fmt::print(stderr, "load: {} of {} sent, {} back, {:.0f} s{}", sent_, updates_.size(),
                 ledger_.at_sink(), at, terminal ? "\033[K\r" : "\n");
    }
  }

  // Goes on for as long as the target makes progress, but not for one that only repeats itself.
  void drive(const std::function<bool()>& done) {
    const std::size_t most = heard_ + 10 * updates_.size() + max_target_messages;
    bool moved = true;
    while (moved && !done() && all_up() && heard_ < most) {
      const std::size_t before = heard_ + sent_;
      const bool only_stragglers =
          sent_ == updates_.size() && marker_seen_[sink] && marker_seen_[observer];
      moved = waiter_.wait([&] { return feed(), heard_ + sent_ != before || !all_up(); },
                           only_stragglers ? waiter_.lag() : waiter_.timeout());
      sample(Clock::now());
    }
  }

  // Until the target has sent nothing for its whole lag. What comes late still counts.
  void watch() {
    const std::size_t most = heard_ + 10 * updates_.size() + max_target_messages;
    for (bool moved = true; moved && heard_ < most && all_up();) {
      const std::size_t before = heard_;
      moved = waiter_.watch([&] { return heard_ != before || !all_up(); }, waiter_.lag());
    }
    require_sessions();
  }

  void require_sessions() {
    if (!all_up()) {
      waiter_.rule_out_crash();
      throw TargetFailure("session", name(),
                          fmt::format("a session ended after {} routes of the load", sent_));
    }
  }

  void pump() {
    const Usage harness_before = own_usage();
    const auto target_before = usage_of_groups(lab_.target_process_groups());
    began_ = Clock::now();
    sample(began_);

    drive([this] {
      return sent_ == updates_.size() && marker_seen_[sink] && marker_seen_[observer] &&
             ledger_.complete();
    });
    require_sessions();

    constexpr double instant = 1e-6;
    report_.routes = updates_.size();
    report_.seconds = std::max(
        instant,
        seconds_between(began_, ledger_.at_sink() > 0 ? ledger_.last_arrival() : Clock::now()));
    report_.samples.push_back({report_.seconds, sent_, ledger_.at_sink()});
    report_.harness_cpu_seconds = own_usage().cpu_seconds - harness_before.cpu_seconds;
    report_.pace = report_.harness_cpu_seconds > busy_share * seconds_between(began_, Clock::now())
                       ? "harness"
                       : "target";
    if (const auto after = usage_of_groups(lab_.target_process_groups()); after && target_before) {
      report_.target_cpu_seconds = after->cpu_seconds - target_before->cpu_seconds;
      report_.target_peak_mib = after->peak_mib;
    }
    report_.latency_ms = ledger_.latency_percentiles();
  }

  void give_back() {
    for (const TableRoute& route : table_.routes) {
      sessions_[feeder]->send(encode_withdrawal(route.prefix));
    }
    send_marker();
    drive(
        [this] { return marker_seen_[sink] && marker_seen_[observer] && ledger_.at_sink() == 0; });

    sessions_ = {};
    for (const SessionId end : ends_) {
      driver_.perform(SetSession{end.link, true});
    }
  }

  const Load& load_;
  Lab& lab_;
  const WireMonitor& monitor_;
  Waiter& waiter_;
  LabDriver& driver_;
  Markers& markers_;
  std::size_t router_;
  std::array<SessionId, 3> ends_;
  Behaviour behaviour_;
  RouterContext context_;
  LoadTerms terms_;
  Clock::time_point began_;

  RouteTable table_;
  std::vector<Bytes> updates_;
  Ledger ledger_;
  std::array<std::unique_ptr<Session>, 3> sessions_;
  Markers::Marker marker_;
  std::array<bool, 3> marker_seen_{};
  std::size_t sent_ = 0;
  std::size_t heard_ = 0;

  LoadReport report_;
  double sample_interval_ = 0.001;
  double progress_shown_ = 0;
};

}  // namespace

LoadOutcome run_load(const Load& load, const LoadContext& context, bool hand_back) {
  return LoadStep(load, context).run(hand_back);
}

}  // namespace pathproof
