#include "harness/lab/debugging.h"

#include "harness/files/shell_word.h"
#include "harness/files/source.h"
#include "speakers/net/process.h"

namespace pathproof {

// The debugger need not be the first word, as in `env NAME=value gdb`.
Wrapper wrapper_from(std::string_view command) {
  Wrapper wrapper{split_shell_words(command)};
  const auto has = [&](const auto& names) {
    return std::ranges::any_of(wrapper.words, [&](const std::string& word) {
      return std::ranges::count(names, fs::path(word).filename().string()) > 0;
    });
  };

  const bool gdb = has(words("gdb", "gdb-multiarch", "rust-gdb", "cgdb"));
  if (has(words("gdbserver", "lldb-server"))) {
    wrapper.kind = Wrapper::Kind::debug_server;
  } else if ((gdb || has(words("lldb"))) &&
             !has(words("-batch", "--batch", "-batch-silent", "--batch-silent"))) {
    wrapper.kind = Wrapper::Kind::debugger;
  }
  if (gdb && !has(words("--args", "-args"))) {
    wrapper.words.emplace_back("--args");
  }

  const std::string name = wrapper.words.empty() ? "" : wrapper.words[0];
  const auto program = find_program(name);
  if (!program) {
    throw std::invalid_argument(fmt::format("--wrap: '{}' is not a program", name));
  }
  wrapper.words[0] = *program;
  return wrapper;
}

}  // namespace pathproof
