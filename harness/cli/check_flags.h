// The flags and examples of `check` and `aspa`.
#pragma once

#include <CLI/App.hpp>

#include "harness/cli/aspa.h"
#include "harness/cli/check.h"

namespace pathproof {

constexpr const char* check_examples =
    "  pathproof check session.pcapng --rpki rpki.json --relation 64497=customer\n"
    "  pathproof check updates.bz2 --rpki rpki.json --relation provider --json\n"
    "  pathproof check rib.bz2 --rpki rpki.json.gz --caida as-rel2.txt.bz2 --summary";
void add_check_flags(CLI::App& app, CheckOptions& options);

constexpr const char* aspa_examples =
    "  pathproof aspa 64497 64500 64496 --from customer --aspa 64496=64500 --aspa 64500=0";
void add_aspa_flags(CLI::App& app, AspaOptions& options);

}  // namespace pathproof
