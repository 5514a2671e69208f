// `pathproof new`
#include "harness/cli/commands.h"
#include "harness/files/output.h"
#include "harness/files/shell_word.h"

namespace pathproof {
namespace {

constexpr const char* starter = R"(<?xml version="1.0" encoding="UTF-8"?>
<scenario format="1" id="mine/first">
  <title>A route that a customer has no right to pass on goes no further</title>

  <topology>
    <router name="customer" as="64497"/>
    <router name="target" as="64501" under-test="true" reject="aspa-invalid"/>
    <router name="provider" as="64502"/>

    <link customer="customer" provider="target"/>
    <link customer="target" provider="provider"/>
  </topology>

  <rpki>
    <!-- The only provider of AS 64496 is AS 64500, so AS 64497 is not one. -->
    <aspa customer="64496" providers="64500"/>
  </rpki>

  <steps>
    <announce from="customer" prefix="192.0.2.0/24"/>
    <announce from="customer" prefix="203.0.113.0/24" as-path="64497 64496"/>

    <expect from="target" to="provider" prefix="192.0.2.0/24" as-path="64501 64497"/>
    <expect-none from="target" to="provider" prefix="203.0.113.0/24"/>
  </steps>
</scenario>
)";

}  // namespace

int new_command(const std::string& file) {
  if (file.empty()) {
    fmt::print("{}", starter);
  } else if (fs::exists(fs::symlink_status(file))) {
    throw file_error(file, "this file exists already");
  } else {
    write_file(file, starter);
    fmt::print("wrote {0}; try: pathproof run {0}\n", shell_word(file));
  }
  return exit_passed;
}

}  // namespace pathproof
