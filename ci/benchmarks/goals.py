"""The goals, each measured beside its baseline. ci/bench runs this."""
import bz2
import gzip
import json
import os
import shlex
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Any

import explore as exploring
import nist
import recorded
from measure import BIN, HERE, Cost, measure, pathproof, results, seconds_and_peak_mib

UPDATES = 20_000
HOPS = 4
BENCH = BIN / "pathproof-bench"
CORES = len(os.sched_getaffinity(0))
# For what compares work with work, where a fixed wait would only hide the difference.
NO_LAG = ("--lag-ms", "0")


def row(work: str, measured: str, goal: str = "", met: bool = True) -> None:
    verdict = "" if not goal else "met" if met else "**missed**"
    print(f"| {work} | {measured} | {goal} | {verdict} |", flush=True)


def ratio_row(work: str, rate: float, baseline: float, goal: float = 0) -> None:
    decimals = 1 if baseline < 100 else 0
    row(work, f"{rate / baseline:.2f} × ({rate:,.0f} against {baseline:,.{decimals}f} a second)",
        f"≥ {goal} ×" if goal else "", rate >= goal * baseline)


def growth_row(work: str, small: tuple[float, float], large: tuple[float, float]) -> None:
    time, memory = (ten / one for one, ten in zip(small, large))
    row(work, f"{time:.1f} × the time, {memory:.1f} × the memory", "≤ 12 ×",
        max(time, memory) <= 12)


def suite() -> None:
    seconds = statistics.median(pathproof("run", "--no-vary").seconds for _ in range(3))
    each = 1000 * seconds / len(results())
    row("The suite, built-in target", f"{each:.0f} ms a scenario ({seconds:.1f} s)", "≤ 50 ms",
        each <= 50)


def suites() -> None:
    """Waiting must not leave the cores idle."""
    for name, target in (("BIRD 2", "bird2"), ("OpenBGPD", "openbgpd")):
        cost = pathproof("run", "--no-vary", "--target", target, allowed=(0, 1))
        ratio = cost.seconds / (cost.cpu_seconds / CORES)
        row(f"The suite against {name}, to its CPU time over the cores",
            f"{ratio:.2f} × ({cost.seconds:.0f} s, with {cost.cpu_seconds:.0f} s of CPU)", "≤ 2 ×",
            ratio <= 2)


def loopback() -> None:
    """On the scenarios that BIRD passes, in the one place that they have."""
    def cpu_ms_each(target: str, ids: list[str]) -> float:
        cost = pathproof("run", *ids, "--target", target, "--lab", "loopback", allowed=(0, 1))
        return 1000 * cost.cpu_seconds / len(results())

    pathproof("run", "--no-vary", "--target", "bird2", "--lab", "loopback", allowed=(0, 1))
    ids = [each["id"] for each in results()
           if each["outcome"] == "pass" and "@" not in each["evidence"]]
    bird, builtin = cpu_ms_each("bird2", ids), cpu_ms_each("builtin", ids)
    row("CPU for a scenario in the loopback lab, BIRD 2 to built-in",
        f"{bird / builtin:.2f} × ({bird:.0f} ms against {builtin:.0f} ms)", "≤ 2 ×",
        bird <= 2 * builtin)


def mininet() -> None:
    pairs = [(pathproof("run", "aspa/leak/hairpin", "--target", "bird2", *NO_LAG).seconds,
              measure("unshare", "-Urnm", "/usr/bin/python3", HERE / "bare_mininet.py").seconds)
             for _ in range(9)]
    ours, bare = (statistics.median(pair[side] for pair in pairs) for side in (0, 1))
    row("One scenario against BIRD with no lag, to bare Mininet",
        f"{ours / bare:.2f} × ({ours:.2f} s against {bare:.2f} s)", "≤ 1.5 ×", ours <= 1.5 * bare)


def check_signed(keys: int, cores: int) -> Cost:
    cost = pathproof("check", f"{keys}.pcapng", "--rpki", f"{keys}.json", "--json", "-j", cores)
    assert cost.output.count('"bgpsec": "valid"') == UPDATES
    return cost


def crypto_round() -> dict[str, float]:
    """Signatures a second. `openssl speed` counts in CPU seconds."""
    speed = measure("openssl", "speed", "-seconds", 2, "ecdsap256").output.split()
    rates = {"openssl sign": float(speed[-2]), "openssl verify": float(speed[-1])}
    for nonces, cores in (("fresh", 1), ("fresh", 2), ("reused", 1)):
        by_cpu, by_clock = measure(BENCH, "sign", nonces, cores).output.split()
        rates[f"{nonces} {cores} cpu"] = HOPS * float(by_cpu)
        rates[f"{nonces} {cores} clock"] = HOPS * float(by_clock)
    for keys in (12, 10_000):
        rates[f"check {keys}"] = HOPS * UPDATES / check_signed(keys, 1).cpu_seconds
    return rates


