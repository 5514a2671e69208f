#include "harness/language/expand.h"

#include "harness/files/fields.h"
#include "harness/language/grammar.h"

namespace pathproof {
namespace {

struct Substituted {
  std::string text;
  bool failed = false;  // It uses an unknown variable, which has been reported.
};

using Variables = std::map<std::string, Substituted, std::less<>>;

class Expander {
 public:
  explicit Expander(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  std::vector<Element> run(Element root) {
    file_ = root.at.source;
    splice_includes(root, 0);
    note_uses(root);
    take_lets(root);

    std::vector<Element> scenarios;
    const Element* table = root.child("cases");
    if (table == nullptr) {
      add(root, with_defaults({}), 0, scenarios);
      return scenarios;
    }

    for (const Element* row : rows_of(*table)) {
      const Fields fields = Fields(*row, diagnostics_);
      if (!fields.has("name")) {
        fields.error({}, "a <case> of <cases> needs 'name', which is added to the id");
      }
      add(root, with_defaults(with_row({}, *row)), 0, scenarios);
      for (XmlAttribute& attribute : scenarios.back().attributes) {
        if (attribute.name == "id") {
          attribute.value += "/" + fields.get("name", name_from).value_or("unnamed");
        }
      }
      scenarios.back().at = row->at;
    }
    return scenarios;
  }

 private:
  // An <include> becomes a <for-each> with one empty row, which keeps its `if`.
  void splice_includes(Element& parent, std::size_t depth) {
    for (Element& child : parent.children) {
      if (child.name != "include" || child.find("file") == nullptr) {
        splice_includes(child, depth);
        continue;
      }
      if (depth == max_include_depth || ++includes_ > max_includes) {
        diagnostics_.fatal(child.at, fmt::format("includes form a circle, or pass the limits of {} "
                                                 "levels and {} in all",
                                                 max_include_depth, max_includes));
      }

      const auto path = Fields(child, diagnostics_).file("file");
      if (!path) {
        diagnostics_.throw_if_any();  // Whatever it was to define would be reported as missing.
        return;
      }
      Element fragment = load_xml(path->lexically_normal(), diagnostics_);
      check_document(fragment, "fragment", scenario_grammar(), diagnostics_);
      charge(fragment.at, fragment.at.source->text.size(), count(fragment));
      splice_includes(fragment, depth + 1);

      child.name = "for-each";
      child.children = std::move(fragment.children);
      child.children.push_back({.name = "case", .at = child.at});
    }
  }

  static std::size_t count(const Element& element) {
    std::size_t total = 1;
    for (const Element& child : element.children) {
      total += count(child);
    }
    return total;
  }

  void note_uses(const Element& element) {
    const auto scan = [&](std::string_view text) {
      for (std::size_t at = text.find("${"); at != std::string_view::npos;) {
        const std::size_t end = text.find('}', at);
        used_.emplace(text.substr(at + 2, end - at - 2));
        at = text.find("${", end);
      }
    };
    scan(element.text);
    for (const XmlAttribute& attribute : element.attributes) {
      scan(attribute.value);
    }
    for (const Element& child : element.children) {
      note_uses(child);
    }
  }

  void require_use(const std::string& name, const Location& where) {
    if (!used_.contains(name) && where.source == file_) {
      diagnostics_.error(where, fmt::format("the variable '{}' is never used{}", name,
                                            suggestion(name, {used_.begin(), used_.end()})));
    }
  }

  // The scenario's own come first, so that they win over a fragment's.
  void take_lets(Element& parent) {
    std::set<std::string> here;
    for (const Element* let : parent.all("let")) {
      const Fields fields(*let, diagnostics_);
      require_use(fields.text("name"), let->at);
      if (!here.insert(fields.text("name")).second) {
        fields.error("name", "this variable is defined twice");
      }
      lets_.push_back(*let);
    }
    std::erase_if(parent.children, [](const Element& child) { return child.name == "let"; });
    for (Element& child : parent.children) {
      take_lets(child);
    }
  }

  Variables with_defaults(Variables variables) {
    for (const Element& let : lets_) {
      const Fields fields(let, diagnostics_);
      charge(let.at, 0, 1);
      if (!variables.contains(fields.text("name"))) {
        variables[fields.text("name")] = substituted(fields.text("value"), variables, let.at);
      }
    }
    return variables;
  }

  Variables with_row(const Variables& outer, const Element& row) {
    Variables variables = outer;
    charge(row.at, (outer.size() + 1) * sizeof(Variables::value_type), 0);
    for (const XmlAttribute& cell : row.attributes) {
      if (cell.name != "name") {
        require_use(cell.name, cell.name_at);
      }
      variables[cell.name] = substituted(cell.value, outer, cell.value_at);
    }
    return variables;
  }

  std::vector<const Element*> rows_of(const Element& table) {
    std::vector<const Element*> rows = table.all("case");
    if (rows.empty()) {
      diagnostics_.error(table.at, fmt::format("<{}> has no <case>", table.name));
    }
    return rows;
  }

  // An unknown variable is reported, and left as it stands.
  Substituted substituted(std::string_view text, const Variables& variables, const Location& at) {
    Substituted out;
    for (std::size_t start = 0; (start = text.find("${")) != std::string_view::npos;) {
      const std::size_t end = text.find('}', start);
      const std::string_view name = text.substr(start + 2, end - start - 2);
      const auto found = variables.find(name);
      if (end == std::string_view::npos || found == variables.end()) {
        std::vector<std::string> names;
        std::ranges::transform(variables, std::back_inserter(names),
                               [](const auto& each) { return each.first; });
        diagnostics_.error(
            at, fmt::format("there is no variable '{}'{}", name, suggestion(name, names)));
        out.failed = true;
        break;
      }
      charge(at, start + found->second.text.size(), 0);
      out.text.append(text.substr(0, start)).append(found->second.text);
      out.failed = out.failed || found->second.failed;
      text.remove_prefix(end + 1);
    }
    charge(at, text.size(), 0);
    out.text.append(text);
    return out;
  }

  bool wanted(const Element& element, const Variables& variables) {
    const auto holds = [&](std::string_view name, bool otherwise) {
      const XmlAttribute* test = element.find(name);
      if (test == nullptr) {
        return otherwise;
      }
      const std::string value = lowercase(substituted(test->value, variables, test->value_at).text);
      return !value.empty() && value != "false";
    };
    return holds("if", true) && !holds("unless", false);
  }

  void add(const Element& source, const Variables& variables, std::size_t case_line,
           std::vector<Element>& into) {
    charge(source.at, 0, 1);
    if (source.name == "case" || source.name == "cases" || !wanted(source, variables)) {
      return;
    }
    if (source.name == "for-each") {
      repeat(source, variables, case_line, into);
      return;
    }

    Element copy{
        source.name, source.at, {}, {}, substituted(source.text, variables, source.at).text,
        case_line};
    for (XmlAttribute attribute : source.attributes) {
      const bool literal = attribute.value.find("${") == std::string::npos;
      const Substituted value = substituted(attribute.value, variables, attribute.value_at);
      attribute.value = trimmed(value.text);
      attribute.refused = attribute.refused || value.failed;
      if (attribute.value.size() > max_value_size) {
        diagnostics_.fatal(attribute.value_at,
                           fmt::format("this value is longer than the limit of {} MiB",
                                       max_value_size / mebibyte));
      }
      if (attribute.name != "if" && attribute.name != "unless" &&
          (literal || !attribute.value.empty())) {
        copy.attributes.push_back(std::move(attribute));
      }
    }
    for (const Element& child : source.children) {
      add(child, variables, case_line, copy.children);
    }
    into.push_back(std::move(copy));
  }

  void repeat(const Element& for_each, const Variables& variables, std::size_t case_line,
              std::vector<Element>& into) {
    std::vector<const Element*> content;
    for (const Element& child : for_each.children) {
      if (child.name != "case") {
        content.push_back(&child);
      }
    }

    for (const Element* row : rows_of(for_each)) {
      const Variables inner = with_row(variables, *row);
      const std::size_t line = row->attributes.empty() ? case_line : row->at.line();
      for (const Element* child : content) {
        add(*child, inner, line, into);
      }
    }
  }

  void charge(const Location& where, std::size_t text, std::size_t elements) {
    text_ += text;
    elements_ += elements;
    if (text_ > max_expanded_text || elements_ > max_xml_elements) {
      diagnostics_.fatal(where,
                         fmt::format("the file expands past the limits of {} elements and {} MiB",
                                     max_xml_elements, max_expanded_text / mebibyte));
    }
  }

  Diagnostics& diagnostics_;
  std::shared_ptr<const Source> file_;
  std::vector<Element> lets_;
  std::set<std::string> used_;
  std::size_t includes_ = 0;
  std::size_t text_ = 0;
  std::size_t elements_ = 0;
};

}  // namespace

std::vector<Element> expand(Element scenario, Diagnostics& diagnostics) {
  return Expander(diagnostics).run(std::move(scenario));
}

}  // namespace pathproof
