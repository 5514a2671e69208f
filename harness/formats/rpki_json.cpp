#include "harness/formats/rpki_json.h"

#include <nlohmann/json.hpp>

#include "harness/files/fields.h"
#include "speakers/crypto/base64.h"
#include "speakers/crypto/public_key.h"

namespace pathproof {
namespace {

using nlohmann::json;

// Tells how far the parser has read, which nlohmann-json does not.
class Cursor {
 public:
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  Cursor(const char* at, std::size_t* count) : at_(at), count_(count) {}
  reference operator*() const { return *at_; }
  Cursor& operator++() {
    ++at_;
    ++*count_;
    return *this;
  }
  bool operator==(const Cursor& other) const { return at_ == other.at_; }

 private:
  const char* at_;
  std::size_t* count_;
};

const json& member(const json& record, std::initializer_list<const char*> spellings) {
  for (const char* name : spellings) {
    if (const auto found = record.find(name); found != record.end()) {
      return *found;
    }
  }
  throw std::invalid_argument(fmt::format("this record has no '{}'", *spellings.begin()));
}

std::string text_of(const json& value) {
  return value.is_string() ? std::string(trimmed(value.get<std::string>())) : value.dump();
}

// A JSON number with a point is not asdot.
Asn asn_of(const json& value) {
  return value.is_string() ? asn_from(text_of(value)) : Asn{number_from(value.dump(), UINT32_MAX)};
}

Roa read_roa(const json& record) {
  const Prefix prefix = parse_prefix(text_of(member(record, {"prefix"})));
  const std::uint32_t max_length =
      number_from(text_of(member(record, {"maxLength"})), max_length_of(prefix.family()));
  if (max_length < prefix.length) {
    throw std::invalid_argument(fmt::format("maxLength {} is shorter than {}", max_length, prefix));
  }
  return {prefix, static_cast<std::uint8_t>(max_length), asn_of(member(record, {"asn"}))};
}

RouterKey read_key(const json& record) {
  RouterKey key{.as = asn_of(member(record, {"asn"}))};
  const Bytes ski = hex_from(text_of(member(record, {"ski", "SKI"})));
  if (ski.size() != key.ski.size()) {
    throw std::invalid_argument(fmt::format("the SKI has {} octets, not 20", ski.size()));
  }
  std::ranges::copy(ski, key.ski.begin());

  key.spki = parse_base64(text_of(member(record, {"pubkey", "routerPublicKey"}))).value_or(Bytes());
  if (!PublicKey(key.spki).usable()) {
    throw std::invalid_argument("the key is not the base64 of a P-256 SubjectPublicKeyInfo");
  }
  return key;
}

Aspa read_aspa(const json& record) {
  Aspa aspa{{asn_of(member(record, {"customer_asid", "customer"})), {}}, {}};
  const json& providers = member(record, {"providers"});
  if (!providers.is_array()) {
    throw std::invalid_argument("'providers' is not a list");
  }
  std::ranges::transform(providers, std::back_inserter(aspa.providers), asn_of);
  if (aspa.providers.empty()) {
    aspa.providers.push_back(as_zero);
  }
  if (record.contains("afi")) {
    aspa.customer.family = keyword_from<Family>(text_of(record["afi"]));
  }
  return aspa;
}

// Takes each record as the parser finishes it, so that the document is never whole in memory.
class RpkiReader {
 public:
  RpkiReader(const fs::path& path, std::string octets)
      : source_(decode_source(path, std::move(octets))) {}

  RpkiData read() {
    const std::string& text = source_->text;
    try {
      std::ignore = json::parse(
          Cursor(text.data(), &offset_), Cursor(text.data() + text.size(), &offset_),
          [this](int depth, json::parse_event_t event, json& value) {
            return on(depth, event, value);
          },
          true, true);
    } catch (const json::exception& error) {
      const std::string_view what = error.what();
      diagnostics_.fatal(here(), fmt::format("not JSON: {}", what.substr(what.find(": ") + 2)));
    }

    if (std::ranges::none_of(seen_, is_list)) {
      diagnostics_.error({source_, 0},
                         "there is no 'roas', 'aspas', 'bgpsec_keys' or 'routerKeys'");
    }
    diagnostics_.throw_if_any();
    return std::move(data_);
  }

 private:
  static std::vector<std::string> lists() { return {"roas", "aspas", "bgpsec_keys", "routerKeys"}; }
  static bool is_list(const std::string& name) { return std::ranges::count(lists(), name) > 0; }

