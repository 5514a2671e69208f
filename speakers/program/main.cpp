// pathproof-speaker: small BGP routers, configured and driven by the harness.
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

#include "speakers/program/speaker.h"

int main(int argc, char** /*argv*/) {
  constexpr int failure = 2;
  struct stat input{};
  if (argc != 1 || fstat(STDIN_FILENO, &input) != 0 || !S_ISSOCK(input.st_mode)) {
    std::fputs("pathproof-speaker is started by 'pathproof run'; see 'pathproof --help'.\n",
               stderr);
    return failure;
  }

  try {
    pathproof::EventLoop loop;
    pathproof::Speaker(loop, pathproof::Descriptor(STDIN_FILENO)).run();
    return 0;
  } catch (const std::exception& error) {
    std::fprintf(stderr, "pathproof-speaker: %s\n", error.what());
    return failure;
  }
}
