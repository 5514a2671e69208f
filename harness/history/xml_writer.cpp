#include "harness/history/xml_writer.h"

#include <sstream>

#include "harness/files/xml.h"

namespace pathproof::explore {
namespace {

constexpr std::size_t page_width = 100;
constexpr std::size_t indent_width = 2;

// Adds a word to the last line, or starts a new one at `indent`.
void add_word(const std::string& word, std::size_t indent, std::size_t room, std::string& out) {
  const std::size_t column = out.size() - (out.rfind('\n') + 1);
  out += column + 1 + word.size() > room && column > indent ? "\n" + std::string(indent, ' ') : " ";
  out += word;
}

// Text needs less escaping than a value, and reads better without.
std::string as_content(const std::string& text) {
  return text.find_first_of("<&") == std::string::npos ? text : escaped(text);
}

void write(const Tag& tag, std::size_t depth, std::string& out) {
  const std::string margin(depth * indent_width, ' ');
  out += tag.after_gap ? "\n" : "";
  if (!tag.verbatim.empty()) {
    out += tag.verbatim;
    return;
  }

  std::string start = margin + "<" + tag.name;
  for (const auto& [name, value] : tag.attributes) {
    add_word(fmt::format("{}=\"{}\"", name, escaped(value)), margin.size() + tag.name.size() + 2,
             page_width - 2, start);
  }
  const std::string end = fmt::format("</{}>\n", tag.name);
  if (tag.children.empty() && tag.text.empty()) {
    out += start + "/>\n";
  } else if (!tag.children.empty()) {
    out += start + ">\n";
    for (const Tag& child : tag.children) {
      write(child, depth + 1, out);
    }
    out += margin + end;
  } else if (start.size() + tag.text.size() + end.size() <= page_width) {
    out += start + ">" + as_content(tag.text) + end;
  } else {
    const std::size_t indent = margin.size() + indent_width;
    std::string lines(indent - 1, ' ');
    std::istringstream text(as_content(tag.text));
    for (std::string word; text >> word;) {
      add_word(word, indent, page_width, lines);
    }
    out += start + ">\n" + lines + "\n" + margin + end;
  }
}

}  // namespace

std::string written(const Tag& tag, std::size_t depth) {
  std::string out;
  write(tag, depth, out);
  return out;
}

}  // namespace pathproof::explore
