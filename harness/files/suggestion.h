// Help for a misspelt name.
#pragma once

#include "speakers/wire/text.h"

namespace pathproof {

// "; did you mean 'x'?", with the valid names that are near: a slip or two away, or with `wrong` as
// a part. If none is, it lists the names if they are few, and is empty otherwise.
std::string suggestion(std::string_view wrong, const std::vector<std::string>& valid);

}  // namespace pathproof
