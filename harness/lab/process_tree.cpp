#include "harness/lab/process_tree.h"

#include <fstream>

#include "harness/files/source.h"

namespace pathproof {

std::vector<ThreadState> threads_below(int process) {
  std::vector<ThreadState> threads;
  std::vector<int> processes{process};
  for (std::size_t next = 0; next < processes.size(); ++next) {
    std::error_code gone;
    for (fs::directory_iterator task(fmt::format("/proc/{}/task", processes[next]), gone);
         task != fs::directory_iterator(); task.increment(gone)) {
      std::string stat;
      std::ifstream stat_file(task->path() / "stat");
      std::getline(stat_file, stat, '\0');
      if (const std::size_t name_end = stat.rfind(") "); name_end != std::string::npos) {
        threads.push_back({processes[next], stat[name_end + 2]});
      }

      std::ifstream children(task->path() / "children");
      for (int child = 0; children >> child;) {
        processes.push_back(child);
      }
    }
  }
  return threads;
}

}  // namespace pathproof
