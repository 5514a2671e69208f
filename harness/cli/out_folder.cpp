#include "harness/cli/out_folder.h"

#include <fcntl.h>
#include <sys/file.h>

#include "harness/files/output.h"
#include "harness/result/store.h"
#include "reports/html/html.h"
#include "reports/junit.h"
#include "reports/markdown.h"

namespace pathproof {
namespace {

// Where the file system has no locks, the folder is used without one.
Descriptor locked(const fs::path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) {
    throw InputError(fmt::format("error: cannot make {}: {}", folder.string(), error.message()));
  }

  Descriptor lock(checked(open(folder.c_str(), O_RDONLY | O_CLOEXEC), folder));
  if (flock(lock.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    fmt::print(stderr, "waiting for another run that writes to {}\n", folder.string());
    checked(flock(lock.get(), LOCK_EX), folder);
  }
  return lock;
}

}  // namespace

Descriptor claim_folder(const fs::path& out) {
  if (out.empty()) {
    throw InputError("error: --out needs a folder");
  }
  Descriptor lock = locked(out);
  const fs::path mark = out / ".pathproof";
  if (fs::exists(mark)) {
    return lock;
  }

  for (const char* name :
       {"results.json", "run.json", "junit.xml", "summary.md", "index.html", "evidence", "runs"}) {
    if (fs::exists(fs::symlink_status(out / name))) {
      throw InputError(
          fmt::format("error: {} was not written by Pathproof; move it, or choose another --out",
                      (out / name).string()));
    }
  }
  write_file(mark, "Pathproof writes its reports here, and replaces them in each run.\n");
  return lock;
}

void write_reports(const Run& run, const Catalogue& catalogue, const fs::path& out) {
  write_file(out / "results.json", results_json(run, catalogue));
  write_file(out / "run.json", run_json(run));
  write_file(out / "junit.xml", junit_xml(run, catalogue));
  write_file(out / "summary.md", markdown_summary(run, catalogue));
  write_file(out / "index.html", html_report(run, catalogue));
}

}  // namespace pathproof
