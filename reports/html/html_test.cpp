#include "harness/result/testing.h"
#include "reports/html/assets.h"
#include "reports/html/parts.h"
#include "reports/html/path_picture.h"

namespace pathproof {
namespace {

std::size_t occurrences(std::string_view text, std::string_view piece) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(piece, at)) != std::string_view::npos; ++at) {
    ++count;
  }
  return count;
}

TEST(Templates, LeaveOnlyMarkupUnescaped) {
  ASSERT_GT(report_assets().size(), 20);
  for (const auto& [name, text] : report_assets()) {
    if (name.ends_with(".mustache")) {
      EXPECT_EQ(occurrences(text, "{{{"), occurrences(text, "_html}}}")) << name;
      EXPECT_EQ(occurrences(text, "{{&") + occurrences(text, "{{="), 0) << name;
      EXPECT_NO_THROW(render_html(name.substr(0, name.find('.')), {})) << name;
    }
  }
}

TEST(Templates, EscapeTextAndDoNotReadItAsATemplate) {
  EXPECT_EQ(render_html("action", {{"style", "\"x"}, {"text", "<b>{{style}}"}}).html,
            R"(<li class="&quot;x">&lt;b&gt;{{style}}</li>)");
  EXPECT_THROW(render_html("run", {{"overview_html", "<b>"}}), std::logic_error);
}

TEST(SectionLink, LeadsOnlyToTheWeb) {
  EXPECT_THAT(section_link({.url = "https://example.org/"}).html, HasSubstr("href"));
  EXPECT_EQ(section_link({.specification = "A", .section = "1", .url = "javascript:x()"}).html,
            "A §1");
}

DrawnPath path_of_length(std::uint32_t length) {
  DrawnPath path{.receiver = 9};
  for (std::uint32_t as = 1000; as < 1000 + length; ++as) {
    path.segments.push_back({as});
  }
  return path;
}

TEST(ChainPicture, MarksOnlyWhatDiffers) {
  CheckResult check;
  Pictures& pictures = check.pointer.pictures;
  pictures.expected = pictures.observed = path_of_length(4);
  pictures.observed->segments.insert(pictures.observed->segments.begin() + 2, {77});
  const std::string html = chain_picture(check, AsTints({})).html;
  EXPECT_EQ(occurrences(html, "box wrong"), 1);
  EXPECT_EQ(occurrences(html, "wanted"), 0);
  EXPECT_LT(html.find("Expected"), html.find("Observed"));
}

TEST(ChainPicture, ALongPathKeepsItsEndsAndItsFault) {
  CheckResult check;
  DrawnPath& path = check.pointer.pictures.observed.emplace(path_of_length(200));
  path.segments[100].signature = DrawnSignature::fails;
  const std::string html = chain_picture(check, AsTints({})).html;
  EXPECT_THAT(html, testing::AllOf(HasSubstr(">1000<"), HasSubstr(">1099<"), HasSubstr(">1100<"),
                                   HasSubstr(">1199<"), HasSubstr(">98 more<")));
  EXPECT_EQ(occurrences(html, "<rect"), 7);
  EXPECT_EQ(occurrences(html, "arrow fails"), 1);
}

TEST(RampPicture, ALongPathKeepsTheHopThatDecides) {
  CheckResult check;
  DrawnRamps& ramps = check.pointer.pictures.ramps.emplace();
  for (std::uint32_t as = 1000; as < 1040; ++as) {
    ramps.path.push_back(as);
  }
  ramps.hops.resize(20);
  ramps.hops.back() = {Slope::level, Attestation::not_provider, true};
  ramps.hops.resize(39, {Slope::up, Attestation::provider});
  const std::string html = ramp_picture(check).html;
  EXPECT_THAT(html, testing::AllOf(HasSubstr(">1019<"), HasSubstr(">1020<")));
  EXPECT_EQ(occurrences(html, "<rect"), 7);
  EXPECT_EQ(occurrences(html, " decides"), 1);
}

}  // namespace
}  // namespace pathproof
