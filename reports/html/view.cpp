#include "reports/html/view.h"

#include <cmath>
#include <kainjow/mustache.hpp>

#include "harness/files/xml.h"
#include "reports/html/assets.h"

namespace pathproof {
namespace {

namespace mustache = kainjow::mustache;

constexpr std::string_view markup_suffix = "_html";

mustache::data text_data(const std::string& text) {
  return text.empty() ? mustache::data(false) : mustache::data(text);
}

mustache::data data_of(const View& view) {
  mustache::data object;
  for (const Slot& slot : view) {
    const std::string name = slot.name;
    if (name.ends_with(markup_suffix)) {
      throw std::logic_error(name + " is a name that only markup gets");
    }

    if (const auto* markup = std::get_if<Markup>(&slot.value)) {
      object[name + std::string(markup_suffix)] = text_data(markup->html);
    } else if (const auto* text = std::get_if<std::string>(&slot.value)) {
      object[name] = text_data(*text);
    } else if (const auto* flag = std::get_if<bool>(&slot.value)) {
      object[name] = mustache::data(*flag);
    } else {
      mustache::data& list = object[name] = mustache::data(mustache::data::type::list);
      for (const View& item : std::get<Views>(slot.value)) {
        list.push_back(data_of(item));
      }
    }
  }
  return object;
}

// Indentation is for the reader of a template. In a page it would be a tenth of the size.
std::string unindented(std::string_view text) {
  std::string out;
  for (const char letter : trimmed(text)) {
    if (letter != ' ' || !out.ends_with('\n')) {
      out += letter;
    }
  }
  return out;
}

mustache::mustache& parsed_template(std::string_view name) {
  static std::map<std::string, mustache::mustache, std::less<>> parsed;
  auto found = parsed.find(name);
  if (found == parsed.end()) {
    found = parsed.emplace(name, unindented(report_assets().at(fmt::format("{}.mustache", name))))
                .first;
    found->second.set_custom_escape([](const std::string& text) { return escaped(text); });
  }
  if (!found->second.is_valid()) {
    throw std::logic_error(fmt::format("{}.mustache: {}", name, found->second.error_message()));
  }
  return found->second;
}

}  // namespace

Slot::Slot(const char* key, std::string_view text) : name(key), value(std::string(text)) {}
Slot::Slot(const char* key, const char* text) : Slot(key, std::string_view(text)) {}
Slot::Slot(const char* key, bool flag) : name(key), value(flag) {}
Slot::Slot(const char* key, double coordinate)
    : Slot(key, fmt::format("{:g}", std::round(coordinate * 10) / 10)) {}
Slot::Slot(const char* key, Markup markup) : name(key), value(std::move(markup)) {}
Slot::Slot(const char* key, Views list) : name(key), value(std::move(list)) {}

Markup render_html(std::string_view name, const View& view) {
  Markup markup;
  parsed_template(name).render(data_of(view),
                               [&](const std::string& piece) { markup.html += piece; });
  return markup;
}

Views texts(const std::vector<std::string>& all) {
  Views views;
  views.reserve(all.size());
  for (const std::string& text : all) {
    views.push_back({{"text", text}});
  }
  return views;
}

}  // namespace pathproof
