#include "harness/language/withdrawals.h"

namespace pathproof {
namespace {

// What a withdrawal must name to take a record away.
using RecordName = std::variant<Roa, KeyName, AspaCustomer>;

RecordName name_of(const RpkiEdit& edit) {
  if (const auto* aspa = std::get_if<Aspa>(&edit.record)) {
    return aspa->customer;
  }
  const auto* roa = std::get_if<Roa>(&edit.record);
  return roa != nullptr ? RecordName(*roa) : std::get<KeyName>(edit.record);
}

std::string described(const RecordName& name) {
  if (const auto* roa = std::get_if<Roa>(&name)) {
    return fmt::format("ROA for {} with maximum length {} and AS {}", roa->prefix, roa->max_length,
                       roa->as);
  }
  if (const auto* key = std::get_if<KeyName>(&name)) {
    return fmt::format("such key of AS {}", key->as);
  }
  return fmt::format("ASPA of AS {}", std::get<AspaCustomer>(name).as);
}

// False for the withdrawal of a record that is not served.
bool serve(const RpkiEdit& edit, std::set<RecordName>& served) {
  if (edit.announce) {
    served.insert(name_of(edit));
    return true;
  }
  return served.erase(name_of(edit)) > 0;
}

}  // namespace

void check_withdrawals(const Scenario& scenario, const std::vector<Location>& places,
                       Diagnostics& diagnostics) {
  std::set<RecordName> served;
  for (const RpkiEdit& edit : scenario.rpki) {
    serve(edit, served);
  }
  std::set<RecordName> served_by_second = served;

  std::set<std::pair<Prefix, SessionId>> announced;
  for (std::size_t i = 0; i < scenario.steps.size(); ++i) {
    const Step& step = scenario.steps[i];
    if (const auto* announce = std::get_if<Announce>(&step)) {
      for (const SessionId id : announce->sessions) {
        announced.emplace(announce->prefix, id);
      }
    } else if (const auto* withdraw = std::get_if<Withdraw>(&step)) {
      const auto take_back = [&](SessionId id) {
        return announced.erase({withdraw->prefix, id}) > 0;
      };
      if (std::ranges::count_if(withdraw->sessions, take_back) == 0) {
        diagnostics.error(
            places[i], fmt::format("no <announce> of {} stands to be withdrawn", withdraw->prefix));
      }
    } else if (const auto* update = std::get_if<UpdateRpki>(&step)) {
      for (const RpkiEdit& edit : update->edits) {
        const bool in_first = update->only == CacheRank::second || serve(edit, served);
        const bool in_second = update->only == CacheRank::first || serve(edit, served_by_second);
        if (!in_first || !in_second) {
          diagnostics.error(places[i],
                            fmt::format("there is no {} to withdraw", described(name_of(edit))));
        }
      }
    }
  }
}

}  // namespace pathproof
