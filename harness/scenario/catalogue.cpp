#include "harness/scenario/catalogue.h"

#include "harness/files/fields.h"
#include "harness/files/grammar.h"
#include "speakers/wire/rtr.h"

namespace pathproof {
namespace {

const Grammar& grammar() {
  static const ElementRule entry{
      .attributes = attribute_rules("id! section! keyword binds rtr needs untestable"),
      .text = true};
  static const Grammar rules{
      {"specification",
       {attribute_rules("format! name! url! revision needs title headline"), keywords_of<Level>()}},
      {"must", entry},
      {"should", entry},
      {"may", entry},
  };
  return rules;
}

// RFC 2119's words for a level, the usual one first.
std::vector<std::string> words_for(Level level) {
  if (level == Level::must) {
    return {"MUST", "MUST NOT", "SHALL", "SHALL NOT", "REQUIRED"};
  }
  if (level == Level::should) {
    return {"SHOULD", "SHOULD NOT", "RECOMMENDED", "NOT RECOMMENDED"};
  }
  return {"MAY", "OPTIONAL"};
}

std::string read_keyword(const Fields& entry, Level level) {
  const std::vector<std::string> allowed = words_for(level);
  const auto keyword_of_level = [&](std::string_view text) {
    if (text == "none") {
      return std::string();
    }
    if (std::ranges::count(allowed, text) == 0) {
      throw std::invalid_argument(
          fmt::format("the keyword of a <{}> is {} or none", level, joined(allowed, ", ")));
    }
    return std::string(text);
  };
  return entry.get("keyword", keyword_of_level).value_or(allowed[0]);
}

Features read_needs(const Fields& fields) {
  const std::vector<Feature> needs = fields.list("needs", keyword_from<Feature>);
  return {needs.begin(), needs.end()};
}

std::set<std::uint8_t> read_rtr_versions(const Fields& entry) {
  const auto versions = entry.nonempty_list("rtr", [](std::string_view word) {
    return static_cast<std::uint8_t>(number_from(word, max_rtr_version));
  });
  return {versions.begin(), versions.end()};
}

// A section that goes by its title has no anchor.
std::string url_of(const std::string& document, const std::string& section) {
  return section.find(' ') == std::string::npos ? fmt::format("{}#section-{}", document, section)
                                                : document;
}

Requirement read_requirement(const Fields& entry, const Fields& specification, Level level,
                             const Features& specification_needs) {
  Requirement requirement{.id = lowercase(entry.get("id", name_from).value_or("")),
                          .level = level,
                          .keyword = read_keyword(entry, level),
                          .binds = entry.keyword<Party>("binds").value_or(Party::router),
                          .specification = specification.text("name"),
                          .revision = specification.text("revision"),
                          .rtr_versions = read_rtr_versions(entry),
                          .section = entry.text("section"),
                          .url = url_of(specification.text("url"), entry.text("section")),
                          .summary = entry.element().text,
                          .untestable = entry.text("untestable"),
                          .needs = entry.has("needs") ? read_needs(entry) : specification_needs,
                          .specification_needs = specification_needs,
                          .specification_title = specification.text("title")};

  if (!requirement.counts() && requirement.untestable.empty()) {
    requirement.untestable = fmt::format("It binds the {}, not a router.", requirement.binds);
  }
  return requirement;
}

}  // namespace

std::string Requirement::level_word() const {
  return words_for(level)[0];
}

Catalogue::Catalogue(const fs::path& folder, const std::vector<fs::path>& own) {
  std::vector<fs::path> files(fs::directory_iterator(folder), fs::directory_iterator{});
  std::erase_if(files, [](const fs::path& file) { return file.extension() != ".xml"; });
  std::ranges::sort(files);
  files.insert(files.end(), own.begin(), own.end());

  Diagnostics diagnostics;
  for (const fs::path& file : files) {
    const Element root = load_xml(file, diagnostics);
    check_document(root, "specification", grammar(), diagnostics);

    const Fields specification(root, diagnostics);
    const Features needs = read_needs(specification);
    const bool headline = specification.flag("headline");
    for (const Element& entry : root.children) {
      const auto level = parse_keyword<Level>(entry.name);
      if (!level) {
        continue;  // The grammar has reported it.
      }
      requirements_.push_back(
          read_requirement(specification.of(entry), specification, *level, needs));
      requirements_.back().headline = headline;
      if (!index_.emplace(requirements_.back().id, requirements_.size() - 1).second) {
        specification.of(entry).error("id", "another requirement has this id");
      }
    }
  }
  diagnostics.throw_if_any();
}

const Requirement* Catalogue::find(std::string_view id) const {
  const auto found = index_.find(id);
  return found == index_.end() ? nullptr : &requirements_[found->second];
}

std::vector<std::string> Catalogue::ids() const {
  std::vector<std::string> all;
  all.reserve(index_.size());
  for (const auto& [id, index] : index_) {
    all.push_back(id);
  }
  return all;
}

}  // namespace pathproof
