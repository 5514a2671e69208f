// Flags and help.
#include "harness/cli/command_line.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "harness/cli/check_flags.h"
#include "harness/cli/commands.h"
#include "harness/cli/jobs_flag.h"
#include "harness/files/source.h"

namespace pathproof {
namespace {

class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "pathproof " PATHPROOF_VERSION);
    app_.require_subcommand(0, 1);
    app_.get_formatter()->column_width(28);
    app_.footer(R"(Examples:
  pathproof run                          the whole suite, against the built-in speaker
  pathproof run aspa --target bird2      the ASPA scenarios, against BIRD
  pathproof new leak.xml && pathproof run leak.xml
  pathproof check session.pcap --rpki rpki.json

Exit status: 0 nothing failed, 1 something failed, 2 bad input, a harness error, or nothing tested.)");
    add_run();
    add_explore();
    add_load();
    add_suite_commands();
    add_selftest();
    add_recording_commands();
    add_report();
  }

  int run(int argc, const char* const* argv) {
    try {
      app_.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
      return app_.exit(error) == 0 ? exit_passed : exit_unusable;
    }
    if (app_.get_subcommands().empty()) {
      std::fputs(app_.help().c_str(), stderr);
      return exit_unusable;
    }
    return actions_.at(app_.get_subcommands().front())();
  }

 private:
  CLI::App& command(const char* name, const char* summary, const char* examples,
                    std::function<int()> action) {
    CLI::App* added = app_.add_subcommand(name, summary);
    added->footer(fmt::format("Examples:\n{}", examples));
    actions_[added] = std::move(action);
    return *added;
  }

  static void add_catalogues(CLI::App& app, std::vector<std::string>& catalogues) {
    app.add_option("--catalogue", catalogues, "A file or folder of your own requirements")
        ->allow_extra_args(false);
  }

  static void add_selection(CLI::App& app, Selection& selection) {
    app.add_option("scenarios", selection.scenarios,
                   "Files, folders, id patterns or requirement ids [the whole suite]");
    add_catalogues(app, selection.catalogues);
  }

  static void add_debug_options(CLI::App& app, RunOptions& options) {
    app.add_option("--wrap", options.wrap,
                   "Start the target under this command, such as valgrind or gdb");
    app.add_flag(
           "--pause{failure}", options.pause,
           "Hold the lab and open a shell in it, at a failure; or with =always, at the end too")
        ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    app.add_flag("-v,--verbose", options.verbose,
                 "Show steps, messages and the log as they happen");
  }

  static void add_lab_options(CLI::App& app, RunOptions& options) {
    app.add_option("--target", options.target, "A target's name, or a manifest file [builtin]")
        ->each([&options](const std::string& /*name*/) { options.target_given = true; });
    app.add_option("--target-path", options.target_path,
                   "The target's program, such as your own build");
    app.add_option("--defect,--quirk", options.defect,
                   "Give the built-in target defects or quirks; see selftest --list");
    app.add_option("--lab", options.lab,
                   "loopback or mininet [the target's first that works here]");
    app.add_option("--out", options.out, "The folder for reports and evidence [pathproof-out]");
    app.add_option("--seed", options.seed,
                   "Makes the router keys, and draws variants and histories [1]")
        ->each([&options](const std::string& /*seed*/) { options.seed_given = true; })
        ->check(CLI::NonNegativeNumber.description(""));
    app.add_option("--lag-ms", options.lag_ms,
                   "How long the target may take to act on a step [as in its manifest]");
    app.add_option("--timeout", options.timeout, "Seconds to wait for any one thing [10]")
        ->check(CLI::Range(0.01, 86400.0).description(""));
  }

  static void add_baseline_options(CLI::App& app, RunOptions& options) {
    app.add_option("--baseline", options.baseline,
                   "A file of known failures, which then do not fail the run");
    app.add_option("--write-baseline", options.write_baseline,
                   "Write this run's failures to a baseline file");
    app.add_flag("--strict", options.strict,
                 "Fail on a warning, and on any change from the baseline");
  }

  void add_run() {
    CLI::App& app =
        command("run", "Run scenarios against a target",
                "  pathproof run 'rfc8206/*' --lab mininet\n"
                "  pathproof run --target frr --target-path ./bgpd/bgpd --baseline frr.xml\n"
                "  pathproof run --failed pathproof-out --pause",
                [this] { return run_command(run_); });
    add_selection(app, run_);
    app.add_option("--failed", run_.failed,
                   "Run only what failed in the run that wrote this folder");
    app.add_flag_callback(
        "--vary", [this] { run_.vary = true; },
        "Also run the variants of the scenarios that are named");
    app.add_flag_callback(
        "--no-vary", [this] { run_.vary = false; }, "Run the whole suite without its variants");
    app.add_option("--fixed", run_.fixed, "Changes, or groups of them, that no variant is to have");
    add_lab_options(app, run_);
    app.add_option("--with", run_.with, "A second real target, for the other routers under test");
    add_jobs(app, run_.jobs);
    app.add_option("--shard", run_.shard, "Run only part I of N, as I/N");
    app.add_option("--repeat", run_.repeat, "Run each scenario this many times")
        ->check(CLI::Range(1, 10'000).description(""));
    add_baseline_options(app, run_);
    add_debug_options(app, run_);
  }

  void add_explore() {
    CLI::App& app =
        command("explore", "Play random histories, and shrink each fault to a scenario",
                "  pathproof explore --target bird2 --minutes 5\n"
                "  pathproof explore --target frr --events 50000 --shard 2/8 --baseline frr.xml",
                [this] { return explore_command(explore_); });
    constexpr double minutes_in_a_year = 525'600;
    app.add_option("--events", explore_.events, "How many events to play")
        ->check(CLI::Range(std::int64_t{1}, INT64_MAX).description(""));
    app.add_option("--minutes", explore_.minutes, "For how long to play events [1]")
        ->check(CLI::Range(0.001, minutes_in_a_year).description(""));
    add_lab_options(app, explore_.run);
    add_jobs(app, explore_.run.jobs);
    app.add_option("--shard", explore_.run.shard, "Play only the histories of part I of N, as I/N");
    add_baseline_options(app, explore_.run);
  }

  void add_load() {
    CLI::App& app =
        command("load", "Send a target a large table, and check every route that comes out",
                "  pathproof load --routes 100000 --invalid 0.05\n"
                "  pathproof load --target bird2 --kind plain --mrt rib.bz2",
                [this] { return load_command(load_); });
    add_lab_options(app, load_.run);
    add_debug_options(app, load_.run);
    const auto attribute = [&](const std::string& name, const char* help) {
      app.add_option_function<std::string>(
          "--" + name,
          [this, name](const std::string& value) { load_.attributes.emplace_back(name, value); },
          help);
    };
    attribute("kind", "signed or plain [signed]");
    attribute("routes", "How many routes [10000; with --mrt, all]");
    attribute("path-length", "ASes on a path, as N or MIN-MAX [4]");
    attribute("ases", "How many ASes there are [12]");
    attribute("invalid", "The share of invalid routes, from 0 to 1 [0]");
    attribute("family", "ipv4 or ipv6 [ipv4]");
    attribute("mrt", "Take prefixes and paths from this MRT file");
    attribute("nonces", "reused, with keys made for this run, or fresh [reused]");
  }

  void add_suite_commands() {
    add_selection(command("list", "List scenarios", "  pathproof list aspa/leak",
                          [this] { return list_command(selection_); }),
                  selection_);
    CLI::App& lint =
        command("lint", "Check scenarios, manifests, baselines, catalogues and RPKI files",
                "  pathproof lint my-scenarios/ acme.xml",
                [this] { return lint_command(strict_, selection_); });
    lint.add_option("files", selection_.scenarios, "Files, or folders of XML files")->required();
    add_catalogues(lint, selection_.catalogues);
    lint.add_flag("--strict", strict_, "Fail on a warning too");
    command("new", "Write a starter scenario", "  pathproof new leak.xml", [this] {
      return new_command(file_);
    }).add_option("file", file_, "Where to write it [standard output]");
    CLI::App& coverage = command("coverage", "Show which scenarios test each requirement",
                                 "  pathproof coverage --json",
                                 [this] { return coverage_command(selection_, json_); });
    coverage.add_option("scenarios", selection_.scenarios,
                        "Your own files or folders, to count beside the suite");
    add_catalogues(coverage, selection_.catalogues);
    coverage.add_flag("--json", json_, "Print JSON");
    command("schema", "Print the XSD of the scenario language", "  pathproof schema > scenario.xsd",
            schema_command);
    command("targets", "List the targets, and the labs that each can use here",
            "  pathproof targets", targets_command);
    command("doctor", "Check this machine, and say how to mend what is missing",
            "  pathproof doctor", doctor_command);
  }

  void add_selftest() {
    CLI::App& app = command(
        "selftest", "Show that the suite catches each deliberate defect, and blames no quirk",
        "  pathproof selftest\n  pathproof selftest key-by-ski-alone --exhaustive",
        [this] { return selftest_command(selftest_); });
    app.add_option("defects", selftest_.defects, "Which defects and quirks [all]");
    app.add_option("--scenarios", selftest_.scenarios,
                   "A file, folder or id pattern to try them on [the whole suite]")
        ->allow_extra_args(false);
    app.add_flag_callback(
        "--no-vary", [this] { selftest_.vary = false; }, "Leave the variants out");
    add_jobs(app, selftest_.jobs);
    app.add_flag("--exhaustive", selftest_.exhaustive,
                 "List every scenario that catches a defect, and try each quirk alone");
    app.add_flag("--list", selftest_.list, "Only list the defects and quirks");
    app.add_flag("--json", selftest_.json, "Print JSON");
  }

  void add_recording_commands() {
    add_check_flags(command("check", "Judge a capture or an MRT file", check_examples,
                            [this] { return check_command(check_); }),
                    check_);
    add_aspa_flags(command("aspa", "Give the ASPA verdict of a path, with the reason",
                           aspa_examples, [this] { return aspa_command(aspa_); }),
                   aspa_);
  }

  void add_report() {
    CLI::App& app = command(
        "report", "Merge shards, or compare runs",
        "  pathproof report shard-* --out whole\n  pathproof report before after --out changes",
        [this] { return report_command(report_); });
    app.add_option("folders", report_.folders, "Folders that 'pathproof run' wrote")->required();
    app.add_option("--out", report_.out, "The folder to write")->required();
    app.add_option("--write-baseline", report_.write_baseline,
                   "Write the run's failures to a baseline file");
    add_catalogues(app, report_.catalogues);
  }

  CLI::App app_{"Pathproof tests BGP implementations for BGPsec, AS migration and ASPA.",
                "pathproof"};
  std::map<const CLI::App*, std::function<int()>> actions_;
  RunOptions run_;
  ExploreOptions explore_;
  LoadOptions load_;
  SelftestOptions selftest_;
  CheckOptions check_;
  AspaOptions aspa_;
  Selection selection_;
  ReportOptions report_;
  std::string file_;
  bool json_ = false;
  bool strict_ = false;
};

}  // namespace

int run_command_line(int argc, const char* const* argv) {
  try {
    const int status = CommandLine().run(argc, argv);
    if (std::fflush(stdout) != 0) {
      throw std::system_error(errno, std::generic_category(), "cannot write the output");
    }
    return status;
  } catch (const InputError& error) {
    std::fprintf(stderr, "%s\n", error.what());
  } catch (const std::bad_alloc&) {
    std::fputs("error: out of memory\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "error: %s\n", error.what());
  }
  return exit_unusable;
}

}  // namespace pathproof
