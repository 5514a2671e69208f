// The UPDATE message, decoded with the error handling of RFC 7606.
#pragma once

#include "speakers/wire/bgpsec_path.h"
#include "speakers/wire/community.h"
#include "speakers/wire/prefix.h"
#include "speakers/wire/update_frame.h"

namespace pathproof {

struct Aggregator {
  Asn as{};
  std::uint32_t identifier = 0;

  bool operator==(const Aggregator&) const = default;
};

constexpr std::uint32_t default_local_pref = 100;

struct PathAttributes {
  std::uint8_t origin = 0;
  std::optional<AsPath> as_path;  // With AS4_PATH merged in.
  std::optional<BgpsecPath> bgpsec_path;
  std::optional<std::uint32_t> med;
  std::optional<std::uint32_t> local_pref;
  std::optional<Aggregator> aggregator;
  std::optional<Asn> otc;
  std::optional<std::uint32_t> originator_id;
  std::vector<std::uint32_t> cluster_list;
  std::vector<Community> communities;
  std::vector<LargeCommunity> large_communities;
  std::vector<Attribute> opaque;  // Transitive attributes that are passed on unread.
  Bytes partial;  // The types of those above that came with the Partial bit (RFC 4271 §5).

  // The AS_PATH as sent, or rebuilt from the Secure_Path.
  [[nodiscard]] AsPath path() const;
  [[nodiscard]] bool has(Community community) const;

  bool operator==(const PathAttributes&) const = default;
};

// What the encoding of an UPDATE depends on.
struct Dialect {
  Profile profile;
  bool four_octet = true;
  bool external = true;    // Neither iBGP nor inside a confederation.
  Families add_path;       // RFC 7911. Path identifiers are read, and never written.
  bool multicast = false;  // Otherwise such routes are passed over.
};

struct AttributeError {
  std::uint8_t type = 0;  // 0 for the attribute list as a whole.
  std::string cause;
  bool holds_as_zero = false;  // The attribute is otherwise well formed (RFC 7607 §2).
};

struct AfiSafi {
  std::uint16_t afi = 0;
  std::uint8_t safi = 0;

  bool operator==(const AfiSafi&) const = default;
};

struct Update {
  std::vector<Prefix> withdrawn;
  std::vector<Prefix> announced;
  PathAttributes attributes;

  std::optional<AttributeError> malformed;   // Calls for treat-as-withdraw.
  std::vector<AttributeError> discarded;     // Called for attribute discard.
  bool classic_nlri = false;                 // A prefix came in the NLRI field.
  std::optional<Prefix> with_trailing_bits;  // An announced prefix as sent, if it had any set.
  std::optional<Address> next_hop;           // Of the NLRI field.
  std::optional<Address> mp_next_hop;        // Of MP_REACH_NLRI, without a link-local one.
  std::optional<Family> end_of_rib;
  std::optional<AfiSafi> passed_over;  // A family whose routes the dialect does not cover.
  std::optional<AsPath> refused_path;  // An AS_PATH that is malformed only by holding AS 0.
  // One for each announced prefix, if the dialect has ADD-PATH for any family.
  std::vector<std::optional<std::uint32_t>> path_ids;
};

// A list of prefixes cannot be read, which may be for want of the right dialect.
class UnreadablePrefixes : public SessionError {
 public:
  UnreadablePrefixes(Notification reply, const std::string& cause, std::size_t lists_read)
      : SessionError(reply, cause), lists_read_(lists_read) {}

  // How many of the UPDATE's other lists were read before it.
  [[nodiscard]] std::size_t lists_read() const { return lists_read_; }

 private:
  std::size_t lists_read_;
};

// Throws SessionError where RFC 7606 calls for a session reset.
Update decode_update(ByteView message, const Dialect& dialect);

// The prefixes and the next hop are of one family. Plain IPv4 unicast uses the NLRI field;
// everything else MP_REACH_NLRI.
UpdateFrame announcement_frame(std::span<const Prefix> prefixes, const PathAttributes& attributes,
                               const Address& next_hop, const Dialect& dialect);
Bytes encode_announcement(const Prefix& prefix, const PathAttributes& attributes,
                          const Address& next_hop, const Dialect& dialect);
Bytes encode_withdrawal(const Prefix& prefix);

}  // namespace pathproof
