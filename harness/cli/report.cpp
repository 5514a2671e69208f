// `pathproof report`
#include "harness/cli/commands.h"
#include "harness/cli/library.h"
#include "harness/cli/out_folder.h"
#include "harness/files/output.h"
#include "reports/changes.h"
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

void write_run(const StoredRun& stored, const Catalogue& catalogue, const fs::path& out) {
  const Descriptor claim = claim_folder(out);
  for (std::size_t i = 0; i < stored.folders.size(); ++i) {
    if (const std::string& evidence = stored.run.results[i].evidence;
        evidence.starts_with("evidence/")) {
      copy_evidence(stored.folders[i] / evidence, out / evidence);
    }
  }
  write_reports(stored.run, catalogue, out);
  fmt::print("{}: {}\n", printable(to_string(stored.run.target)), totals(stored.run));
}

void write_comparison(const std::vector<StoredRun>& runs, const Catalogue& catalogue,
                      const fs::path& out) {
  if (fs::exists(out / "results.json")) {
    throw InputError(
        fmt::format("error: {} holds a run; a comparison needs a folder of its own", out.string()));
  }
  const Descriptor claim = claim_folder(out);

  std::vector<std::string> pages;
  for (const StoredRun& stored : runs) {
    const fs::path folder = fs::path("runs") / std::to_string(pages.size() + 1);
    write_run(stored, catalogue, out / folder);
    pages.push_back(folder / "index.html");
  }
  write_file(out / "index.html", html_comparison(runs, pages, catalogue));
  write_file(out / "summary.md", markdown_comparison(runs, catalogue));

  for (const Change& change :
       runs.size() == 2 ? changes_between(runs[0].run, runs[1].run) : std::vector<Change>()) {
    fmt::print("changed: {}: {}\n", printable(change.label), change.what);
  }
}

}  // namespace

int report_command(const std::vector<std::string>& folders, const std::string& out) {
  const Catalogue catalogue = Library().catalogue;
  const std::vector<StoredRun> runs = load_and_merge({folders.begin(), folders.end()});
  runs.size() == 1 ? write_run(runs[0], catalogue, out) : write_comparison(runs, catalogue, out);
  fmt::print("report: {}\n", (fs::path(out) / "index.html").string());

  int status = exit_passed;
  for (const StoredRun& stored : runs) {
    status = std::max(status, stored.run.exit_status());
  }
  return status;
}

}  // namespace pathproof
