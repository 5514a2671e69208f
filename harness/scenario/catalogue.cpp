#include "harness/scenario/catalogue.h"

#include "harness/files/fields.h"
#include "harness/files/grammar.h"

namespace pathproof {
namespace {

const Grammar& grammar() {
  static const Grammar rules{
      {"specification", {attribute_rules("format! name! url! needs"), {"must", "should"}}},
      {"must", {.attributes = attribute_rules("id! section! needs untestable"), .text = true}},
      {"should", {.attributes = attribute_rules("id! section! needs untestable"), .text = true}},
  };
  return rules;
}

Requirement read_requirement(const Fields& entry, const Fields& specification) {
  Requirement requirement{.id = entry.get("id", name_from).value_or(""),
                          .level = entry.element().name == "must" ? Level::must : Level::should,
                          .specification = specification.text("name"),
                          .section = entry.text("section"),
                          .summary = entry.element().text,
                          .untestable = entry.text("untestable")};
  requirement.url = fmt::format("{}#section-{}", specification.text("url"), requirement.section);

  const Fields& source = entry.has("needs") ? entry : specification;
  for (const Feature feature : source.list("needs", keyword_from<Feature>)) {
    requirement.needs.insert(feature);
  }
  return requirement;
}

}  // namespace

Catalogue::Catalogue(const fs::path& folder) {
  Diagnostics diagnostics;
  const std::set<fs::path> files(fs::directory_iterator(folder), fs::directory_iterator{});
  for (const fs::path& file : files) {
    if (file.extension() != ".xml") {
      continue;
    }
    const Element root = load_xml(file, diagnostics);
    check_document(root, "specification", grammar(), diagnostics);

    const Fields specification(root, diagnostics);
    for (const Element& entry : root.children) {
      requirements_.push_back(read_requirement(specification.of(entry), specification));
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
