#include "harness/generate/reprefix.h"

namespace pathproof {
namespace {

constexpr Prefix documentation_block{{Family::ipv6, {0x20, 0x01, 0x0D, 0xB8}}, 32};
constexpr Prefix deep_block{documentation_block.address, 96};
constexpr Prefix ipv4_block{{Family::ipv4, {100}}, 8};

std::string bits_of(const Prefix& prefix) {
  std::string bits;
  for (unsigned at = 0; at < prefix.length; ++at) {
    bits += (prefix.address.octets.at(at / 8) >> (7 - at % 8) & 1U) != 0 ? '1' : '0';
  }
  return bits;
}

unsigned shifted_length(const PrefixShift& shift, unsigned length) {
  return length - shift.dropped + shift.head.length + shift.inserted;
}

bool has_room(const PrefixShift& shift, const std::vector<Prefix>& prefixes) {
  return std::ranges::all_of(prefixes, [&](const Prefix& prefix) {
    return shifted_length(shift, prefix.length) <= max_length_of(shift.head.family());
  });
}

// The bits go in early, so that what told two prefixes apart moves toward the last octet. A length
// that was odd must stay so, as a fault may be in its trailing bits.
bool insert_bits(PrefixShift& shift, const std::vector<Prefix>& prefixes, Draws& draws) {
  shift.kept = shift.head.family() == Family::ipv4 ? ipv4_block.length : documentation_block.length;
  if (std::ranges::any_of(prefixes, [&](const Prefix& prefix) {
        return shifted_length(shift, prefix.length) < shift.kept;
      })) {
    return false;
  }

  constexpr std::uint32_t most = 7;
  const std::uint32_t first = draws.below(most);
  for (std::uint32_t tried = 0; tried < most; ++tried) {
    shift.inserted = static_cast<std::uint8_t>(1 + (first + tried) % most);
    if (has_room(shift, prefixes) && std::ranges::none_of(prefixes, [&](const Prefix& prefix) {
          return shifted_length(shift, prefix.length) % 8 == 0;
        })) {
      return true;
    }
  }
  return false;
}

std::optional<PrefixShift> shift_for(Family family, const std::vector<Prefix>& prefixes,
                                     const Changes& changes, Draws draws) {
  std::vector<PrefixShift> candidates{{.head = {{family}}}};
  if (changes.contains(Change::other_family) && family == Family::ipv4) {
    candidates = {{.head = draws.coin() ? deep_block : documentation_block},
                  {.head = documentation_block}};
  } else if (changes.contains(Change::other_family)) {
    candidates = {{.dropped = documentation_block.length, .head = ipv4_block}};
    if (!std::ranges::all_of(prefixes,
                             [](const Prefix& each) { return documentation_block.covers(each); })) {
      return std::nullopt;
    }
  }

  for (PrefixShift& shift : candidates) {
    if (has_room(shift, prefixes) &&
        (!changes.contains(Change::odd_lengths) || insert_bits(shift, prefixes, draws))) {
      return shift;
    }
  }
  return std::nullopt;
}

}  // namespace

Prefix PrefixShift::of(const Prefix& prefix) const {
  std::string bits = bits_of(head) + bits_of(prefix).substr(dropped);
  bits.insert(std::min<std::size_t>(kept, bits.size()), inserted, '1');

  Prefix shifted = prefix;
  shifted.address = {head.family()};
  shifted.length = static_cast<std::uint8_t>(bits.size());
  for (std::size_t at = 0; at < bits.size(); ++at) {
    shifted.address.octets.at(at / 8) |=
        static_cast<std::uint8_t>(bits[at] == '1' ? 0x80U >> at % 8 : 0);
  }
  return shifted;
}

std::uint8_t PrefixShift::of_max_length(std::uint8_t length) const {
  return static_cast<std::uint8_t>(
      std::min(shifted_length(*this, length), max_length_of(head.family())));
}

std::optional<PrefixShifts> prefix_shifts(const Survey& survey, const Changes& changes,
                                          Draws draws) {
  if (survey.prefixes_in_octets || survey.near_size_limit) {
    return std::nullopt;
  }

  PrefixShifts shifts;
  for (const Family family : all_families) {
    std::vector<Prefix> prefixes;
    std::ranges::copy_if(survey.prefixes, std::back_inserter(prefixes),
                         [&](const Prefix& each) { return each.family() == family; });
    const auto shift = shift_for(family, prefixes, changes, draws);
    if (!shift) {
      return std::nullopt;
    }
    shifts[family] = *shift;
  }
  return shifts;
}

}  // namespace pathproof
