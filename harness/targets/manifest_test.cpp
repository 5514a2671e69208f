#include "harness/targets/manifest.h"

#include <gmock/gmock.h>
#include <unistd.h>

#include <fstream>

namespace pathproof {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

class ManifestTest : public testing::Test {
 protected:
  void SetUp() override { fs::create_directories(folder_); }
  void TearDown() override { fs::remove_all(folder_); }

  // `parts` begin on line 2.
  fs::path write(const std::string& name, std::string_view attributes, std::string_view parts) {
    const fs::path path = folder_ / (name + ".xml");
    fs::create_directories(path.parent_path());
    std::ofstream(path) << fmt::format("<target format='1' name='{}' {}>\n{}\n</target>",
                                       path.stem().string(), attributes, parts);
    return path;
  }

  Manifest load(const std::string& parts) {
    return load_manifest(write("acme", "", parts + "<start><arg>acme</arg></start>"));
  }

  static auto refused(const std::string& text) {
    return ThrowsMessage<InputError>(HasSubstr(text));
  }

  fs::path folder_ = fs::temp_directory_path() / fmt::format("pathproof-manifests-{}", getpid());
};

TEST_F(ManifestTest, ListsSettingsAndKeptRules) {
  const Manifest manifest = load(R"(<setting name="import table on">To validate
      again, later</setting>
      <template-keeps requirement="one two">A filter</template-keeps>)");
  ASSERT_EQ(manifest.settings.size(), 1);
  EXPECT_EQ(manifest.settings[0].name, "import table on");
  EXPECT_EQ(manifest.settings[0].why, "To validate again, later");
  EXPECT_EQ(manifest.kept_by_template.at("two"), "A filter");

  check_requirement_ids(manifest, {"one", "two"});
  EXPECT_THAT([&] { check_requirement_ids(manifest, {"one"}); }, refused("acme.xml:4:"));
  EXPECT_THAT([&] { load("<setting name='x'/>"); }, refused("says why"));
}

TEST_F(ManifestTest, WrapsTheLastProcessUnlessAnotherIsMarked) {
  const std::string marked = "<start wrap='true'><arg>first</arg></start>";
  const Manifest plain = load("<start><arg>first</arg></start>");
  EXPECT_TRUE(!plain.start[0].wrapped && plain.start[1].wrapped);
  EXPECT_TRUE(load(marked).start[0].wrapped && !load(marked).start[1].wrapped);
  EXPECT_THAT([&] { load(marked + marked); }, refused("only one <start>"));
}

TEST_F(ManifestTest, WarnsOfAspaOverAnRtrVersionWithoutIt) {
  EXPECT_THAT(load("<features>aspa</features>\n<rtr version='0'/>").warnings,
              ElementsAre(HasSubstr("acme.xml:3: warning: RTR version 0 carries no ASPAs")));
  EXPECT_THAT(load("<features>aspa</features><rtr version='2'/>").warnings, ElementsAre());
}

}  // namespace
}  // namespace pathproof
