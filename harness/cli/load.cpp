// `pathproof load` is a scenario with one <load> step.
#include "harness/cli/library.h"
#include "harness/cli/run.h"
#include "harness/cli/run_settings.h"
#include "harness/files/shell_word.h"
#include "harness/files/xml.h"

namespace pathproof {

int load_command(const LoadOptions& options) {
  std::string attributes;
  std::string flags;
  for (const auto& [name, value] : options.attributes) {
    attributes += fmt::format("\n{}=\"{}\"", name, escaped(value));
    flags += fmt::format(" --{} {}", name, shell_word(value));
  }

  // These ASes are for private use, so no path from an MRT file makes a loop with them.
  const std::string text =
      fmt::format(R"(<scenario format="1" id="load">
<title>A table goes through the target, and every route is checked</title>
<topology>
<router name="feeder" as="65530"/> <router name="target" as="65531" under-test="true"/> <router name="sink" as="65532"/>
<link customer="feeder" provider="target"/> <link customer="sink" provider="target"/>
</topology>
<steps><load at="target" from="feeder" to="sink" seed="{}"{}/></steps>
</scenario>)",
                  options.run.seed % (std::uint64_t{UINT32_MAX} + 1), attributes);

  const Catalogue catalogue = Library().catalogue;
  return run_scenarios(parse_scenarios("pathproof load", text, catalogue), options.run,
                       settings_for(options.run, catalogue),
                       [&](const Scenario&) { return "pathproof load" + flags; });
}

}  // namespace pathproof
