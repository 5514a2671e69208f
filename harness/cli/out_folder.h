// The folder that --out names. Pathproof deletes nothing in it, and replaces only what it wrote.
#pragma once

#include "harness/result/result.h"
#include "harness/scenario/catalogue.h"
#include "speakers/net/socket.h"

namespace pathproof {

// Makes it, or throws InputError if it holds someone else's file under a name that we write.
// Another claim on the folder waits until the descriptor is closed.
[[nodiscard]] Descriptor claim_folder(const fs::path& out);

// results.json, run.json, junit.xml, summary.md and index.html
void write_reports(const Run& run, const Catalogue& catalogue, const fs::path& out);

}  // namespace pathproof
