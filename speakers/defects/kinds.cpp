#include "speakers/defects/kinds.h"

#include "speakers/router/route.h"

namespace pathproof {

Inflict both(const Inflict& one, const Inflict& other) {
  return [=](Behaviour& behaviour) {
    one(behaviour);
    other(behaviour);
  };
}

Inflict schedule(const ArrivalTest& which, const std::vector<Phase>& phases) {
  return set(&Behaviour::schedule, [=](const Arrival& arrival) {
    return which(arrival) ? phases : std::vector<Phase>();
  });
}

Inflict rearrange(
    const std::function<std::vector<Bytes>(std::vector<Bytes>, const Adjacency&)>& change) {
  return wrap(&Behaviour::arrange,
              [=](const auto& arrange, std::vector<Bytes> batch, const Adjacency& to) {
                return change(arrange(std::move(batch), to), to);
              });
}

Inflict alter_open(const std::function<void(Open&, const Profile&)>& change) {
  return wrap(&Behaviour::make_open,
              [=](const auto& make, const Peering& peering, Asn as, std::uint32_t identifier) {
                Open open = make(peering, as, identifier);
                change(open, peering.profile);
                return open;
              });
}

Inflict misread_neighbour_open(const std::function<void(Open&, const Profile&)>& change) {
  return wrap(&Behaviour::read_open,
              [=](const auto& read, Open received, const Open& earlier, const Profile& profile) {
                change(received, profile);
                return read(std::move(received), earlier, profile);
              });
}

Inflict overlook(PathError error) {
  return wrap(&Behaviour::check_path,
              [=](const auto& check, const Update& update, const Adjacency& from) {
                std::vector<PathError> errors = check(update, from);
                std::erase(errors, error);
                return errors;
              });
}

Inflict misread(const std::function<void(UpdateFrame&)>& change) {
  return wrap(&Behaviour::decode,
              [=](const auto& decode, ByteView message, const Dialect& dialect) {
                UpdateFrame frame = decode_update_frame(message);
                change(frame);
                return frame.attributes_overrun ? decode(message, dialect)
                                                : decode(encode_update_frame(frame), dialect);
              });
}

Inflict alter_hops(HopRule rule, const std::function<void(Hops&, const Peering&)>& change) {
  return wrap(rule, [=](const auto& hops_of, const Adjacency& adjacency) {
    Hops hops = hops_of(adjacency);
    change(hops, adjacency.peering);
    return hops;
  });
}

Inflict before_extending(const std::function<void(OutgoingRoute&)>& change) {
  return wrap(&Behaviour::extend_path, [=](const auto& extend, OutgoingRoute route) {
    change(route);
    return extend(std::move(route));
  });
}

Inflict before_unsigning(const std::function<void(OutgoingRoute&)>& change) {
  return wrap(&Behaviour::extend_path, [=](const auto& extend, OutgoingRoute route) {
    PathAttributes sent = extend(route);
    if (!route.attributes.bgpsec_path || sent.bgpsec_path) {
      return sent;
    }
    change(route);
    return extend(std::move(route));
  });
}

bool tied_before_med(const Route& one, const Route& other) {
  const auto rank = [](const Route& route) {
    return std::tuple(route.attributes.local_pref.value_or(default_local_pref), route.length,
                      route.attributes.origin);
  };
  return one.from != nullptr && other.from != nullptr && rank(one) == rank(other);
}

}  // namespace pathproof
