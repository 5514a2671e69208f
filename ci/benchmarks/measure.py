"""Running a program and seeing what it cost."""
import json
import os
import subprocess
import time
from pathlib import Path
from typing import Any, NamedTuple

HERE = Path(__file__).resolve().parent
BIN = Path(os.environ.get("PATHPROOF_BUILD", HERE.parents[1] / "build")).resolve() / "bin"


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    output: str


def measure(*words: object, allowed: tuple[int, ...] = (0,)) -> Cost:
    """The CPU time is that of every process that was reaped. A lab reaps all of its own before its
    PID namespace ends, so daemons and Mininet are in it."""
    start = time.perf_counter()
    with open("output", "w") as output:
        process = subprocess.Popen([str(word) for word in words], stdin=subprocess.DEVNULL,
                                   stdout=output, stderr=subprocess.STDOUT)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start

    process.returncode = os.waitstatus_to_exitcode(status)
    text = Path("output").read_text(errors="replace")
    if process.returncode not in allowed:
        raise SystemExit(f"{words} ended with status {process.returncode}:\n{text[-2000:]}")
    return Cost(seconds, usage.ru_utime + usage.ru_stime, text)


def pathproof(*words: object, allowed: tuple[int, ...] = (0,)) -> Cost:
    return measure(BIN / "pathproof", *words, allowed=allowed)


def results() -> Any:
    return json.loads(Path("pathproof-out/results.json").read_text())["scenarios"]


def tree_mib(pid: int) -> float:
    """The proportional set size of a process and all below it; 0 for one that has just ended."""
    try:
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        children = [int(child) for task in Path(f"/proc/{pid}/task").glob("*/children")
                    for child in task.read_text().split()]
    except OSError:
        return 0
    own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:")) / 1024
    return own + sum(map(tree_mib, children))


def memory_samples(*words: object) -> list[float]:
    """The MiB of a run of Pathproof, twenty times a second."""
    samples = []
    with subprocess.Popen([str(word) for word in (BIN / "pathproof", *words)],
                          stdout=subprocess.DEVNULL) as process:
        while process.returncode is None:
            samples.append(tree_mib(process.pid))
            try:
                process.wait(0.05)
            except subprocess.TimeoutExpired:
                continue
    if process.returncode != 0:
        raise SystemExit(f"pathproof {words} ended with status {process.returncode}")
    return samples


def seconds_and_peak_mib(*words: object) -> tuple[float, float]:
    start = time.perf_counter()
    peak = max(memory_samples(*words))
    return time.perf_counter() - start, peak
