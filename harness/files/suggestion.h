// Help for a misspelt name.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

// "; did you mean 'x'?", with the nearest of the valid names; or the names, if none is near.
std::string suggestion(std::string_view wrong, const std::vector<std::string>& valid);

}  // namespace pathproof
