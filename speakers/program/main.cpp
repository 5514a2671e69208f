// pathproof-speaker: a small BGP router that runs from a configuration file, or any number of them
// that the harness drives over a socket on standard input.
#include <sys/stat.h>
#include <unistd.h>

#include "speakers/program/speaker.h"
#include "speakers/program/standalone.h"

namespace {

constexpr int exit_unusable = 2;

constexpr std::string_view usage = R"(Usage: pathproof-speaker [--check] FILE
       pathproof-speaker --help | --version

A BGP router with BGPsec, AS migration (RFC 8206) and ASPA, for tests. It logs to standard error,
and runs until SIGTERM or SIGINT. With --check it only reads FILE.
)";

constexpr std::string_view file_format =
    R"(FILE has one setting on each line, and # starts a comment. One with no value also takes yes or no.
Defaults are in brackets.
)";

bool started_by_harness() {
  // Under a wrapper, which may want standard input for itself, the harness names its socket.
  if (const char* control = std::getenv("PATHPROOF_CONTROL")) {
    dup2(static_cast<int>(pathproof::parse_number(control, INT32_MAX).value_or(0)), STDIN_FILENO);
  }
  struct stat input{};
  return fstat(STDIN_FILENO, &input) == 0 && S_ISSOCK(input.st_mode);
}

int run(const std::vector<std::string_view>& arguments) {
  using namespace pathproof;
  const std::string_view first = arguments.empty() ? "" : arguments[0];
  if (first == "--help" || first == "-h") {
    fmt::print("{}\n{}\n{}", usage, file_format, config_file_help());
  } else if (first == "--version") {
    fmt::print("pathproof-speaker {}\n", PATHPROOF_VERSION);
  } else if (first == "--check" && arguments.size() == 2) {
    load_config_file(arguments[1]);
  } else if (arguments.size() == 1 && !first.starts_with('-')) {
    run_standalone(load_config_file(first));
  } else if (arguments.empty() && started_by_harness()) {
    EventLoop loop;
    Speaker(loop, Descriptor(STDIN_FILENO)).run();
  } else {
    fmt::print(stderr, "{}", usage);
    return exit_unusable;
  }
  return 0;
}

}  // namespace

int main(int argc, char** argv) {
  try {
    return run({argv + 1, argv + argc});
  } catch (const pathproof::ConfigError& error) {
    std::fprintf(stderr, "%s\n", error.what());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "pathproof-speaker: %s\n", error.what());
  }
  return exit_unusable;
}
