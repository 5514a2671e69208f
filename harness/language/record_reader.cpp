#include "harness/language/readers.h"
#include "harness/scenario/marker_ranges.h"

namespace pathproof {
namespace {

void read_roa(const Fields& roa, bool announce, std::vector<RpkiEdit>& out) {
  const auto as = roa.asn("as");
  for (const Prefix& prefix : read_prefixes(roa)) {
    const std::uint8_t max_length = roa.number<std::uint8_t>("max-length").value_or(prefix.length);
    if (max_length < prefix.length || max_length > max_length_of(prefix.family())) {
      roa.error("max-length", fmt::format("the maximum length for {} must be {} to {}", prefix,
                                          prefix.length, max_length_of(prefix.family())));
    } else if (as) {
      out.push_back({announce, Roa{prefix, max_length, *as}});
    }
  }
}

void read_aspa(const Fields& fields, bool announce, const Profile& profile, bool as_written,
               std::vector<RpkiEdit>& out) {
  Aspa aspa{{fields.asn("customer").value_or(as_trans), fields.keyword<Family>("family")},
            fields.list("providers", asn_from)};
  if (!as_written && announce == split_list(fields.text("providers")).empty()) {
    fields.error("providers", announce ? "an ASPA needs 'providers'; write 0 for none"
                                       : "a withdrawn ASPA takes no 'providers'");
  }
  if (aspa.providers.size() > max_providers) {
    fields.error("providers", too_many_providers());
  }
  if (aspa.customer.family && !profile.aspa_by_family()) {
    fields.error("family", "an ASPA has a family only in the profile aspa-11");
  }

  if (!profile.aspa_by_family() || aspa.customer.family) {
    out.push_back({announce, aspa});
    return;
  }
  for (const Family family : all_families) {
    aspa.customer.family = family;
    out.push_back({announce, aspa});
  }
}

}  // namespace

std::vector<Prefix> read_prefixes(const Fields& fields) {
  return fields.nonempty_list("prefix", [](std::string_view text) {
    const Prefix prefix = parse_prefix(text);
    if (const MarkerRanges markers; markers.cover(prefix)) {
      throw std::invalid_argument(
          fmt::format("{} is kept for Pathproof's own markers", markers.of(prefix.family()).block));
    }
    return prefix;
  });
}

std::vector<RpkiEdit> read_records(const Fields& parent, const Profile& profile, bool as_written) {
  std::vector<RpkiEdit> edits;
  for (const Element& element : parent.element().children) {
    const Fields fields = parent.of(element);
    const bool announce = !fields.flag("withdraw");
    if (!announce && element.name != "key" && parent.element().name == "rpki") {
      fields.error("withdraw", "nothing is there to withdraw yet; use <update-rpki> in the steps");
    }

    if (element.name == "roa") {
      read_roa(fields, announce, edits);
    } else if (element.name == "aspa") {
      read_aspa(fields, announce, profile, as_written, edits);
    } else if (const auto as = fields.asn("as"); as && element.name == "key") {
      edits.push_back({announce, KeyName{*as, fields.get("name", name_from).value_or("")}});
    }
  }
  return edits;
}

}  // namespace pathproof
