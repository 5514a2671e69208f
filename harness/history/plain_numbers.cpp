#include "harness/history/plain_numbers.h"

namespace pathproof::explore {
namespace {

// In the order in which a reader meets them.
void visit_ases(History& history, const std::function<void(Asn&)>& visit) {
  const auto visit_optional = [&](std::optional<Asn>& as) {
    if (as) {
      visit(*as);
    }
  };
  visit(history.setup.as);
  visit_optional(history.setup.confederation);
  for (Neighbour& neighbour : history.setup.neighbours) {
    visit(neighbour.as);
    if (neighbour.migration) {
      visit(neighbour.migration->local_as);
    }
  }

  for_each<RouteChange>(history.events, [&](RouteChange& change) {
    if (change.offer) {
      std::ranges::for_each(change.offer->beyond, visit, &SecurePathSegment::as);
      visit_optional(change.offer->otc);
    }
  });
  for_each<RpkiEdit>(history.events, [&](RpkiEdit& edit) {
    if (auto* aspa = std::get_if<Aspa>(&edit.record)) {
      visit(aspa->customer.as);
      std::ranges::for_each(aspa->providers, visit);
      std::ranges::sort(aspa->providers);
    } else {
      auto* roa = std::get_if<Roa>(&edit.record);
      visit(roa != nullptr ? roa->as : std::get<KeyName>(edit.record).as);
    }
  });
}

// Counts from `small`, and from `large` for the ASes of four octets, if they are to stay so.
Edit renumbering(std::uint32_t small, std::optional<std::uint32_t> large) {
  return [=](History& history) {
    std::map<Asn, Asn> numbers{{as_zero, as_zero}};
    std::array next{small, large.value_or(0)};
    visit_ases(history, [&](Asn& as) {
      if (!numbers.contains(as)) {
        numbers[as] = Asn{next.at(large && needs_four_octets(as) ? 1 : 0)++};
      }
      as = numbers[as];
    });
  };
}

void visit_prefixes(History& history, const std::function<void(Prefix&, std::uint8_t*)>& visit) {
  for_each<RouteChange>(history.events,
                        [&](RouteChange& change) { visit(change.prefix, nullptr); });
  for_each<RpkiEdit>(history.events, [&](RpkiEdit& edit) {
    if (auto* roa = std::get_if<Roa>(&edit.record)) {
      visit(roa->prefix, &roa->max_length);
    }
  });
}

void refresh_in(Family family, History& history) {
  for_each<SessionChange>(history.events, [&](SessionChange& change) { change.family = family; });
}

Edit one_prefix(const char* text) {
  return [=](History& history) {
    const Prefix only = parse_prefix(text);
    visit_prefixes(history, [&](Prefix& prefix, std::uint8_t* max_length) {
      prefix = only;
      if (max_length != nullptr) {
        *max_length = only.length;
      }
    });
    refresh_in(only.family(), history);
  };
}

// The lengths keep their order, and end at that of `innermost`.
Edit nested_prefixes(const char* innermost) {
  return [=](History& history) {
    const Prefix last = parse_prefix(innermost);
    std::set<std::uint8_t, std::greater<>> lengths;
    visit_prefixes(history, [&](const Prefix& prefix, const std::uint8_t* max_length) {
      lengths.insert({prefix.length, max_length != nullptr ? *max_length : prefix.length});
    });
    const auto moved = [&](std::uint8_t length) {
      constexpr std::ptrdiff_t most_levels = 7;
      return static_cast<std::uint8_t>(
          last.length -
          std::min(std::distance(lengths.begin(), lengths.find(length)), most_levels));
    };

    visit_prefixes(history, [&](Prefix& prefix, std::uint8_t* max_length) {
      prefix = last.truncated(moved(prefix.length));
      if (max_length != nullptr) {
        *max_length = moved(*max_length);
      }
    });
    refresh_in(last.family(), history);
  };
}

// For a fault that needs prefixes that do not cover one another.
void separate_prefixes(History& history) {
  constexpr std::size_t most = 256;
  std::map<Prefix, std::size_t> numbers;
  visit_prefixes(history, [&](Prefix& prefix, std::uint8_t* max_length) {
    const std::size_t number = numbers.try_emplace(prefix, numbers.size()).first->second;
    prefix = parse_prefix(fmt::format("198.18.{}.0/24", number % most));
    if (max_length != nullptr) {
      *max_length = prefix.length;
    }
  });
  refresh_in(Family::ipv4, history);
}

// The edits up to the first that changes nothing, as those after it would be a step back.
std::vector<Edit> better_than(const History& history, std::vector<Edit> edits,
                              const auto& numbers) {
  const auto reached = std::ranges::find_if(edits, [&](const Edit& edit) {
    History edited = history;
    edit(edited);
    return numbers(edited) == numbers(history);
  });
  edits.erase(reached, edits.end());
  return edits;
}

}  // namespace

// Some routers ignore ROAs for the ASes of RFC 5398, so private ones are tried too.
std::vector<Edit> plainer_ases(const History& history) {
  constexpr std::uint32_t documentation = 64500;
  constexpr std::uint32_t large_documentation = 65536;
  constexpr std::uint32_t private_use = 64600;
  const auto ases_in = [](History copy) {
    std::vector<Asn> all;
    visit_ases(copy, [&](Asn as) { all.push_back(as); });
    return all;
  };

  constexpr std::size_t room = 300;  // Below the observer's AS.
  if (const std::vector<Asn> all = ases_in(history);
      std::set(all.begin(), all.end()).size() > room) {
    return {};
  }
  return better_than(history,
                     {renumbering(documentation, {}), renumbering(private_use, {}),
                      renumbering(documentation, large_documentation)},
                     ases_in);
}

std::vector<Edit> plainer_prefixes(const History& history) {
  return better_than(
      history,
      {one_prefix("192.0.2.0/24"), nested_prefixes("198.18.0.0/24"), separate_prefixes,
       nested_prefixes("192.0.2.0/32"), one_prefix("2001:db8::/32"),
       nested_prefixes("2001:db8::/48"), nested_prefixes("2001:db8::/128")},
      [](History copy) {
        std::vector<std::pair<Prefix, int>> all;
        visit_prefixes(copy, [&](Prefix prefix, const std::uint8_t* max_length) {
          all.emplace_back(prefix, max_length != nullptr ? *max_length : 0);
        });
        return all;
      });
}

}  // namespace pathproof::explore
