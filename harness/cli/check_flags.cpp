#include "harness/cli/check_flags.h"

#include "harness/cli/jobs_flag.h"

namespace pathproof {

void add_check_flags(CLI::App& app, CheckOptions& options) {
  app.add_option("capture", options.capture, "pcap, pcapng or MRT; plain, gzip or bzip2")
      ->required();
  app.add_option("--rpki", options.rpki, "JSON from rpki-client or Routinator")->required();
  app.add_option("--relation", options.relations,
                 "What the sender is to the receiver: [SENDER[:RECEIVER]=]RELATION")
      ->allow_extra_args(false);
  app.add_option("--receiver-as", options.receiver_as,
                 "For sessions whose OPENs were not captured");
  app.add_option("--sender-as", options.sender_as, "Likewise");
  app.add_flag("--two-octet", options.two_octet, "Those sessions have two-octet ASes");
  app.add_flag("--confederation", options.confederation, "The sessions are inside a confederation");
  app.add_option("--profile", options.profile, "bgpsec-08, aspa-11, or both");
  app.add_option("--bgpsec-attribute", options.bgpsec_attribute, "The attribute's type [33]")
      ->check(CLI::Range(1, 255).description(""));
  app.add_option("--bgpsec-capability", options.bgpsec_capability, "The capability's code [7]")
      ->check(CLI::Range(1, 255).description(""));
  add_jobs(app, options.jobs);
  app.add_flag("--json", options.json, "Print a line of JSON for each route");
}

void add_aspa_flags(CLI::App& app, AspaOptions& options) {
  app.add_option("path", options.path, "The AS path, newest AS first")->required();
  app.add_option("--from", options.from, "customer, peer, provider, route-server or rs-client")
      ->required();
  app.add_option("--rpki", options.rpki, "JSON from rpki-client or Routinator");
  app.add_option("--aspa", options.aspas, "An ASPA, as CUSTOMER=PROVIDER,PROVIDER")
      ->allow_extra_args(false);
  app.add_option("--family", options.family, "For ASPAs that have one [ipv4]");
}

}  // namespace pathproof
