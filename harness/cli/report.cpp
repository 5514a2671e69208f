// `pathproof report`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/cli/out_folder.h"
#include "harness/files/output.h"
#include "harness/result/baseline.h"
#include "reports/changes.h"
#include "reports/console.h"
#include "reports/html/html.h"
#include "reports/markdown.h"

namespace pathproof {
namespace {

void copy_evidence(const fs::path& from, const fs::path& to) {
  if (std::error_code ignored; !fs::is_directory(from) || fs::equivalent(from, to, ignored)) {
    return;
  }
  fs::create_directories(to);
  fs::copy(from, to,
           fs::copy_options::recursive | fs::copy_options::overwrite_existing |
               fs::copy_options::skip_symlinks);
}

// Those that are given, or else the run's own.
std::vector<std::string> catalogues_for(const StoredRun& stored,
                                        const std::vector<std::string>& given) {
  return given.empty() && !stored.folders.empty() ? kept_catalogues(stored.run, stored.folders[0])
                                                  : given;
}

enum class Telling : std::uint8_t { totals, overview };

void write_run(StoredRun stored, const std::vector<std::string>& given, const fs::path& out,
               Telling telling) {
  const std::vector<std::string> catalogues = catalogues_for(stored, given);
  const Catalogue catalogue = Library(catalogues).catalogue;
  const Descriptor claim = claim_folder(out);
  stored.run.catalogues = keep_catalogues(catalogues, out);
  for (std::size_t i = 0; i < stored.folders.size(); ++i) {
    if (const std::string& evidence = stored.run.results[i].evidence;
        evidence.starts_with("evidence/")) {
      copy_evidence(stored.folders[i] / evidence, out / evidence);
    }
  }
  write_reports(stored.run, catalogue, out);
  if (telling == Telling::overview) {
    Console(catalogue, out, 0).show_overview(stored.run);
  }
  fmt::print("{}: {}\n", printable(to_string(stored.run.target)), totals(stored.run));
}

void write_comparison(const std::vector<StoredRun>& runs, const std::vector<std::string>& given,
                      const fs::path& out) {
  if (fs::exists(out / "results.json")) {
    throw InputError(
        fmt::format("error: {} holds a run; a comparison needs a folder of its own", out.string()));
  }
  const Descriptor claim = claim_folder(out);

  std::vector<std::string> pages;
  std::vector<std::string> latest;  // A catalogue may have been edited between the runs.
  for (const StoredRun& stored : runs) {
    const fs::path folder = fs::path("runs") / std::to_string(pages.size() + 1);
    write_run(stored, given, out / folder, Telling::totals);
    pages.push_back(folder / "index.html");
    if (auto own = catalogues_for(stored, given); !own.empty()) {
      latest = std::move(own);
    }
  }
  const Catalogue catalogue = Library(latest).catalogue;
  write_file(out / "index.html", html_comparison(runs, pages, catalogue));
  write_file(out / "summary.md", markdown_comparison(runs, catalogue));

  for (const ChangedResult& change : runs.size() == 2 ? changes_between(runs[0].run, runs[1].run)
                                                      : std::vector<ChangedResult>()) {
    fmt::print("changed: {}: {}\n", printable(change.label), change.what);
  }
}

void write_baseline(const Run& run, const fs::path& file) {
  const Baseline earlier = fs::exists(file) ? Baseline(file) : Baseline();
  if (fs::exists(file) && earlier.target() != run.target.name) {
    throw file_error(file, fmt::format("this baseline is for {}, not for {}", earlier.target(),
                                       run.target.name));
  }
  write_file(file, earlier.updated_by(run));
  fmt::print("baseline: {}\n", file.string());
}

}  // namespace

int report_command(const ReportOptions& options) {
  const std::vector<StoredRun> runs =
      load_and_merge({options.folders.begin(), options.folders.end()});
  if (!options.write_baseline.empty() && runs.size() > 1) {
    throw InputError("error: --write-baseline is for one run or its shards, not for a comparison");
  }
  runs.size() == 1 ? write_run(runs[0], options.catalogues, options.out, Telling::overview)
                   : write_comparison(runs, options.catalogues, options.out);
  fmt::print("report: {}\n", (fs::path(options.out) / "index.html").string());
  if (!options.write_baseline.empty() && !runs[0].run.never_started()) {
    write_baseline(runs[0].run, options.write_baseline);
  }

  int status = exit_passed;
  for (const StoredRun& stored : runs) {
    status = std::max(status, stored.run.exit_status());
  }
  return status;
}

}  // namespace pathproof
