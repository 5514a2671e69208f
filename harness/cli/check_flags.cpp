#include "harness/cli/check_flags.h"

#include "harness/cli/jobs_flag.h"

namespace pathproof {
namespace {

CLI::Option* add_rpki_files(CLI::App& app, std::vector<std::string>& files) {
  return app.add_option("--rpki", files, "A validator's JSON or CSV; give it again for more files")
      ->allow_extra_args(false);
}

}  // namespace

void add_check_flags(CLI::App& app, CheckOptions& options) {
  app.add_option("capture", options.capture,
                 "pcap, pcapng, MRT or BMP, plain or compressed; - for standard input")
      ->required();
  add_rpki_files(app, options.rpki)->required();
  app.add_option("--relation", options.relations,
                 "What the sender is to the receiver: [SENDER[:RECEIVER]=]RELATION")
      ->allow_extra_args(false);
  app.add_option("--caida", options.caida, "A CAIDA file, for the relations that are not given");
  app.add_option("--receiver-as", options.receiver_as,
                 "For sessions whose OPENs were not captured");
  app.add_option("--sender-as", options.sender_as, "Likewise");
  app.add_flag("--two-octet", options.two_octet, "Those sessions have two-octet ASes");
  app.add_flag("--add-path{both}", options.add_path,
               "Those sessions have ADD-PATH; =ipv4, =ipv6 or =none says for which family")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
  app.add_flag("--confederation", options.confederation, "The sessions are inside a confederation");
  app.add_option("--profile", options.profile, "bgpsec-08, aspa-11, or both");
  app.add_option("--bgpsec-attribute", options.bgpsec_attribute, "The attribute's type [33]")
      ->check(CLI::Range(1, 255).description(""));
  app.add_option("--bgpsec-capability", options.bgpsec_capability, "The capability's code [7]")
      ->check(CLI::Range(1, 255).description(""));
  add_jobs(app, options.jobs);
  app.add_flag("--json", options.json, "Print a line of JSON for each route");
  app.add_flag("--only-bad", options.only_bad, "List only routes with a breach or a bad verdict");
  app.add_flag("--summary", options.summary,
               "List no routes; with --json, print the summary as JSON");
  app.add_flag("--progress", options.progress,
               "Show progress even if it does not go to a terminal");
}

void add_aspa_flags(CLI::App& app, AspaOptions& options) {
  app.add_option("path", options.path, "The AS path, newest AS first")->required();
  app.add_option("--from", options.from, "customer, peer, provider, route-server or rs-client")
      ->required();
  app.add_option(
      "--neighbour,--neighbor", options.neighbour,
      "The AS that sent it, which must be first on the path unless it is a route server");
  add_rpki_files(app, options.rpki);
  app.add_option("--aspa", options.aspas, "An ASPA, as CUSTOMER=PROVIDER,PROVIDER")
      ->allow_extra_args(false);
  app.add_option("--family", options.family, "For ASPAs that have one [ipv4]");
}

}  // namespace pathproof
