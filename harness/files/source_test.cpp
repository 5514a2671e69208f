#include "harness/files/source.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

std::string text_of_file(const std::string& octets) {
  return decode_source("f", octets)->text;
}

TEST(Source, IsWindows1252OnlyIfNothingInItIsUtf8) {
  EXPECT_EQ(text_of_file("caf\xE9 \x80\r\n"), "café €\n");
  EXPECT_EQ(error_of([] { text_of_file("café\r\ncr\xE8me"); }),
            "f:2:3: error: the file is in UTF-8, but the octet 0xE8 here is not; type it again\n"
            "  cr\n"
            "    ^");
  EXPECT_THAT(error_of([] { text_of_file("\xEF\xBB\xBF\xE9"); }), HasSubstr("f:1:1: error"));
}

TEST(Source, IsAsDeclaredWhereItLooksLikeUtf8OnlyByChance) {
  const std::string head = R"(<?xml version="1.0" encoding="windows-1252"?>)";
  EXPECT_EQ(text_of_file(head + "\x84gro\xDF\x93"), head + "„groß“");
}

TEST(Source, PointsAtTheEndOfUtf16ThatIsCutShort) {
  EXPECT_THAT(error_of([] { text_of_file(std::string("\xFF\xFEx\0\n\0y\0z", 9)); }),
              HasSubstr("f:2:2: error: the file is in UTF-16LE"));
}

TEST(Diagnostics, KeepTheCauseAtTheEndOfALongMessage) {
  const auto source = decode_source("f", "x");
  EXPECT_THAT(error_of([&] { Diagnostics().fatal({source}, std::string(5000, 'v') + " is bad"); }),
              HasSubstr("vvv is bad"));
  EXPECT_EQ(abridged("ééééé", 6), "é…éé");
}

TEST(Source, KnowsTheLineOfEveryOffset) {
  std::string text;
  while (text.size() < 4096) {
    text += "one\n";
  }
  const Source source("f", text);
  for (std::size_t offset = 0; offset <= text.size(); ++offset) {
    ASSERT_EQ(source.line_at(offset), offset / 4 + 1);
  }
}

}  // namespace
}  // namespace pathproof
