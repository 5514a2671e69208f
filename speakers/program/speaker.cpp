#include "speakers/program/speaker.h"

#include "speakers/defects/defects.h"

namespace pathproof {

Speaker::Speaker(EventLoop& loop, Descriptor control)
    : control_(
          loop, std::move(control),
          [this](ByteView data) {
            return read_control(data, [this](ControlFrame order) { obey(std::move(order)); });
          },
          [this] { running_ = false; }),
      context_{loop, behaviour_, rpki_,
               [this](const ControlFrame& report) { control_.send(encode_control(report)); }} {}

void Speaker::run() {
  while (running_) {
    context_.loop.run_batch();
    for (; syncs_due_ > 0 && quiet(); --syncs_due_) {
      context_.report({.signal = Signal::synced});
    }
  }
}

void Speaker::obey(ControlFrame order) {
  if (order.signal == Signal::configure) {
    configure(read_config(as_text(order.data)));
    return;
  }
  if (order.signal == Signal::sync) {
    ++syncs_due_;
    return;
  }

  Router& router = *owners_.at(order.session);
  switch (order.signal) {
    case Signal::open:
      return router.session(order.session).open();
    case Signal::shut:
      return router.session(order.session).shut();
    case Signal::cut:
      return router.session(order.session).cut();
    case Signal::mute:
      return router.session(order.session).mute();
    case Signal::send:
      return router.session(order.session).send_as_it_is(order.data);
    case Signal::originate:
      return router.originate(order.session, order.prefix);
    case Signal::advertise:
      return router.advertise(order.session, order.prefix, std::move(order.data));
    case Signal::retract:
      return router.retract(order.session, order.prefix);
    default:
      throw WireError(fmt::format("order {} is unknown", code(order.signal)));
  }
}

void Speaker::configure(SpeakerConfig config) {
  if (!rtr_) {
    behaviour_ = behaviour_with(config.defect);
    rtr_ = std::make_unique<RtrClients>(context_.loop, behaviour_, config,
                                        [this](const RpkiData& before, const RpkiData& after) {
                                          rpki_ = RpkiTables(after);
                                          if (behaviour_.rtr.must_revalidate(before, after)) {
                                            for (const auto& [name, router] : routers_) {
                                              router->revalidate();
                                            }
                                          }
                                        });
  }

  for (RouterConfig& wanted : config.routers) {
    std::unique_ptr<Router>& router = routers_[wanted.name];
    if (router && router->config() == wanted) {
      continue;
    }
    router.reset();  // Its ports must be free first.
    router = std::make_unique<Router>(context_, std::move(wanted));
    for (const SessionConfig& session : router->config().sessions) {
      owners_[session.id] = router.get();
    }
  }
}

bool Speaker::quiet() const {
  return std::ranges::all_of(owners_, [&](const auto& entry) {
    const auto& [id, router] = entry;
    const auto twin = owners_.find(id.twin());
    const Session& session = router->session(id);
    return !session.holds_messages() &&
           (twin == owners_.end() || session.level_with(twin->second->session(id.twin())));
  });
}

}  // namespace pathproof
