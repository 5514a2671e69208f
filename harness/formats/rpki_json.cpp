#include "harness/formats/rpki_json.h"

#include <nlohmann/json.hpp>

#include "harness/formats/rpki_record.h"
#include "speakers/crypto/base64.h"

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

// How a member of the document holds its records.
enum class Layout : std::uint8_t {
  list,         // [record, ...]
  by_family,    // {"ipv4": [record, ...], "ipv6": [...]}, from rpki-client 8.0 to 8.4
  by_customer,  // {"64496": [provider, ...], ...}, from FORT
};

struct Section {
  std::string_view name;
  RpkiKind kind;
  Layout layout = Layout::list;
};
constexpr std::array<Section, 7> sections{
    {{"roas", RpkiKind::roa},
     {"aspas", RpkiKind::aspa},
     {"bgpsec_keys", RpkiKind::key},
     {"routerKeys", RpkiKind::key},
     {"router-keys", RpkiKind::key},
     {"provider_authorizations", RpkiKind::aspa, Layout::by_family},
     {"aspa", RpkiKind::aspa, Layout::by_customer}}};

// Takes the parser's events, so that the document is never whole in memory.
class RpkiReader {
 public:
  explicit RpkiReader(std::shared_ptr<const Source> source) : source_(std::move(source)) {}

  RpkiData read() {
    const std::string& text = source_->text;
    json::sax_parse(Cursor(text.data(), &offset_), Cursor(text.data() + text.size(), &offset_),
                    this, json::input_format_t::json, true, true);
    if (std::ranges::none_of(sections,
                             [&](const Section& each) { return seen_.contains(each.name); })) {
      diagnostics_.error({source_, 0},
                         "there is no 'roas', 'aspas', 'bgpsec_keys' or 'routerKeys'");
    }
    diagnostics_.throw_if_any();
    return std::move(data_);
  }

  bool null() { return bare("null"); }
  bool boolean(bool value) { return bare(fmt::to_string(value)); }
  bool number_integer(std::int64_t value) { return bare(std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return bare(std::to_string(value)); }
  bool number_float(double /*value*/, const std::string& text) { return bare(text); }
  bool string(const std::string& text) { return take({Form::text, std::string(trimmed(text))}); }
  static bool binary(const json::binary_t& /*value*/) { return true; }
  bool start_object(std::size_t /*size*/) { return open(Shape::object); }
  bool start_array(std::size_t /*size*/) { return open(Shape::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& name) {
    if (depth_ == 1) {
      enter(name);
    } else if (section_ == nullptr) {
      return true;
    } else if (depth_ == 2 && section_->layout == Layout::by_customer) {
      start_record();
      record_ = {{"customer", {Form::text, name}}, {"providers", {}}};
    } else if (depth_ == 2) {
      family_ = parse_keyword<Family>(name);
      expect(family_.has_value());
    } else if (depth_ == record_depth()) {
      if (std::ranges::count(record_, name, &RpkiFields::value_type::first) > 0) {
        diagnostics_.error(here(), fmt::format("\"{}\" is given twice", name));
      }
      check_count(record_.size(), max_members, "members");
      record_.emplace_back(name, RpkiValue());
    }
    return true;
  }

  bool parse_error(std::size_t /*at*/, const std::string& /*token*/, const json::exception& error) {
    const std::string_view what = error.what();
    diagnostics_.fatal(here(), fmt::format("not JSON: {}", what.substr(what.find(": ") + 2)));
  }

 private:
  using Form = RpkiValue::Form;
  enum class Shape : std::uint8_t { scalar, array, object };
  static constexpr std::size_t max_depth = 16;
  static constexpr std::size_t max_members = 100;
  static constexpr std::size_t max_record_values = 100'000;

  [[nodiscard]] Location here() const {
    return {source_, offset_ - std::min<std::size_t>(offset_, 1)};
  }

  // The depth at which a record's members are.
  [[nodiscard]] std::size_t record_depth() const {
    constexpr std::array<std::size_t, 3> by_layout{3, 4, 2};
    return by_layout.at(code(section_->layout));
  }

  void enter(const std::string& name) {
    constexpr auto passed_over = words("metadata", "nonfunc_cas", "signedprefixlists");
    const auto* found = std::ranges::find(sections, name, &Section::name);
    section_ = found == sections.end() ? nullptr : found;
    family_.reset();
    if (!seen_.insert(name).second) {
      diagnostics_.error(here(), fmt::format("'{}' is given twice", name));
    } else if (section_ == nullptr && std::ranges::count(passed_over, name) == 0) {
      std::vector<std::string> names;
      std::ranges::transform(sections, std::back_inserter(names),
                             [](const Section& each) { return std::string(each.name); });
      diagnostics_.error(here(), fmt::format("'{}' is unknown{}", name, suggestion(name, names)));
    }
  }

  // The rest of a section that has the wrong shape is not read.
  void expect(bool right) {
    constexpr auto shapes =
        words("be a list of records", "have lists of records named 'ipv4' and 'ipv6'",
              "give each customer its list of providers; did you mean 'aspas'?");
    if (!right) {
      diagnostics_.error(
          here(), fmt::format("'{}' must {}", section_->name, shapes.at(code(section_->layout))));
      section_ = nullptr;
    }
  }

  void check_count(std::size_t count, std::size_t max, const char* what) {
    if (count >= max) {
      diagnostics_.fatal(here(), fmt::format("a record has at most {} {}", max, what));
    }
  }

  void start_record() {
    record_.clear();
    record_at_ = here();
    record_values_ = 0;
  }

  void end_record() {
    add_rpki_record(section_->kind, record_, family_, record_at_, data_, diagnostics_);
  }

  bool bare(std::string text) { return take({Form::bare, std::move(text)}); }

  bool take(RpkiValue value, Shape shape = Shape::scalar) {
    if (section_ == nullptr) {
      return true;
    }
    if (depth_ < record_depth()) {
      const bool is_list = depth_ + 2 == record_depth();
      expect(shape == (is_list ? Shape::array : Shape::object));
      start_record();
      return true;
    }

    check_count(record_values_++, max_record_values, "values");
    if (depth_ == record_depth()) {
      record_.back().second = std::move(value);
      if (section_->layout == Layout::by_customer) {
        expect(shape == Shape::array);
      }
    } else if (depth_ == record_depth() + 1) {
      record_.back().second.items.push_back(std::move(value));
    }
    return true;
  }

  bool open(Shape shape) {
    if (depth_ > max_depth) {
      diagnostics_.fatal(here(), fmt::format("nested deeper than {} levels", max_depth));
    }
    take(shape == Shape::array ? RpkiValue{Form::list, "[...]"} : RpkiValue{Form::bare, "{...}"},
         shape);
    ++depth_;
    return true;
  }

  bool close() {
    if (section_ != nullptr &&
        depth_ == record_depth() + (section_->layout == Layout::by_customer ? 1 : 0)) {
      end_record();
    }
    --depth_;
    return true;
  }

  std::shared_ptr<const Source> source_;
  Diagnostics diagnostics_;
  RpkiData data_;
  std::size_t offset_ = 0;
  std::size_t depth_ = 0;  // How many arrays and objects are open.
  std::set<std::string, std::less<>> seen_;
  const Section* section_ = nullptr;
  std::optional<Family> family_;
  RpkiFields record_;
  Location record_at_;
  std::size_t record_values_ = 0;
};

}  // namespace

RpkiData parse_rpki_json(const std::shared_ptr<const Source>& source) {
  return RpkiReader(source).read();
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
