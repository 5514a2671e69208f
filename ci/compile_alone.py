"""Checks that each source file and header compiles alone, which a unity build cannot show.

usage: compile_alone.py BUILD-FOLDER     (one configured with -DCMAKE_UNITY_BUILD=OFF)

Most of the time would go into the same few headers, so those are precompiled. A file gets one only
if its own first header includes it anyway, so none hides a missing include.
"""
import functools
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[1]
# The builds check the format strings, which is a tenth of the work.
COMPILER = ["clang++-19", "-w", "-DFMT_CONSTEVAL="]
PRECOMPILED = [
    "harness/run/waiter.h", "harness/run/job.h", "harness/judge/snapshot.h", "harness/lab/lab.h",
    "harness/history/history.h", "harness/targets/manifest.h", "harness/scenario/scenario.h",
    "harness/scenario/cache.h", "harness/files/source.h", "speakers/router/behaviour.h",
    "speakers/rules/peering.h", "speakers/wire/testing.h", "speakers/wire/prefix.h",
    "speakers/wire/text.h"]


@functools.cache
def includes(file: Path) -> list[Path]:
    return [SOURCE / name for name in re.findall(r'^#include "(.*)"', file.read_text(), re.M)]


@functools.cache
def reach(file: Path) -> frozenset[Path]:
    return frozenset({file}.union(*map(reach, includes(file))))


def weight(name: str) -> tuple[bool, int]:
    """How much it saves to have this header precompiled. GoogleTest outweighs all of ours."""
    return name.endswith("/testing.h"), len(reach(SOURCE / name))


def language_flags(command: str) -> list[str]:
    words = shlex.split(command)
    return [word for before, word in zip(["", *words], words)
            if word.startswith(("-D", "-I", "-std", "-isystem")) or before == "-isystem"]


def compiles(*words: object) -> bool:
    return subprocess.run([*COMPILER, *map(str, words)]).returncode == 0


def main(build: Path) -> int:
    entries = json.loads((build / "compile_commands.json").read_text())
    flags = {Path(entry["file"]): language_flags(entry["command"]) for entry in entries}
    plain = flags[SOURCE / "speakers/wire/text.cpp"]
    for_tests = next(words for file, words in flags.items() if file.name.endswith("_test.cpp"))

    # A header that some source file includes first is checked with that file.
    sources = [file for file in flags if build not in file.parents]
    headers = {header for folder in ("speakers", "harness", "reports")
               for header in (SOURCE / folder).rglob("*.h")}
    headers -= {header for file in sources for header in includes(file)[:1]}
    precompiled = {SOURCE / name: build / (name.replace("/", "-") + ".pch")
                   for name in sorted(PRECOMPILED, key=weight, reverse=True)}

    def precompile(header: Path) -> bool:
        return compiles(*plain, "-fpch-instantiate-templates", "-xc++-header", header,
                        "-o", precompiled[header])

    def check(file: Path) -> bool:
        first = [file] if file in headers else includes(file)[:1]
        usable = [pch for header, pch in precompiled.items()
                  if first and header != file and header in reach(first[0])]
        own = flags.get(file, for_tests if file.name == "testing.h" else plain)
        return compiles(*own, *(["-include-pch", usable[0]] if usable else []),
                        "-fsyntax-only", "-xc++", file)

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        if not all(list(pool.map(precompile, precompiled))):
            return 1
        results = list(pool.map(check, [*sources, *sorted(headers)]))
    print(f"{results.count(True)} of {len(results)} files compile alone")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
