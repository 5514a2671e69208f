#include "harness/cli/out_folder.h"

#include "harness/files/output.h"
#include "harness/result/store.h"
#include "reports/html/html.h"
#include "reports/junit.h"
#include "reports/markdown.h"

namespace pathproof {

void claim_folder(const fs::path& out) {
  const fs::path mark = out / ".pathproof";
  if (out.empty()) {
    throw InputError("error: --out needs a folder");
  }
  if (fs::exists(mark)) {
    return;
  }

  for (const char* name :
       {"results.json", "junit.xml", "summary.md", "index.html", "evidence", "runs"}) {
    if (fs::exists(fs::symlink_status(out / name))) {
      throw InputError(
          fmt::format("error: {} was not written by Pathproof; move it, or choose another --out",
                      (out / name).string()));
    }
  }
  write_file(mark, "Pathproof writes its reports here, and replaces them in each run.\n");
}

void write_reports(const Run& run, const Catalogue& catalogue, const fs::path& out) {
  write_file(out / "results.json", results_json(run));
  write_file(out / "junit.xml", junit_xml(run, catalogue));
  write_file(out / "summary.md", markdown_summary(run, catalogue));
  write_file(out / "index.html", html_report(run, catalogue));
}

}  // namespace pathproof
