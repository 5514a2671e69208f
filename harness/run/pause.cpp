#include "harness/run/pause.h"

#include <csignal>

#include "harness/files/shell_word.h"
#include "harness/lab/isolation.h"
#include "harness/lab/terminal.h"
#include "harness/run/pool.h"

namespace pathproof {
namespace {

// No command of a shell ends with this by chance.
constexpr int status_that_ends_the_run = 99;

void say(const std::string& text) {
  std::fputs(printable(text).c_str(), stdout);
  std::fflush(stdout);
}

// Nothing if the lab could not be built.
const Lab::Occupant* target_in(const Lab& lab) {
  const auto found = std::ranges::find(lab.occupants(), &lab.target(), &Lab::Occupant::target);
  return found == lab.occupants().end() ? nullptr : &*found;
}

std::string netns_of(const Lab& lab, const Lab::Occupant& occupant) {
  return lab.network().netns.at(occupant.routers.at(0));
}

std::string causes_of(const Result& result, const std::vector<Finding>& findings) {
  constexpr std::size_t max_shown = 5;
  std::vector<std::string> causes;
  for (const CheckResult& check : result.checks) {
    if (check.outcome == Outcome::fail && !check.cut_off) {
      causes.push_back(fmt::format("  line {}, {}\n    expected  {}\n    observed  {}\n",
                                   check.line, check.subject, check.expected, check.observed));
    }
  }
  for (const Finding& finding : findings) {
    if (finding.outcome == Outcome::fail) {
      causes.push_back(fmt::format("  {}: {}\n", finding.subject, finding.text));
    }
  }
  causes.resize(std::min(causes.size(), max_shown));
  return joined(causes, "");
}

std::string description_of(const Lab& lab, const Lab::Occupant& occupant) {
  constexpr std::size_t max_sessions = 20;
  const Implementation& target = *occupant.implementation;
  const auto process = target.processes().main_process();
  std::string text = fmt::format("  {} is {} {}", target.name(), occupant.target->manifest.name,
                                 occupant.target->version);
  text += process ? fmt::format(", process {}", *process) : "";
  text += target.death() ? fmt::format(", which {}\n", *target.death()) : "\n";

  std::size_t sessions = 0;
  for (const std::size_t router : occupant.routers) {
    for (const SessionConfig& session : lab.router(router).sessions) {
      if (++sessions <= max_sessions) {
        text += fmt::format("    session  {} {} with {} {}, AS {}\n", lab.router(router).name,
                            session.local, session.neighbour, session.remote,
                            session.peering.remote_as);
      }
    }
  }
  text += sessions > max_sessions ? fmt::format("    and {} more\n", sessions - max_sessions) : "";

  const Access access = target.access();
  text += fmt::format("    cache    {}\n", access.cache);
  text += access.folder.empty() ? "" : fmt::format("    folder   {}\n", access.folder.string());
  return text + (access.cli.empty() ? "" : fmt::format("    its CLI  {}\n", access.cli));
}

void print_way_in(const Lab& lab) {
  const Lab::Occupant* target = target_in(lab);
  const std::string command = target != nullptr ? command_to_enter(netns_of(lab, *target)) : "";
  if (!command.empty()) {
    say(fmt::format("From another terminal, enter the lab with: {}\n", command));
  }
}

void hold_until(Lab& lab, const std::function<bool()>& done) {
  constexpr Duration between_looks{100};
  while (!done() && !termination_pending()) {
    lab.loop().run_until([] { return false; }, between_looks);
  }
}

void open_shell(Lab& lab, const Lab::Occupant& occupant) {
  const Access access = occupant.implementation->access();
  const auto process = occupant.implementation->processes().main_process();
  const char* chosen = std::getenv("SHELL");
  Command command{
      .arguments = {find_program(chosen != nullptr ? chosen : "").value_or("/bin/sh"), "-i"},
      .environment = {"PATHPROOF_CLI=" + access.cli,
                      "PATHPROOF_PID=" + (process ? std::to_string(*process) : "")},
      .directory = access.folder,
      .netns = netns_of(lab, occupant)};
  say(fmt::format("This shell is beside the target. 'exit' goes on, and 'exit {}' ends the run.\n",
                  status_that_ends_the_run));

  const Descriptor terminal = give_terminal_to(command);
  const Process shell(lab.loop(), command);
  hold_until(lab, [&] { return shell.status().has_value(); });

  for (const int group : lab.target_process_groups()) {
    kill(-group, SIGCONT);  // One that the user stopped by hand would be blamed for its silence.
  }
  if (const auto status = shell.status();
      status && !status->signalled && status->number == status_that_ends_the_run) {
    Pool::end_with_this_work();
  }
}

void open_prompt(Lab& lab, const Implementation& target) {
  say("The debugger has the terminal. 'continue' goes on.\n");
  if (const auto process = target.processes().main_process();
      process && !target.processes().held()) {
    kill(*process, SIGINT);
    lab.loop().run_until([&] { return target.death().has_value(); }, std::chrono::seconds(1));
  }
  hold_until(lab, [&] { return !target.processes().held() || target.death(); });
}

}  // namespace

void pause_lab(Lab& lab, const Result& result, const std::vector<Finding>& findings) {
  const Lab::Occupant* target = target_in(lab);
  if (target == nullptr) {
    return;
  }
  const std::string causes = causes_of(result, findings);
  say(fmt::format("PAUSED {}, {}\n{}", result.label(),
                  causes.empty() ? "at its end" : "at a failure", causes));
  for (const Lab::Occupant& occupant : lab.occupants()) {
    say(description_of(lab, occupant));
  }

  if (!lab.debugging().terminal) {
    say("There is no terminal for a shell, so the run goes on.\n");
    return;
  }
  print_way_in(lab);
  if (lab.debugging().debugger_has_terminal() && !target->implementation->death()) {
    open_prompt(lab, *target->implementation);
  } else {
    open_shell(lab, *target);
  }
}

void print_wait_for_debugger(const Lab& lab, const Result& result) {
  say(fmt::format("{} waits for a debugger to connect.\n", result.label()));
  print_way_in(lab);
}

}  // namespace pathproof
