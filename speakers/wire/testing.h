// What the unit tests of every folder share.
#pragma once

#include <gmock/gmock.h>
#include <rapidcheck.h>

#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

#include "speakers/wire/update.h"

namespace pathproof {

using testing::HasSubstr;

inline Bytes hex(std::string_view text) {
  return parse_hex(text).value();
}

// What `action` throws.
std::string error_of(auto action) {
  try {
    action();
  } catch (const std::exception& error) {
    return error.what();
  }
  return "no error";
}

// Seeded, so that every run tries the same cases, unless RC_PARAMS says otherwise.
void expect_property(auto property) {
  setenv("RC_PARAMS", "seed=1 max_success=200", 0);
  EXPECT_TRUE(rc::check(property));
}

// From `least` to `most`, inside a property.
template <class Number>
Number pick(Number least, Number most) {
  return static_cast<Number>(*rc::gen::resize(
      rc::kNominalSize, rc::gen::inRange<std::int64_t>(least, std::int64_t{most} + 1)));
}

inline Prefix pick_prefix() {
  Prefix prefix{{all_families.at(pick(0U, 1U))}};
  std::ranges::generate(prefix.address.octets, [] { return pick<std::uint8_t>(0, UINT8_MAX); });
  return prefix.truncated(pick(0U, max_length_of(prefix.family())));
}

// For tests that read data made by others, from the folder that PATHPROOF_VECTORS names.
class Vectors : public testing::Test {
 protected:
  void SetUp() override {
    if (std::getenv("PATHPROOF_VECTORS") == nullptr) {
      GTEST_SKIP() << "PATHPROOF_VECTORS does not name the folder of outside vectors";
    }
  }

  static nlohmann::json read(const char* name) {
    return nlohmann::json::parse(
        std::ifstream(std::filesystem::path(std::getenv("PATHPROOF_VECTORS")) / name));
  }
};

}  // namespace pathproof
