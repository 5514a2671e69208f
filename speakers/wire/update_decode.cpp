#include <bitset>

#include "speakers/wire/restart.h"
#include "speakers/wire/update.h"

namespace pathproof {
namespace {

constexpr std::uint8_t max_origin = 2;
constexpr const char* path_holds_as_zero = "the path holds AS 0";

// RFC 7607 §2
struct AsZeroError : WireError {
  using WireError::WireError;
};

struct PrefixListError : WireError {
  using WireError::WireError;
};

class UpdateDecoder {
 public:
  UpdateDecoder(const Dialect& dialect, Update& update) : dialect_(dialect), update_(update) {}

  void decode(UpdateFields fields) {
    try {
      read_prefixes({fields.withdrawn, "a withdrawn route"}, Family::ipv4, update_.withdrawn);
      read_prefixes({fields.nlri, "the NLRI"}, Family::ipv4, update_.announced);
    } catch (const PrefixListError& error) {
      throw UnreadablePrefixes(notify::invalid_network_field, error.what(), lists_read_);  // §5.3
    }
    update_.classic_nlri = !fields.nlri.empty();
    update_.end_of_rib = end_of_rib_in(fields);

    while (const auto each = take_attribute(fields.attributes)) {
      take(*each);
    }
    if (!fields.attributes.empty()) {
      withdraw({0, "an attribute runs past the Total Attribute Length"});  // §4
    }
    merge_four_octet_attributes();
    require_mandatory_attributes();

    // §5.2: with no prefix found, treat-as-withdraw cannot be trusted to have worked.
    if (update_.malformed && update_.announced.empty() && !seen_[attribute::mp_reach]) {
      throw SessionError(notify::malformed_attribute_list, update_.malformed->cause);
    }
  }

 private:
  void read_prefixes(Reader reader, Family family, std::vector<Prefix>& into,
                     bool multicast = false) {
    if (reader.empty()) {
      return;
    }
    constexpr std::size_t usual_prefix_size = 4;
    into.reserve(into.size() + 1 + reader.remaining() / usual_prefix_size);
    try {
      while (!reader.empty()) {
        read_prefix(reader, family, into);
        into.back().multicast = multicast;
      }
    } catch (const WireError& error) {
      throw PrefixListError(error.what());
    }
    ++lists_read_;
  }

  void read_prefix(Reader& reader, Family family, std::vector<Prefix>& into) {
    const bool announced = &into == &update_.announced;
    const auto path_id = dialect_.add_path.has(family) ? std::optional(reader.u32()) : std::nullopt;
    if (announced && dialect_.add_path.any()) {
      update_.path_ids.push_back(path_id);
    }
    const Prefix sent = read_nlri(reader, family);
    into.push_back(sent.truncated(sent.length));
    if (announced && into.back() != sent) {
      update_.with_trailing_bits = sent;
    }
  }

  void take(const AttributeView& each) {
    const bool multiprotocol =
        each.type == attribute::mp_reach || each.type == attribute::mp_unreach;
    if (seen_[each.type]) {  // §3 g
      const std::string cause = fmt::format("attribute {} appears twice", each.type);
      if (multiprotocol) {
        throw SessionError(notify::malformed_attribute_list, cause);
      }
      update_.discarded.push_back({each.type, cause});
      return;
    }
    seen_.set(each.type);

    const bool bgpsec = each.type == dialect_.profile.bgpsec_attribute;
    const auto flags = bgpsec ? attribute::optional : required_flags(each.type);
    if (!flags) {
      take_unknown(each);
      return;
    }

    try {
      if (dialect_.external && internal_only(each.type)) {
        throw WireError("it has no place on an external session");
      }
      if ((each.flags & attribute::optional_transitive) != *flags) {  // §3 c
        throw WireError(fmt::format("its flags are 0x{:02X}", each.flags));
      }
      if (bgpsec) {
        update_.attributes.bgpsec_path = decode_bgpsec_path(each.value, dialect_.profile);
      } else {
        read_value(each);
      }
      if (*flags == attribute::optional_transitive && (each.flags & attribute::partial) != 0) {
        update_.attributes.partial.push_back(each.type);
      }
    } catch (const WireError& error) {
      const std::string cause = fmt::format("attribute {}: {}", each.type, error.what());
      if (dynamic_cast<const PrefixListError*>(&error) != nullptr) {
        throw UnreadablePrefixes(notify::optional_attribute_error, cause, lists_read_);  // §5.3
      }
      if (multiprotocol) {
        throw SessionError(notify::optional_attribute_error, cause);  // §7.11
      }
      const AttributeError found{each.type, cause,
                                 dynamic_cast<const AsZeroError*>(&error) != nullptr};
      discardable(each.type) ? update_.discarded.push_back(found) : withdraw(found);
    }
  }

  // RFC 4271 §5 and §6.3
  void take_unknown(const AttributeView& each) {
    if ((each.flags & attribute::optional) == 0) {
      throw SessionError(notify::unrecognized_well_known,
                         fmt::format("attribute {} is marked well-known", each.type));
    }
    if ((each.flags & attribute::transitive) != 0) {
      constexpr std::uint8_t flags = attribute::optional_transitive | attribute::partial;
      update_.attributes.opaque.push_back(
          {flags, each.type, {each.value.begin(), each.value.end()}});
    }
  }