def crypto() -> None:
    for keys in (12, 10_000):
        measure(BENCH, "capture", keys, f"{keys}.pcapng", f"{keys}.json")
    rounds = [crypto_round() for _ in range(3)]
    rate = {name: max(each[name] for each in rounds) for name in rounds[0]}
    sign, verify = rate["openssl sign"], rate["openssl verify"]

    ratio_row("Signing, fresh nonces, to OpenSSL", rate["fresh 1 cpu"], sign, 0.9)
    ratio_row("Signing, throwaway keys, to fresh", rate["reused 1 cpu"], rate["fresh 1 cpu"], 10)
    ratio_row("`check`, 12 keys, to OpenSSL", rate["check 12"], verify, 2)
    ratio_row("`check`, 10,000 keys, to OpenSSL", rate["check 10000"], verify, 0.9)
    ratio_row("Signing, two cores to one", rate["fresh 2 clock"], rate["fresh 1 clock"], 1.8)
    if nist.installed():
        signing, verifying = nist.signatures_a_second(UPDATES)
        ratio_row("Peer: BGPsec-IO signing, to OpenSSL", signing, sign)
        ratio_row("Peer: SRxCryptoAPI verifying, to OpenSSL", verifying, verify)


def check_beside_bgpdump(work: str, name: str, octets: bytes, rpki: str, goal: float = 0) -> None:
    Path(name).write_bytes(octets)
    Path("real.json").write_text(rpki)
    ours, theirs = [], []
    for _ in range(5):
        cost = pathproof("check", name, "--rpki", "real.json", "--relation", "provider", "--json",
                         allowed=(0, 1))
        ours.append(cost.output.count('{"prefix"') / cost.cpu_seconds)
        cost = measure("bgpdump", "-m", name)
        theirs.append((cost.output.count("|A|") + cost.output.count("|B|")) / cost.cpu_seconds)
    ratio_row(work, max(ours), max(theirs), goal)


def check_to_bgpdump() -> None:
    work = "`check --json` on real MRT updates, to `bgpdump -m`"
    if not (once := recorded.real_updates()):
        row(work, "not measured, as PATHPROOF_VECTORS does not name the outside vectors")
        return
    Path("once.mrt").write_bytes(once)
    routes = recorded.routes_in(Path("once.mrt"))
    updates, rpki = 20 * once, recorded.rpki_for(routes)

    check_beside_bgpdump(work, "updates.mrt", updates, rpki, 1.5)
    check_beside_bgpdump("The same, in gzip", "updates.gz", gzip.compress(updates), rpki, 1.5)
    check_beside_bgpdump("The same, in bzip2", "updates.bz2", bz2.compress(updates), rpki, 1.5)
    check_beside_bgpdump("The same routes as a table dump of 40 peers", "rib.mrt",
                         recorded.table_dump(routes, 40), rpki)
    check_beside_bgpdump("The updates, with 800,000 more ROAs to read first", "updates.mrt",
                         updates, recorded.rpki_for(routes, 800_000))


def check_on_two_cores() -> None:
    measure(BENCH, "capture", 12, "12.pcapng", "12.json")
    both = (f"for n in 1 2; do {shlex.quote(str(BIN))}/pathproof check 12.pcapng --rpki 12.json "
            "--json -j 1 >$n.out & done; wait")
    rounds = [(check_signed(12, 1).seconds, check_signed(12, 2).seconds,
               measure("sh", "-c", both).seconds / 2) for _ in range(7)]
    one, two, apart = (HOPS * UPDATES / min(seconds) for seconds in zip(*rounds))
    ratio_row("`check` on signatures, two cores to one", two, one, 1.8)
    ratio_row("Peer: two separate runs of it at once, to one", apart, one)


def check_memory() -> None:
    Path("none.json").write_text('{"roas": []}')
    for kind, write in (("MRT", recorded.write_mrt), ("a capture", recorded.write_capture)):
        peaks = []
        for thousands in (300, 3000):
            write(Path("large"), thousands)
            peaks.append(seconds_and_peak_mib("check", "large", "--rpki", "none.json", "--json")[1])
        small, large = peaks
        row(f"Memory of `check` on {kind} of 3,000,000 UPDATEs, to 300,000",
            f"{large / small:.2f} × ({large:.0f} MiB against {small:.0f} MiB)", "≤ 1.1 ×",
            large <= 1.1 * small)


def recordings() -> None:
    check_to_bgpdump()
    check_on_two_cores()
    check_memory()


def aspa() -> None:
    millions = statistics.median(float(measure(BENCH, "aspa").output) for _ in range(3)) / 1e6
    row("ASPA, 100,000 records", f"{millions:.1f} million paths a second", "≥ 5", millions >= 5)


