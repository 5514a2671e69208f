#include "harness/run/runner.h"

#include "harness/result/store.h"
#include "harness/run/scenario_run.h"

namespace pathproof {

void submit_job(Pool& pool, const Job& job, const RunSettings& settings,
                std::function<void(Result)> done) {
  if (std::vector<std::string> missing = missing_for(job, settings); !missing.empty()) {
    done(result_without_run(job, settings, std::move(missing), {}));
    return;
  }

  std::optional<SystemUser> user = settings.target.manifest.user;
  if (!user && settings.partner) {
    user = settings.partner->manifest.user;
  }
  pool.submit(
      isolation_for(settings.lab, user), [&] { return pack(run_job(job, settings)); },
      [job, &settings, done = std::move(done)](const std::optional<std::string>& output,
                                               const std::string& failure) {
        done(output ? unpack(*output) : result_without_run(job, settings, {}, failure));
      });
}

}  // namespace pathproof
