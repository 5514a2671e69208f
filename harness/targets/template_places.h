// What a manifest that extends another does to the text of that one's templates.
#pragma once

#include <map>

#include "harness/files/source.h"

namespace pathproof {

// The names of the places, each written {{>name}}, at which lines can be inserted.
std::set<std::string> places_in(std::string_view text);

// Puts lines at each place. A place that gets none leaves no empty line.
std::string with_places_filled(std::string_view text,
                               const std::map<std::string, std::vector<std::string>>& lines);

// Gives {{manifest_dir}} its value now, for text that comes from another folder than the target's.
std::string with_manifest_dir(std::string_view text, const fs::path& folder);

}  // namespace pathproof
