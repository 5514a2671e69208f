#include "harness/generate/renumber.h"

namespace pathproof {
namespace {

constexpr Asn first_private{64512};

// Round numbers, so that a reader still sees 64500 in 1064500.
constexpr std::uint32_t four_octet_base = 1'000'000;
constexpr std::uint32_t high_base = 3'000'000'000;
constexpr std::uint32_t private_base = 4'200'000'000;

// For ASes that are alike, the first of the upper halves. The private ones have the least room.
constexpr std::uint32_t four_octet_half = 0x0010;
constexpr std::uint32_t high_half = 0x8010;
constexpr std::uint32_t private_half = 0xFB00;
constexpr std::size_t max_alike = 1000;

}  // namespace

bool can_renumber(const Survey& survey, Change change) {
  // What a two-octet neighbour is sent in these depends on whether an AS fits two octets.
  if (survey.two_octet_session &&
      (survey.near_size_limit ||
       survey.names_any({attribute::as_path, attribute::aggregator, attribute::as4_path,
                         attribute::as4_aggregator}))) {
    return false;
  }
  return !survey.free_ases.empty() &&
         (change != Change::alike_ases || survey.free_ases.size() <= max_alike);
}

std::map<Asn, Asn> new_numbers(const Survey& survey, const Changes& changes, Draws draws) {
  const bool high = changes.contains(Change::high_ases);
  const bool alike = changes.contains(Change::alike_ases);
  const bool mixed = changes.contains(Change::mixed_ases);
  std::map<Asn, Asn> numbers;
  if (!high && !alike && !mixed && !changes.contains(Change::four_octet_ases)) {
    return numbers;
  }

  std::uint32_t rank = 0;
  for (const Asn as : survey.free_ases) {
    const bool is_private = as >= first_private;
    std::uint32_t number = code(as);
    if (alike) {
      const std::uint32_t half = high ? high_half : four_octet_half;
      number = ((is_private ? private_half : half) + rank++) << 16U;
      number |= code(*survey.free_ases.begin());
    } else if (!mixed || draws.below(3) != 0) {
      const std::uint32_t base = high || (mixed && draws.coin()) ? high_base : four_octet_base;
      number += is_private ? private_base : base;
    }
    if (!survey.all_ases.contains(Asn{number})) {
      numbers[as] = Asn{number};
    }
  }
  return numbers;
}

}  // namespace pathproof
