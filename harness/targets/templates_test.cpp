#include <gmock/gmock.h>

#include "harness/targets/key_files.h"
#include "speakers/crypto/base64.h"
#include "speakers/crypto/private_key.h"

namespace pathproof {
namespace {

TemplateValues with_one_neighbour() {
  TemplateValues values;
  SessionConfig& session = values.router.sessions.emplace_back();
  session.ipv4_next_hop = {Family::ipv4, {192, 0, 2, 1}};
  session.peering.neighbour = Relation::rs_client;
  session.peering.bgpsec_send = both_families;
  return values;
}

TEST(Templates, NameTheProfileTheNextHopAndLeaks) {
  const std::string text =
      "{{profile}}{{#bgpsec_08}} old{{/bgpsec_08}}{{#leaks}} leaks{{/leaks}}"
      "{{#neighbours}} {{local_ipv4}} {{relation}}{{/neighbours}}";
  TemplateValues values = with_one_neighbour();
  EXPECT_EQ(render(text, values), "rfc8205 aspa-27 192.0.2.1 rs-client");

  values.router.leaks = true;
  values.router.sessions[0].peering.profile.bgpsec = BgpsecRevision::draft08;
  EXPECT_EQ(render(text, values), "bgpsec-08 aspa-27 old leaks 192.0.2.1 rs-client");
}

TEST(Templates, CarryOnlyTheFamiliesThatTheManifestClaims) {
  const std::string text =
      "{{#neighbours}}{{#families}}{{family}} {{/families}}{{#carries_ipv6}}six {{/carries_ipv6}}"
      "{{#bgpsec_send_ipv6}}signed{{/bgpsec_send_ipv6}}{{/neighbours}}";
  TemplateValues values = with_one_neighbour();
  EXPECT_EQ(render(text, values), "ipv4 ipv6 six signed");

  values.families.ipv6 = false;
  EXPECT_EQ(render(text, values), "ipv4 ");
}

// Each of these daemons has changed its default from one release to another.
TEST(Templates, ShippedOnesSayWhetherAsSetsAreRefused) {
  const fs::path folder = fs::path(PATHPROOF_SOURCE) / "harness/targets/manifests";
  const auto configuration = [&](const char* name, bool refuses) {
    TemplateValues values = with_one_neighbour();
    values.router.sessions[0].peering.rejects_as_sets = refuses;
    std::string text;
    for (const FileTemplate& file : load_manifest(folder / name, folder).files) {
      text += render(file.text, values);
    }
    return text;
  };

  for (const auto& [name, allowing, refusing] :
       {std::array{"bird2.xml", "allow as sets on;", "allow as sets off;"},
        std::array{"frr.xml", "\n no bgp reject-as-sets\n", "\n bgp reject-as-sets\n"},
        std::array{"openbgpd.xml", "reject as-set no", "reject as-set yes"}}) {
    EXPECT_THAT(configuration(name, false), ::testing::HasSubstr(allowing));
    EXPECT_THAT(configuration(name, true), ::testing::HasSubstr(refusing));
  }
}

TEST(Templates, GivePublicKeysAsAListAndAsFiles) {
  const PrivateKey own = PrivateKey::derive(1, Asn{64500});
  const RouterKey other = PrivateKey::derive(1, Asn{64501}).router_key(Asn{64501});
  TemplateValues values;
  values.router.private_keys[Asn{64500}] = own.scalar();
  values.public_keys = {other};
  EXPECT_EQ(render("{{#public_keys}}{{key_as}} {{public_key}}{{/public_keys}}", values),
            "64501 " + to_base64(other.spki));

  const std::map<std::string, std::string> files = {
      {"64500.pem", own.pem()}, {"64501.pub", std::string(as_text(other.spki))}};
  EXPECT_EQ(
      render_key_files(
          {{KeyFormat::pem, "{{key_as}}.pem"}, {KeyFormat::public_der, "{{key_as}}.pub"}}, values),
      files);

  values.public_keys.insert(own.router_key(Asn{64500}));
  EXPECT_THROW(render_key_files({{KeyFormat::public_pem, "key"}}, values), std::runtime_error);
}

}  // namespace
}  // namespace pathproof
