#include "harness/history/model_verdicts.h"

namespace pathproof::explore {
namespace {

// Whether `provider` is one of the customer's. Without an ASPA, that is `presumed`.
bool climbs(Asn customer, Asn provider, bool presumed, const Inputs& inputs) {
  const auto aspa = inputs.aspas.find(customer);
  return aspa == inputs.aspas.end() ? presumed : std::ranges::count(aspa->second, provider) > 0;
}

// From the origin, a sound path climbs. One from a provider may then cross one hop of any kind,
// and descend.
bool is_valley_free(const std::vector<Asn>& ases, bool from_provider, bool presumed,
                    const Inputs& inputs) {
  std::size_t top = ases.size() - 1;
  while (top > 0 && climbs(ases[top], ases[top - 1], presumed, inputs)) {
    --top;
  }
  if (!from_provider) {
    return top == 0;
  }

  for (std::size_t i = 0; i + 1 < top; ++i) {
    if (!climbs(ases[i], ases[i + 1], presumed, inputs)) {
      return false;
    }
  }
  return true;
}

}  // namespace

Grade origin_grade(const Prefix& prefix, const AsPath& path, Asn own, const Inputs& inputs) {
  const bool has_origin = !path.has(SegmentType::set);
  const Asn origin = path.segments.empty() ? own : path.segments.back().ases.back();

  Grade grade = Grade::undecided;
  for (unsigned length = 0; length <= prefix.length; ++length) {
    const Prefix covering = prefix.truncated(length);
    for (auto roa = inputs.roas.lower_bound({covering, 0, as_zero});
         roa != inputs.roas.end() && roa->prefix == covering; ++roa) {
      if (has_origin && roa->as == origin && prefix.length <= roa->max_length) {
        return Grade::good;
      }
      grade = Grade::bad;
    }
  }
  return grade;
}

Grade aspa_grade(const AsPath& path, bool from_provider, const Inputs& inputs) {
  std::vector<Asn> ases = path.flattened();
  ases.erase(std::unique(ases.begin(), ases.end()), ases.end());
  if (ases.empty() || path.has(SegmentType::set) ||
      !is_valley_free(ases, from_provider, true, inputs)) {
    return Grade::bad;
  }
  return is_valley_free(ases, from_provider, false, inputs) ? Grade::good : Grade::undecided;
}

Grade bgpsec_grade(const Setup& setup, std::size_t from, const Offer& offer, const Inputs& inputs) {
  if (!offer.is_signed) {
    return Grade::undecided;
  }
  const bool lacks_key = std::ranges::any_of(keys_of(setup, from, offer), [&](const KeyName& key) {
    return inputs.unpublished_keys.contains(key);
  });
  return lacks_key || offer.flaw != Flaw::none ? Grade::bad : Grade::good;
}

}  // namespace pathproof::explore
