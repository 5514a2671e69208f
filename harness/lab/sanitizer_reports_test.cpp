#include "harness/lab/sanitizer_reports.h"

#include "speakers/wire/testing.h"

namespace pathproof {
namespace {

// An octet at a time, as a pipe may give it.
std::string reported_in(std::string_view log) {
  SanitizerReports reports;
  for (const char& octet : log) {
    reports.read({&octet, 1});
  }
  reports.end_text();

  std::string all;
  for (const auto& [tool, report] : reports.found()) {
    all += fmt::format("{}: {};", tool, report.fault);
  }
  return all;
}

TEST(SanitizerReports, NameTheToolAndTheFaultWithoutAddresses) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"==7==ERROR: AddressSanitizer: heap-use-after-free on address 0x60 at pc 0x55\n",
       "AddressSanitizer: heap-use-after-free;"},
      {"no line end==7==ERROR: LeakSanitizer: detected memory leaks",
       "LeakSanitizer: detected memory leaks;"},
      {"WARNING: ThreadSanitizer: data race (pid=7)\n", "ThreadSanitizer: data race;"},
      {"a.c:3:9: runtime error: signed integer overflow: 1 + 2147483647\n",
       "UndefinedBehaviorSanitizer: signed integer overflow;"},
      {"==7== Invalid read of size 4\n==7== ERROR SUMMARY: 1 errors from 1 contexts\n",
       "valgrind: Invalid read of size 4;"},
      {"==00:00:00:01.250 7== ERROR SUMMARY: 10 errors from 1 contexts\n", "valgrind: errors;"},
      {"==7==    definitely lost: 40 bytes in 1 blocks\n==7== ERROR SUMMARY: 0 errors from 0\n",
       "valgrind: memory that is definitely lost;"},
  };
  for (const auto& [log, found] : cases) {
    EXPECT_EQ(reported_in(log), found);
  }
}

TEST(SanitizerReports, AreNotFoundInACleanRunOrInOrdinaryErrors) {
  EXPECT_EQ(reported_in("==7== Memcheck, a memory error detector\n"
                        "==7==    definitely lost: 0 bytes in 0 blocks\n"
                        "==7==    still reachable: 96 bytes in 2 blocks\n"
                        "==7== ERROR SUMMARY: 0 errors from 0 contexts\n"
                        "==7==LeakSanitizer has encountered a fatal error.\n"
                        "panic: runtime error: index out of range\n"
                        "ERROR: built without AddressSanitizer: no checks\n"
                        "Invalid read from peer == closing\n"),
            "");
}

}  // namespace
}  // namespace pathproof