def load(*flags: object) -> tuple[float, float, Any]:
    seconds = pathproof("load", "--invalid", 0.01, "--timeout", 120, *flags).seconds
    [report] = results()[0]["loads"]
    return seconds, report["harness_peak_mib"] + report["target_peak_mib"], report


def real_table(work: str, *flags: object) -> None:
    report = load(*flags)[2]
    row(work, f"{report['seconds']:.1f} s, {report['routes'] / report['seconds']:,.0f} routes a "
        f"second, {report['target_peak_mib']:.0f} MiB; the {report['pace']} set the pace")


def tables() -> None:
    small = load("--routes", 100_000)
    seconds, mib, _ = load("--routes", 1_000_000)
    row("1,000,000 signed routes, built-in target", f"{seconds:.0f} s, {mib:,.0f} MiB", "< 4 GiB",
        mib < 4096)
    growth_row("The same, to 100,000", small[:2], (seconds, mib))
    real_table("1,000,000 plain routes with 100,000 ASPAs through BIRD 2", "--target", "bird2",
               "--kind", "plain", "--routes", 1_000_000, "--ases", 100_000)
    if nist.installed():
        real_table("10,000 signed routes through QuaggaSRx", "--target", "quagga-srx")


def topology_file(routers: int) -> str:
    return f"""<scenario format="1" id="large"><title>Large</title>
        <topology><generate routers="{routers}" under-test="1"/></topology>
        <steps><announce from="AS{routers}" prefix="198.51.100.0/24"/>
        <announce from="AS2" prefix="192.0.2.0/24"/>
        <expect-verdict at="AS1" from="AS2" prefix="192.0.2.0/24" bgpsec="valid"/></steps>
        </scenario>"""


def topology() -> None:
    for routers, lab in ((1000, "loopback"), (200, "mininet")):
        Path("large.xml").write_text(topology_file(routers))
        seconds, mib = seconds_and_peak_mib("run", "large.xml", "--lab", lab)
        row(f"{routers:,} routers converge, {lab} lab", f"{seconds:.1f} s, {mib:.0f} MiB",
            "< 2 GiB", mib < 2048)


def scenario_file(steps: int) -> str:
    checks = "".join(f'''<announce from="a" prefix="11.{n >> 8}.{n & 255}.0/24"/>
        <expect from="t" to="b" prefix="11.{n >> 8}.{n & 255}.0/24" as-path="2 1"/>'''
                     for n in range(steps // 2))
    return f"""<scenario format="1" id="long"><title>Long</title><topology>
        <router name="a" as="1"/><router name="t" as="2" under-test="true"/>
        <router name="b" as="3"/><link between="a t"/><link between="t b"/>
        </topology><steps>{checks}</steps></scenario>"""


def table_file(rows: int) -> str:
    cases = "".join(f'<case origin="{n + 10}"/>' for n in range(rows))
    return scenario_file(2).replace("</steps>", f"""<for-each>{cases}
        <announce from="a" prefix="192.0.2.0/24" as-path="1 ${{origin}}"/></for-each></steps>""")


def rpki_file(roas: int) -> str:
    return json.dumps({"roas": [{"asn": n, "prefix": "192.0.2.0/24", "maxLength": 24}
                                for n in range(roas)]})


def inputs() -> None:
    for work, command, name, text, size in (
            ("Running 10,000 steps, to 1,000", "run", "long.xml", scenario_file, 1000),
            ("Running 3,000 routers, to 300", "run", "large.xml", topology_file, 300),
            ("Reading a table of 200,000 rows, to 20,000", "lint", "rows.xml", table_file, 20_000),
            ("Reading 1,000,000 ROAs, to 100,000", "lint", "rpki.json", rpki_file, 100_000)):
        costs = []
        for count in (size, 10 * size):
            Path(name).write_text(text(count))
            costs.append(seconds_and_peak_mib(command, name, *(NO_LAG if command == "run" else ())))
        growth_row(work, costs[0], costs[1])


def explore() -> None:
    ratio_row("Exploring BIRD 2, to histories as scenario files", *exploring.events_a_second(), 100)
    growth = exploring.memory_growth()
    row("Memory in exploring, minutes 3 and 4 to minutes 1 and 2", f"{growth:.2f} ×", "≤ 1.5 ×",
        growth <= 1.5)


def main(names: list[str]) -> None:
    parts = {part.__name__: part for part in
             (suite, suites, loopback, mininet, crypto, recordings, aspa, tables, topology,
              inputs, explore)}
    if not set(names) <= parts.keys():
        raise SystemExit(f"the parts are: {' '.join(parts)}")
    print("| Work | Measured | Goal | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for name in names or parts:
            parts[name]()


if __name__ == "__main__":
    main(sys.argv[1:])
