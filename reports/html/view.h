// Fills in the Mustache templates of templates/. All markup is in those, and all text is escaped.
#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace pathproof {

// What a template gave.
struct Markup {
  std::string html;
};

struct Slot;
// Every name that a template uses must be given, or Mustache would take it from an outer view.
using View = std::vector<Slot>;
using Views = std::vector<View>;

// Empty text or markup, and an empty list, are false in a section. A template gets markup as
// {{{NAME_html}}}, and nothing else can have such a name, so text cannot be taken for markup.
struct Slot {
  Slot(const char* key, std::string_view text);
  Slot(const char* key, const char* text);
  Slot(const char* key, bool flag);
  Slot(const char* key, double coordinate);
  Slot(const char* key, std::integral auto number) : Slot(key, std::to_string(number)) {}
  Slot(const char* key, Markup markup);
  Slot(const char* key, Views list);

  const char* name;
  std::variant<bool, std::string, Markup, Views> value;
};

// `name` is that of a template, without ".mustache".
Markup render_html(std::string_view name, const View& view);

// Views with one slot, "text".
Views texts(const std::vector<std::string>& all);

}  // namespace pathproof