  void read_value(const AttributeView& each) {
    PathAttributes& out = update_.attributes;
    Reader value(each.value, "its value");
    switch (each.type) {
      case attribute::origin:
        out.origin = value.u8();
        if (out.origin > max_origin) {
          throw WireError(fmt::format("ORIGIN is {}", out.origin));
        }
        break;
      case attribute::as_path:
        out.as_path = decode_as_path(value.rest(), dialect_.four_octet);
        if (out.as_path->contains(as_zero)) {
          update_.refused_path = std::exchange(out.as_path, {});
          throw AsZeroError(path_holds_as_zero);
        }
        break;
      case attribute::as4_path:
        as4_path_ = read_as4_path(value);
        break;
      case attribute::next_hop:
        update_.next_hop = read_address(value, Family::ipv4);
        break;
      case attribute::med:
        out.med = value.u32();
        break;
      case attribute::local_pref:
        out.local_pref = value.u32();
        break;
      case attribute::atomic_aggregate:
        value.expect_end();
        out.opaque.push_back({attribute::transitive, each.type, {}});
        break;
      case attribute::aggregator:
        out.aggregator = read_aggregator(value, dialect_.four_octet);
        break;
      case attribute::as4_aggregator:
        as4_aggregator_ = read_aggregator(value, true);
        break;
      case attribute::communities:
        out.communities = decode_communities(value.rest());
        break;
      case attribute::large_communities:
        out.large_communities = without_repeats(decode_large_communities(value.rest()));
        break;
      case attribute::originator_id:
        out.originator_id = value.u32();
        break;
      case attribute::cluster_list:
        do {
          out.cluster_list.push_back(value.u32());
        } while (!value.empty());
        break;
      case attribute::otc:
        out.otc = Asn{value.u32()};
        break;
      default:
        read_multiprotocol(value, each.type == attribute::mp_reach);
    }
    value.expect_end();
  }

  // RFC 8092 §3
  static std::vector<LargeCommunity> without_repeats(std::vector<LargeCommunity> all) {
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
  }

  static AsPath read_as4_path(Reader& value) {
    AsPath path = decode_as_path(value.rest(), true);
    if (path.contains(as_zero)) {
      throw AsZeroError(path_holds_as_zero);
    }
    return path;
  }

  static Aggregator read_aggregator(Reader& value, bool four_octet) {
    const Aggregator aggregator{Asn{four_octet ? value.u32() : value.u16()}, value.u32()};
    value.expect_end();
    if (aggregator.as == as_zero) {
      throw AsZeroError("the aggregator is AS 0");
    }
    return aggregator;
  }

  // RFC 4760 §3 and §4. Families that the session cannot carry are passed over.
  void read_multiprotocol(Reader& value, bool reach) {
    const std::uint16_t afi = value.u16();
    const auto family = family_of_afi(afi);
    const std::uint8_t safi = value.u8();
    const bool multicast = safi == safi_multicast && dialect_.multicast;
    if (!family || (safi != safi_unicast && !multicast)) {
      if (!value.rest().empty()) {
        update_.passed_over = {afi, safi};
      }
      return;
    }

    if (reach) {
      Reader next_hop(value.take(value.u8()), "the next hop");
      const std::size_t size = next_hop.remaining();
      constexpr std::size_t ipv6 = address_size(Family::ipv6);
      if (size != address_size(*family) && size != ipv6 && size != 2 * ipv6) {
        throw WireError(fmt::format("the next hop has {} octets", size));
      }
      update_.mp_next_hop = read_address(next_hop, size < ipv6 ? Family::ipv4 : Family::ipv6);
      value.u8();
    }
    read_prefixes({value.rest(), "the NLRI"}, *family,
                  reach ? update_.announced : update_.withdrawn, multicast);
  }

  // RFC 6793 §4.2.3. From a four-octet neighbour, the AS4 attributes count for nothing (§4.1).
  void merge_four_octet_attributes() {
    PathAttributes& out = update_.attributes;
    if (dialect_.four_octet) {
      return;
    }
    if (out.aggregator && as4_aggregator_) {
      if (out.aggregator->as != as_trans) {
        return;
      }
      out.aggregator = as4_aggregator_;
    }
    if (out.as_path && as4_path_) {
      out.as_path = merge_as4_path(*out.as_path, *as4_path_);
    }
  }

  // §3 d. Whether a path is needed depends on the session; see check_path.
  void require_mandatory_attributes() {
    if (!update_.announced.empty() && !seen_[attribute::origin]) {
      withdraw({attribute::origin, "ORIGIN is missing"});
    }
    if (update_.classic_nlri && !seen_[attribute::next_hop]) {
      withdraw({attribute::next_hop, "NEXT_HOP is missing"});
    }
  }

  static bool internal_only(std::uint8_t type) {
    return type == attribute::local_pref || type == attribute::originator_id ||
           type == attribute::cluster_list;
  }

  // §3 f, §7.5, §7.9, §7.10, and RFC 6793 §6
  [[nodiscard]] bool discardable(std::uint8_t type) const {
    return type == attribute::atomic_aggregate || type == attribute::aggregator ||
           type == attribute::as4_path || type == attribute::as4_aggregator ||
           (dialect_.external && internal_only(type));
  }

  void withdraw(const AttributeError& error) {
    if (!update_.malformed) {
      update_.malformed = error;
    }
  }

  Dialect dialect_;
  Update& update_;
  std::size_t lists_read_ = 0;
  std::bitset<UINT8_MAX + 1> seen_;
  std::optional<AsPath> as4_path_;
  std::optional<Aggregator> as4_aggregator_;
};

}  // namespace

Update decode_update(ByteView message, const Dialect& dialect) {
  Update update;
  UpdateDecoder(dialect, update).decode(update_fields(message));
  return update;
}

}  // namespace pathproof
