#include "harness/language/readers.h"
#include "harness/scenario/marker_ranges.h"

namespace pathproof {
namespace {

constexpr std::size_t max_counted_roas = 100'000;  // In one list of records.

// The next prefix of the same length, if there is one.
std::optional<Prefix> after(Prefix prefix) {
  for (std::size_t bit = prefix.length; bit-- > 0;) {
    const auto mask = static_cast<std::uint8_t>(0x80U >> bit % 8);
    std::uint8_t& octet = prefix.address.octets.at(bit / 8);
    octet ^= mask;
    if ((octet & mask) != 0) {
      return prefix;
    }
  }
  return std::nullopt;
}

// Those that 'prefix' lists, each with those that 'count' adds after it.
std::vector<Prefix> read_counted_prefixes(const Fields& roa, std::size_t records_so_far) {
  const std::vector<Prefix> firsts = read_prefixes(roa);
  const std::size_t count = roa.number<std::uint32_t>("count").value_or(1);
  if (count == 0 || (count > 1 && records_so_far + count * firsts.size() > max_counted_roas)) {
    roa.error("count", fmt::format("'count' makes 1 to {} records in all", max_counted_roas));
    return {};
  }

  const MarkerRanges markers;
  std::vector<Prefix> all;
  for (const Prefix& first : firsts) {
    std::optional<Prefix> next = first;
    for (std::size_t i = 0; i < count; ++i, next = after(all.back())) {
      if (!next || markers.cover(*next)) {
        roa.error("count", fmt::format("only {} free prefixes follow from {}", i, first));
        return {};
      }
      all.push_back(*next);
    }
  }
  return all;
}

// Each word is an AS, or a range such as 64496-64511.
std::vector<Asn> read_providers(const Fields& fields) {
  const auto range_from = [](std::string_view word) {
    const std::size_t dash = word.find('-', 1);
    const Asn first = asn_from(word.substr(0, dash));
    const Asn last = dash == std::string_view::npos ? first : asn_from(word.substr(dash + 1));
    if (last < first) {
      throw std::invalid_argument(fmt::format("the range {} runs backwards", word));
    }
    return std::pair<std::uint64_t, std::uint64_t>(code(first), code(last));
  };

  std::vector<Asn> providers;
  for (const auto& [first, last] : fields.list("providers", range_from)) {
    for (std::uint64_t as = first; as <= last && providers.size() <= max_providers; ++as) {
      providers.push_back(Asn{static_cast<std::uint32_t>(as)});
    }
  }
  return providers;
}

KeyName read_key(const Fields& fields, Asn as) {
  KeyName key{as, fields.get("name", name_from).value_or(""), fields.asn("of"),
              fields.asn("ski-of"), fields.keyword<KeyFlaw>("flaw")};
  if (key.of == as) {
    fields.error("of", "'of' names another AS, whose key this one is to share");
  }
  if (key.ski_of == key.of.value_or(as) && key.name.empty()) {
    fields.error("ski-of", "that is the key's own SKI; give it a 'name' to make it another key");
  }
  return key;
}

void read_roa(const Fields& roa, bool announce, std::vector<RpkiEdit>& out) {
  const auto as = roa.asn("as");
  for (const Prefix& prefix : read_counted_prefixes(roa, out.size())) {
    const std::uint8_t max_length = roa.number<std::uint8_t>("max-length").value_or(prefix.length);
    if (max_length < prefix.length || max_length > max_length_of(prefix.family())) {
      roa.error("max-length", fmt::format("the maximum length for {} must be {} to {}", prefix,
                                          prefix.length, max_length_of(prefix.family())));
      return;
    }
    if (as) {
      out.push_back({announce, Roa{prefix, max_length, *as}});
    }
  }
}

void read_aspa(const Fields& fields, bool announce, const Profile& profile, bool as_written,
               std::vector<RpkiEdit>& out) {
  Aspa aspa{{fields.asn("customer").value_or(as_trans), fields.keyword<Family>("family")},
            read_providers(fields)};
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
      edits.push_back({announce, read_key(fields, *as)});
    }
  }
  return edits;
}

}  // namespace pathproof
