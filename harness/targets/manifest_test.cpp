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
    return load_manifest(write("acme", "", parts + "<start><arg>acme</arg></start>"), folder_);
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

TEST_F(ManifestTest, HasBgpsecInEveryDirectionAndFamilyUnlessItSaysOtherwise) {
  const std::string features = "<features>bgpsec ipv6</features>";
  EXPECT_EQ(load(features).bgpsec.receive, both_families);
  EXPECT_EQ(load("<features>bgpsec</features>").bgpsec.send, Families{.ipv4 = true});

  const Manifest partial = load(features + "<bgpsec receive='ipv4'/>");
  EXPECT_EQ(partial.bgpsec.send, both_families);
  EXPECT_EQ(partial.bgpsec.receive, Families{.ipv4 = true});
  EXPECT_FALSE(load(features + "<bgpsec send=''/>").bgpsec.send.any());
}

TEST_F(ManifestTest, DropsOnlyByVerdictsThatSomethingActsOn) {
  const std::string rejects = "<file name='a'>{{#reject_origin}}deny{{/reject_origin}}</file>";
  EXPECT_THAT(load(rejects).can_drop, ElementsAre(VerdictKind::origin));
  EXPECT_THAT(load("<verdicts effect='bgpsec'/>").can_drop, ElementsAre(VerdictKind::bgpsec));
  EXPECT_THAT(load("<verdicts community='bgpsec'/>").can_drop, ElementsAre());
  EXPECT_THAT(load(rejects + "<verdicts cannot-drop='origin'/>").can_drop, ElementsAre());
  EXPECT_THAT([&] { load("<verdicts effect='aspa' cannot-drop='aspa'/>"); }, refused("it drops"));
}

TEST_F(ManifestTest, ChoosesMarkers) {
  EXPECT_EQ(to_string(load("").markers.ipv4.of_link(256)), "198.19.129.1/32");
  EXPECT_EQ(to_string(load("").markers.ipv6.of_link(0)), "2001:2:0:ffff::1/128");

  const MarkerRanges markers =
      load("<markers ipv4='11.0.0.0/12' ipv4-length='22' ipv6='2a00::/32' ipv6-length='48'/>")
          .markers;
  EXPECT_EQ(to_string(markers.ipv4.of_link(64)), "11.1.4.0/22");
  EXPECT_EQ(to_string(markers.ipv6.of_link(2)), "2a00:0:3::/48");
  EXPECT_EQ(markers.ipv4.capacity(), 1023);

  EXPECT_THAT([&] { load("<markers ipv4='2a00::/32'/>"); }, refused("is an ipv4 prefix"));
  EXPECT_THAT([&] { load("<markers ipv4='11.0.0.0/24' ipv4-length='24'/>"); }, refused("no room"));
}

class ExtendsTest : public ManifestTest {
 protected:
  void SetUp() override {
    write("shipped/base", "program='bin/acme' lag-ms='70' idle-ms='9'", R"(
<features>ipv6 origin leak</features><rtr version="1"/>
<setting name="fast">To be quick</setting><template-keeps requirement="a b">A filter</template-keeps>
<file name="conf">from {{manifest_dir}}
{{#neighbours}}
  {{>neighbour}}
{{/neighbours}}</file>
<file name="other">old</file>
<start><arg>./start</arg></start>)");
  }

  Manifest child(std::string_view parts, const std::string& attributes = {}) {
    return load_manifest(write("child", "extends='base' " + attributes, parts), shipped());
  }
  [[nodiscard]] fs::path shipped() const { return folder_ / "shipped"; }
};

TEST_F(ExtendsTest, InheritsAllThatItDoesNotReplace) {
  const Manifest manifest = child("<rtr version='0'/><file name='other'>new</file>", "lag-ms='5'");
  EXPECT_EQ(manifest.name, "child");
  EXPECT_EQ(manifest.lag, Duration(5));
  EXPECT_EQ(manifest.idle, Duration(9));
  EXPECT_EQ(joined(manifest.features), "ipv6 rtr origin leak");
  ASSERT_EQ(manifest.files.size(), 2);
  EXPECT_EQ(manifest.files[1].text, "new\n");
}

TEST_F(ExtendsTest, KeepsInheritedPathsInTheirOwnFolder) {
  const Manifest manifest = child("");
  EXPECT_EQ(manifest.program, shipped() / "bin/acme");
  EXPECT_EQ(manifest.start[0].arguments[0], shipped() / "./start");
  EXPECT_EQ(manifest.files[0].text,
            "from " + shipped().string() + "\n{{#neighbours}}\n{{/neighbours}}\n");
  EXPECT_THAT(manifest.program_names, ElementsAre("child", "base"));
  EXPECT_THAT(child("", "program='mine'").program_names, ElementsAre("child"));
}

TEST_F(ExtendsTest, ChangesFeaturesSettingsAndKeptRules) {
  EXPECT_EQ(joined(child("<features add='roles' remove='leak'/>").features),
            "ipv6 rtr rtr-1 origin roles");
  EXPECT_EQ(joined(child("<features>roles</features>").features), "rtr rtr-1 roles");

  const Manifest manifest =
      child("<setting name='fast' remove='true'/><template-keeps requirement='a' remove='true'/>");
  EXPECT_TRUE(manifest.settings.empty());
  EXPECT_THAT(manifest.kept_by_template, ElementsAre(testing::Key("b")));
}

TEST_F(ExtendsTest, AddsLinesAndArgumentsThroughSeveralGenerations) {
  write("child", "extends='base'", "<insert at='neighbour'>one;</insert>");
  const Manifest manifest = load_manifest(write("grandchild", "extends='child.xml'", R"(
      <insert at="neighbour">two {{session}};</insert>
      <file name="other" append="true">more</file>
      <start append="true"><arg>-v</arg></start>)"),
                                          shipped());
  EXPECT_THAT(manifest.files[0].text, HasSubstr("\n  one;\n  two {{session}};\n{{/neighbours}}"));
  EXPECT_EQ(manifest.files[1].text, "old\nmore\n");
  EXPECT_THAT(manifest.start.at(0).arguments, ElementsAre(testing::_, "-v"));
}

TEST_F(ExtendsTest, SaysWhatIsWrongAndWhere) {
  const auto extending = [&](const std::string& parent) {
    load_manifest(write("one", fmt::format("extends='{}'", parent), ""), shipped());
  };
  write("two", "extends='one.xml'", "");
  EXPECT_THAT([&] { extending("two.xml"); },
              refused("two.xml:1:40: error: a manifest extends itself"));
  EXPECT_THAT([&] { extending("one.xml"); }, refused("extends itself"));
  EXPECT_THAT([&] { extending("bsae"); }, refused("no file beside this one, and no target"));
  EXPECT_THAT([&] { extending(""); }, refused("no file beside this one"));
  EXPECT_THAT([&] { child("<insert at='neighbor'>x</insert>"); },
              refused("did you mean 'neighbour'"));
  EXPECT_THAT([&] { child("<insert at='neighbour'>{{nope}}</insert>"); }, refused("child.xml:2:"));
  EXPECT_THAT([&] { child("<file name='cnof' append='true'>x</file>"); },
              refused("no file 'cnof'"));
  EXPECT_THAT([&] { child("<setting name='slow' remove='true'/>"); }, refused("no such setting"));
}

}  // namespace
}  // namespace pathproof