  [[nodiscard]] Location here() const {
    return {source_, offset_ - std::min<std::size_t>(offset_, 1)};
  }

  bool on(int depth, json::parse_event_t event, const json& value) {
    using Event = json::parse_event_t;
    constexpr int max_depth = 16;
    constexpr std::size_t max_record_values = 100'000;
    if (depth > max_depth) {
      diagnostics_.fatal(here(), fmt::format("nested deeper than {} levels", max_depth));
    }
    if (depth == 1 && event == Event::key) {
      enter(value.get<std::string>());
      return true;
    }
    if (!in_list_) {
      return depth < 2 || event == Event::object_start || event == Event::array_start;
    }

    if (++record_values_ > max_record_values) {
      diagnostics_.fatal(here(), fmt::format("a record has at most {} values", max_record_values));
    }
    if (depth == 2 && event == Event::object_start) {
      record_at_ = here();
      record_values_ = 0;
      members_.clear();
    } else if (depth == 2 && event == Event::object_end) {
      take(value);
      return false;
    } else if (depth == 3 && event == Event::key &&
               !members_.insert(value.get<std::string>()).second) {
      diagnostics_.error(here(), fmt::format("{} is given twice", value.dump()));
    } else if ((depth == 1 && (event == Event::value || event == Event::object_start)) ||
               (depth == 2 && (event == Event::value || event == Event::array_start))) {
      diagnostics_.error(here(), fmt::format("'{}' must be a list of records", list_));
    }
    return true;
  }

  void enter(const std::string& name) {
    constexpr auto passed_over = words("metadata", "nonfunc_cas", "signedprefixlists");
    list_ = name;
    in_list_ = is_list(name);
    if (!seen_.insert(name).second) {
      diagnostics_.error(here(), fmt::format("'{}' is given twice", name));
    } else if (!in_list_ && std::ranges::count(passed_over, name) == 0) {
      diagnostics_.error(here(), fmt::format("'{}' is unknown{}", name, suggestion(name, lists())));
    }
  }

  void take(const json& record) {
    try {
      if (list_ == "roas") {
        data_.roas.insert(read_roa(record));
      } else if (list_ == "aspas") {
        take_aspa(read_aspa(record));
      } else {
        data_.keys.insert(read_key(record));
      }
    } catch (const std::invalid_argument& error) {
      diagnostics_.error(record_at_, error.what());
    }
  }

  void take_aspa(const Aspa& aspa) {
    data_.unite(aspa);
    if (data_.aspas.at(aspa.customer).size() > max_providers) {
      diagnostics_.fatal(record_at_, too_many_providers());
    }
  }

  std::shared_ptr<const Source> source_;
  Diagnostics diagnostics_;
  RpkiData data_;
  std::size_t offset_ = 0;
  std::string list_;
  bool in_list_ = false;
  std::set<std::string> seen_;
  std::set<std::string> members_;
  Location record_at_;
  std::size_t record_values_ = 0;
};

}  // namespace

RpkiData parse_rpki_json(const fs::path& path, std::string octets) {
  return RpkiReader(path, std::move(octets)).read();
}

RpkiData load_rpki_json(const fs::path& path) {
  return parse_rpki_json(path, read_file(path, max_rpki_file_size));
}

std::string to_rpki_json(const RpkiData& data) {
  std::array<std::vector<std::string>, 3> lists;
  for (const Roa& roa : data.roas) {
    lists[0].push_back(
        fmt::format("\n"
                    R"(  {{"asn": {}, "prefix": "{}", "maxLength": {}}})",
                    roa.as, roa.prefix, roa.max_length));
  }
  for (const auto& [customer, providers] : data.aspas) {
    const std::string afi =
        customer.family ? fmt::format(R"(, "afi": "{}")", *customer.family) : "";
    lists[1].push_back(
        fmt::format("\n"
                    R"(  {{"customer_asid": {}, "providers": [{}]{}}})",
                    customer.as, joined(providers, ", "), afi));
  }
  for (const RouterKey& key : data.keys) {
    lists[2].push_back(
        fmt::format("\n"
                    R"(  {{"asn": {}, "ski": "{}", "pubkey": "{}"}})",
                    key.as, to_hex(key.ski), to_base64(key.spki)));
  }
  return fmt::format("{{\n \"roas\": [{}],\n \"aspas\": [{}],\n \"bgpsec_keys\": [{}]\n}}\n",
                     joined(lists[0], ","), joined(lists[1], ","), joined(lists[2], ","));
}

}  // namespace pathproof
