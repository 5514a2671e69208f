#include "harness/cli/library.h"

#include "harness/files/fields.h"
#include "harness/files/output.h"
#include "speakers/crypto/digest.h"

namespace pathproof {
namespace {

constexpr const char* kept_folder = "catalogues";

std::vector<fs::path> catalogue_files(const std::vector<std::string>& paths) {
  std::vector<fs::path> files;
  std::set<fs::path> seen;
  for (const std::string& path : paths) {
    std::set<fs::path> found{path};
    if (fs::is_directory(path)) {
      found = xml_files_in(path);
      std::erase_if(found, [](const fs::path& file) {
        Diagnostics ignored;
        return kind_of(load_xml(file, ignored)) != FileKind::catalogue;
      });
    }
    if (found.empty()) {
      throw file_error(path, "there is no catalogue, with <specification>, in this folder");
    }
    std::ranges::copy_if(found, std::back_inserter(files), [&](const fs::path& file) {
      return seen.insert(fs::weakly_canonical(file)).second;
    });
  }
  return files;
}

}  // namespace

Library::Library(const std::vector<std::string>& catalogues)
    : catalogue(installation.catalogue(), catalogue_files(catalogues)) {}

// Named by content, so that shards agree and an edited catalogue never takes an older one's place.
std::vector<std::string> keep_catalogues(const std::vector<std::string>& catalogues,
                                         const fs::path& out) {
  std::vector<std::string> names;
  for (const fs::path& file : catalogue_files(catalogues)) {
    const std::string text = read_file(file, max_xml_size);
    names.push_back(to_hex(ByteView(sha256(as_bytes(text))).first(8)) + ".xml");
    write_file(out / kept_folder / names.back(), text);
  }
  return names;
}

std::vector<std::string> kept_catalogues(const Run& run, const fs::path& folder) {
  std::vector<std::string> files;
  files.reserve(run.catalogues.size());
  for (const std::string& name : run.catalogues) {
    files.push_back(folder / kept_folder / fs::path(name).filename());
  }
  return files;
}

std::string defect_or_quirk_from(std::string_view name) {
  std::vector<std::string> names;
  const auto name_of = [](const auto& each) { return std::string(each.name); };
  std::ranges::transform(all_defects(), std::back_inserter(names), name_of);
  std::ranges::transform(all_quirks(), std::back_inserter(names), name_of);
  return names[choice_from(name, names)];
}

void give_defect_or_quirk(RunSettings& settings, const std::string& names) {
  std::vector<std::string> known = split_list(names);
  std::ranges::transform(known, known.begin(), defect_or_quirk_from);
  settings.defect = joined(known, ",");
  const std::uint8_t rtr_version = behaviour_with(settings.defect).rtr.version;
  const auto from_version = [&](std::uint8_t version, const Features& features) {
    std::erase_if(settings.target.manifest.features,
                  [&](Feature each) { return rtr_version < version && features.contains(each); });
  };
  from_version(1, {Feature::rtr_1, Feature::bgpsec, Feature::bgpsec_08, Feature::bgpsec_only,
                   Feature::bgpsec_unsigned, Feature::bgpsec_migration});
  from_version(2, {Feature::rtr_2, Feature::aspa, Feature::aspa_11});
}

}  // namespace pathproof
