// `pathproof load` is a scenario with one <load> step.
#include "harness/cli/library.h"
#include "harness/cli/run.h"
#include "harness/cli/run_settings.h"
#include "harness/files/shell_word.h"
#include "harness/files/xml.h"

namespace pathproof {
namespace {

using TemporaryFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

// The scenario's worker reads the table, and it needs a file. This one has no name, so nothing is
// left behind however the run ends.
TemporaryFile copy_of_standard_input() {
  TemporaryFile copy(std::tmpfile(), std::fclose);
  std::vector<char> piece(mebibyte);
  bool sound = copy != nullptr;
  while (sound && std::feof(stdin) == 0) {
    const std::size_t count = std::fread(piece.data(), 1, piece.size(), stdin);
    sound = std::ferror(stdin) == 0 && std::fwrite(piece.data(), 1, count, copy.get()) == count;
  }
  if (!sound || std::fflush(copy.get()) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot keep standard input in a file");
  }
  return copy;
}

}  // namespace

int load_command(const LoadOptions& options) {
  std::string attributes;
  std::string flags;
  TemporaryFile piped(nullptr, std::fclose);
  for (auto [name, value] : options.attributes) {
    flags += fmt::format(" --{} {}", name, shell_word(value));
    if (name == "mrt" && value == "-") {
      piped = copy_of_standard_input();
      value = fmt::format("/proc/self/fd/{}", fileno(piped.get()));
    }
    attributes += fmt::format("\n{}=\"{}\"", name, escaped(value));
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
