// Each quirk must change what a router sends, or when. One that did not would pass the suite for
// nothing.
#include "speakers/defects/defects.h"
#include "speakers/router/router.h"
#include "speakers/router/rtr_client.h"
#include "speakers/rules/negotiation.h"
#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

constexpr Duration bench_patience{20'000};
constexpr Asn bench_as{64500};

// A scripted end of a TCP connection, which keeps the messages that it gets.
struct BenchPeer {
  void take(EventLoop& loop, Descriptor socket, std::size_t (*size_of)(ByteView)) {
    messages.clear();
    closed = false;
    stream = std::make_unique<Stream>(
        loop, std::move(socket),
        [this, size_of](ByteView data) {
          first_read = first_read == 0 ? data.size() : first_read;
          std::size_t used = 0;
          while (const std::size_t size = size_of(data.subspan(used))) {
            const ByteView message = data.subspan(std::exchange(used, used + size), size);
            messages.emplace_back(message.begin(), message.end());
          }
          return used;
        },
        [this] { closed = true; });
  }

  std::unique_ptr<Stream> stream;
  std::vector<Bytes> messages;
  std::size_t first_read = 0;
  bool closed = false;
};

// A router between two scripted neighbours, with a scripted cache.
class QuirkBench {
 public:
  static constexpr std::size_t sender = 0;
  static constexpr std::size_t receiver = 1;

  explicit QuirkBench(std::string_view quirk) : behaviour_(behaviour_with(quirk)) {
    const std::uint16_t port = local_endpoint(held_.get()).port;
    const Asn sender_as{64501};
    config_ = {.identifier = 1, .rejected = {VerdictKind::bgpsec, VerdictKind::origin}};
    config_.private_keys[bench_as] = PrivateKey::derive(1, bench_as).scalar();
    for (std::uint8_t link = 0; link < 2; ++link) {
      config_.sessions.push_back({.id = {link},
                                  .peering = {.global_as = bench_as,
                                              .remote_as = Asn{code(sender_as) + link},
                                              .bgpsec_send = both_families,
                                              .bgpsec_receive = both_families},
                                  .local = {{Family::ipv4, {127, 0, 1, 1}}, port},
                                  .remote = {{Family::ipv4, {127, 0, 2, link}}, port},
                                  .passive = true,
                                  .ipv4_next_hop = localhost,
                                  .ipv6_next_hop = {Family::ipv6, {0xFD}}});
    }
    router_.emplace(context_, config_);
  }

  void await(const std::function<bool()>& done) {
    if (!loop_.run_until(done, bench_patience)) {
      throw std::runtime_error("the router did not do what was awaited");
    }
  }

  // False if the router closes the connection.
  bool connect(std::size_t link) {
    const SessionConfig& session = config_.sessions.at(link);
    BenchPeer& peer = peers.at(link);
    Peering own = session.peering;
    own.global_as = own.remote_as;
    peer.take(loop_, connecting_socket({}, session.remote.address, session.local),
              [](ByteView data) { return framed_size(data); });
    peer.stream->send(encode_open(make_open(own, own.global_as, 2)));
    peer.stream->send(frame_message(MessageType::keepalive));
    await([&] { return peer.closed || (peer.messages.size() >= 2 && established(link)); });
    return !peer.closed;
  }

  void disconnect(std::size_t link) {
    peers.at(link).stream.reset();
    await([&] { return !established(link); });
  }

  void announce(const char* prefix, const char* path = "64501") {
    announce(prefix, PathAttributes{.as_path = parse_as_path(path)});
  }

  void announce(const char* text, const PathAttributes& attributes) {
    const Prefix prefix = parse_prefix(text);
    peers[sender].stream->send(
        encode_announcement(prefix, attributes, config_.sessions[0].next_hop(prefix.family()), {}));
  }

  void originate(const char* prefix) { router_->originate({receiver}, parse_prefix(prefix)); }

  // The UPDATEs that the neighbour has got, once there are at least so many.
  std::vector<Bytes> updates(std::size_t least, std::size_t link = receiver) {
    std::vector<Bytes> found;
    await([&] {
      found = peers.at(link).messages;
      std::erase_if(found, [](const Bytes& each) { return type_of(each) != MessageType::update; });
      return found.size() >= least;
    });
    return found;
  }

  // The same as text: "+192.0.2.0/24 -198.51.100.0/24", with a comma between two prefixes of one.
  std::string story(std::size_t least, std::size_t link = receiver) {
    std::vector<std::string> told;
    for (const Bytes& each : updates(least, link)) {
      const Update update = decode_update(each, {});
      told.push_back(update.announced.empty() ? "-" + joined(update.withdrawn, ",")
                                              : "+" + joined(update.announced, ","));
    }
    return joined(told);
  }

  bool is_dialled() {
    bool dialled = false;
    const Listener listener(loop_, listening_socket({}, config_.sessions[sender].remote),
                            [&](Descriptor) { dialled = true; });
    return loop_.run_until([&] { return dialled; }, bench_patience);
  }

  // Returns the router's first query.
  Pdu start_cache() {
    Descriptor listening = listening_socket({}, {localhost, 0});
    rtr_.emplace(loop_, behaviour_, SpeakerConfig{.cache = local_endpoint(listening.get())},
                 [this](const RpkiData&, const RpkiData&) { has_data = true; });
    cache_listener_.emplace(loop_, std::move(listening), [this](Descriptor socket) {
      ++cache_connections;
      cache.take(loop_, std::move(socket), framed_pdu_size);
    });
    await([this] { return !cache.messages.empty(); });
    return decode_pdu(cache.messages[0]);
  }

  void serve_roa() {
    const Roa roa{parse_prefix("192.0.2.0/24"), 24, bench_as};
    cache.stream->send(encode_pdu({2, PduType::cache_response, 1, {}}));
    cache.stream->send(encode_pdu(record_pdu({true, roa}, 2, {}).value()));
    cache.stream->send(
        encode_pdu({2, PduType::end_of_data, 1, hex("00000001 00000e10 00000001 00001c20")}));
    await([this] { return has_data; });
  }

  EventLoop& loop() { return loop_; }

 private:
  bool established(std::size_t link) {
    return router_->session(config_.sessions[link].id).established();
  }

  EventLoop loop_;
  Descriptor held_ = bound_socket({}, {localhost, 0});
  Behaviour behaviour_;
  RpkiTables rpki_;
  RouterContext context_{loop_, behaviour_, rpki_};
  RouterConfig config_;
  std::optional<Router> router_;
  std::optional<RtrClient> rtr_;
  std::optional<Listener> cache_listener_;

 public:
  std::array<BenchPeer, 2> peers;
  BenchPeer cache;
  std::size_t cache_connections = 0;
  bool has_data = false;
};

constexpr const char* first_route = "192.0.2.0/24";
constexpr const char* second_route = "198.51.100.0/24";

// Whether the quirk shows. A delay is only held to a lower bound, which load cannot break.
struct QuirkSign {
  std::function<bool(QuirkBench&)> shows;
  bool timed = false;  // Only time could show its absence, so that is not tested.
};

QuirkSign connected(const std::function<bool(QuirkBench&)>& shows, bool timed = false) {
  return {[=](QuirkBench& bench) {
            return bench.connect(QuirkBench::sender) && bench.connect(QuirkBench::receiver) &&
                   shows(bench);
          },
          timed};
}

QuirkSign in_open(const std::function<bool(const Bytes&)>& shows) {
  return connected([=](QuirkBench& bench) { return shows(bench.peers[0].messages.at(0)); });
}

QuirkSign in_update(const char* prefix, const std::function<bool(UpdateFrame)>& shows) {
  return connected([=](QuirkBench& bench) {
    bench.announce(prefix);
    return shows(decode_update_frame(bench.updates(1)[0]));
  });
}

// What the receiver gets first for two routes.
QuirkSign in_story(const char* first_path, const std::string& start) {
  return connected([=](QuirkBench& bench) {
    bench.announce(first_route, first_path);
    bench.announce(second_route);
    return bench.story(1).starts_with(start);
  });
}

bool takes_at_least(Duration time, const std::function<void()>& action) {
  const auto start = Clock::now();
  action();
  return Clock::now() - start >= time;
}

std::map<std::string_view, QuirkSign> timing_signs() {
  return {
      {"asynchronous-validation", connected([](QuirkBench& bench) {
         bench.announce(first_route, "64501 64496");
         bench.announce(first_route, "64501 64497");
         bench.announce(second_route);
         return bench.story(2) == "+198.51.100.0/24 +192.0.2.0/24";
       })},
      {"deferred-bgpsec-validation", connected([](QuirkBench& bench) {
         const SignatureBlock forged{.signatures = {{{}, {1}}}};
         bench.announce(first_route, {.bgpsec_path = BgpsecPath{{{Asn{64501}}}, {forged}}});
         bench.announce(second_route);
         return bench.story(1).starts_with("+192") && bench.story(3).ends_with("-192.0.2.0/24");
       })},
      {"advertisement-interval", connected(
                                     [](QuirkBench& bench) {
                                       return takes_at_least(Duration(100), [&] {
                                         bench.announce(first_route);
                                         bench.updates(1);
                                         bench.announce(second_route);
                                         bench.updates(2);
                                       });
                                     },
                                     true)},
      {"reordered-updates", in_story("64501", "+198.51.100.0/24")},
      {"opens-actively", {&QuirkBench::is_dialled, true}},
      {"idle-hold", connected(
                        [](QuirkBench& bench) {
                          return takes_at_least(Duration(100 + 200), [&] {
                            for (int flap = 0; flap < 2; ++flap) {
                              bench.disconnect(0);
                              while (!bench.connect(0)) {
                              }
                            }
                          });
                        },
                        true)},
      {"split-writes",
       connected([](QuirkBench& bench) { return bench.peers[0].first_read < header_size; })},
  };
}

std::map<std::string_view, QuirkSign> message_signs() {
  constexpr std::size_t parameters = header_size + 10;
  const auto extended = [](const Attribute& each) {
    return (each.flags & attribute::extended_length) != 0;
  };
  return {
      {"unknown-capabilities",
       in_open([](const Bytes& open) { return decode_open(open).has(73); })},
      {"capabilities-reversed", in_open([](const Bytes& open) {
         return decode_open(open).capabilities.at(0).code == capability::four_octet_as;
       })},
      {"parameter-for-each-capability",
       in_open([](const Bytes& open) { return open.at(parameters + 1) == 6; })},
      {"extended-optional-parameters", in_open([](const Bytes& open) {
         return open.at(parameters) == 255 && decode_open(open).as() == bench_as;
       })},
      {"packed-updates", in_story("64501", "+192.0.2.0/24,198.51.100.0/24")},
      {"duplicate-updates", in_story("64501", "+192.0.2.0/24 +192.0.2.0/24")},
      {"path-length-cap", in_story("64501 64496*250 64497*250 64498*250", "+198.51.100.0/24")},
      {"end-of-rib", in_story("64501", "- -")},
      {"needless-withdrawals", connected(
                                   [](QuirkBench& bench) {
                                     bench.announce(first_route);
                                     return bench.story(1, QuirkBench::sender) == "-192.0.2.0/24";
                                   },
                                   true)},
      {"advertises-to-source", connected(
                                   [](QuirkBench& bench) {
                                     bench.announce(first_route);
                                     return bench.story(1, QuirkBench::sender) == "+192.0.2.0/24";
                                   },
                                   true)},
      {"attributes-reversed", in_update("2001:db8::/32",
                                        [](UpdateFrame frame) {
                                          return frame.attributes.at(0).type ==
                                                     attribute::mp_reach &&
                                                 frame.attributes.back().type == attribute::origin;
                                        })},
      {"extended-length-everywhere", in_update(first_route,
                                               [=](UpdateFrame frame) {
                                                 return std::ranges::all_of(frame.attributes,
                                                                            extended);
                                               })},
      {"extended-length-if-needed", connected([=](QuirkBench& bench) {
         bench.originate(first_route);
         const UpdateFrame frame = decode_update_frame(bench.updates(1)[0]);
         return !extended(*frame.find(Profile().bgpsec_attribute));
       })},
      {"multiprotocol-withdrawals", connected([](QuirkBench& bench) {
         bench.announce(first_route);
         bench.announce(first_route, "64501 64500");
         return bench.story(2).ends_with("-192.0.2.0/24") &&
                decode_update_frame(bench.updates(2)[1]).withdrawn.empty();
       })},
      {"link-local-next-hop", in_update("2001:db8::/32",
                                        [](UpdateFrame frame) {
                                          return frame.find(attribute::mp_reach)->value.at(3) == 32;
                                        })},
      {"med-zero",
       in_update(first_route,
                 [](UpdateFrame frame) { return frame.find(attribute::med) != nullptr; })},
  };
}

std::map<std::string_view, QuirkSign> rtr_signs() {
  return {
      {"late-revalidation",
       {[](QuirkBench& bench) {
          bench.start_cache();
          return takes_at_least(Duration(200), [&] { bench.serve_roa(); });
        },
        true}},
      {"reset-queries-only", {[](QuirkBench& bench) {
         bench.start_cache();
         bench.serve_roa();
         bench.cache.stream->send(encode_pdu({2, PduType::serial_notify, 1, hex("00000002")}));
         bench.await([&] { return bench.cache.messages.size() == 2; });
         return decode_pdu(bench.cache.messages[1]).type == PduType::reset_query;
       }}},
      {"rtr-version-0", {[](QuirkBench& bench) { return bench.start_cache().version == 0; }}},
      {"rtr-version-1-only", {[](QuirkBench& bench) {
         const std::uint8_t version = bench.start_cache().version;
         bench.cache.stream->send(
             encode_pdu(error_report(0, RtrErrorCode::unsupported_version, {}, {})));
         bench.await([&] { return bench.cache.closed || bench.cache_connections > 1; });
         const auto is_back = [&] { return bench.cache_connections > 1; };
         return version == 1 && !bench.loop().run_until(is_back, Duration(50));
       }}},
  };
}

TEST(Quirks, EachShowsOnTheWire) {
  std::map<std::string_view, QuirkSign> signs = timing_signs();
  signs.merge(message_signs());
  signs.merge(rtr_signs());
  ASSERT_EQ(signs.size(), all_quirks().size());

  for (const Quirk& quirk : all_quirks()) {
    SCOPED_TRACE(quirk.name);
    const QuirkSign& sign = signs.at(quirk.name);
    QuirkBench quirky(quirk.name);
    EXPECT_TRUE(sign.shows(quirky));
    if (!sign.timed) {
      QuirkBench plain("");
      EXPECT_FALSE(sign.shows(plain));
    }
  }
}

}  // namespace
}  // namespace pathproof
