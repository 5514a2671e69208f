"""The suite itself: it passes, it covers the catalogue, and Wireshark agrees with the judge."""
import json
import pathlib
import re

import pytest

from program import EXAMPLES, PROGRAM, SOURCE, Run, command, pathproof, run, succeed, write


def assert_all_pass(result):
    assert result.status == 0, result.news
    assert {check["outcome"] for each in result.results for check in each["checks"]} == {"pass"}
    assert not any(each["findings"] for each in result.results)


def test_every_scenario_passes_without_a_warning(whole_suite):
    assert_all_pass(whole_suite)
    assert len(whole_suite.results) >= 600
    assert set(EXAMPLES) <= {each["id"] for each in whole_suite.results}


@pytest.mark.thorough
def test_with_no_selection_the_variants_run_too_and_pass():
    result = run("--shard", "1/4")
    assert_all_pass(result)
    assert 0.6 < sum(bool(each["variant"]) for each in result.results) / len(result.results) < 0.7


@pytest.mark.thorough
def test_mininet_gives_the_same_results():
    """On every fortieth scenario and its variants, since Mininet costs ten times the CPU."""
    loopback, mininet = (run("--lab", lab, "--shard", "1/40", out=lab)
                         for lab in ("loopback", "mininet"))
    assert mininet.status == 0, mininet.text
    assert len(mininet.results) > 40 and mininet.verdicts == loopback.verdicts


def test_each_requirement_has_a_scenario_or_a_reason():
    requirements = json.loads(succeed(PROGRAM, "coverage", "--json"))["requirements"]
    assert len(requirements) > 100
    assert [each["id"] for each in requirements
            if not each["scenarios"] and not each["untestable"]] == []


def test_released_ids_still_exist(whole_suite):
    requirements = json.loads(succeed(PROGRAM, "coverage", "--json"))["requirements"]
    present = {each["id"] for each in requirements + whole_suite.results}
    assert set((SOURCE / "ci/tests/data/released-ids.txt").read_text().split()) <= present


def test_the_xsd_is_the_loaders_grammar_and_accepts_the_suite():
    xsd = SOURCE / "scenarios/scenario.xsd"
    assert xsd.read_text() == succeed(PROGRAM, "schema")
    files = [file for file in (SOURCE / "scenarios").rglob("*.xml")
             if file.parent.name != "requirements"]
    succeed("xmllint", "--noout", "--schema", xsd, *files)

    wrong = write("wrong.xml", succeed(PROGRAM, "new").replace("<expect-none", "<expect-nothing"))
    assert command("xmllint", "--noout", "--schema", xsd, wrong).returncode != 0
    assert pathproof("lint", wrong).returncode == 2


@pytest.mark.thorough
def test_four_shards_merge_into_the_whole_run():
    whole = run("rfc8206", "--vary")
    succeed("parallel", "--will-cite", "-j2", PROGRAM, "run", "rfc8206", "--vary",
            "--shard", "{}/4", "--out", "shard-{}", ":::", 1, 2, 3, 4)
    shards = [f"shard-{number}" for number in (3, 1, 4, 2)]
    succeed(PROGRAM, "report", *shards, "--out", "merged")
    merged = Run("merged")
    assert merged.json == whole.json
    assert all((merged.evidence(each) / "wire.pcapng").exists() for each in merged.results)

    refusal = pathproof("report", *shards[:3], "--out", "short")
    assert refusal.returncode == 2 and "2/4" in refusal.stderr
    assert pathproof("report", *shards, "shard-1", "--out", "twice").returncode == 2


def tshark(captures, *options):
    """A line of fields for each frame, from one process: starting tshark is slow."""
    succeed("mergecap", "-a", "-w", "all.pcapng", *captures)
    return succeed("tshark", "-r", "all.pcapng", "-o", "tcp.analyze_sequence_numbers:false",
                   "-T", "fields", *options).splitlines()


def sends_wrong_octets(result):
    text = pathlib.Path(result["file"]).read_text()
    return re.search(r"<(fault|attribute|send|open)[ >]|bgpsec-08|secure-path=\"\"", text)


def test_tshark_finds_nothing_malformed(whole_suite):
    # Wireshark 4.0 guesses the size of an AS, and misreads some two-octet paths. It does not know
    # the extended messages of RFC 8654, and is not told to decode RTR.
    captures = [whole_suite.evidence(each) / "wire.pcapng" for each in whole_suite.results
                if not sends_wrong_octets(each)
                and "four-octet=" not in pathlib.Path(each["file"]).read_text()]
    assert len(captures) > 100
    assert tshark(captures, "-Y", "tcp.port == 179 && _ws.malformed && !(bgp.length > 4096)",
                  "-e", "frame.number") == []


def test_tshark_reads_the_same_secure_paths(whole_suite):
    results = [each for each in whole_suite.results if each["id"].startswith("rfc8206/")
               and not sends_wrong_octets(each)]
    field = "bgp.update.path_attribute.bgpsec.sps."
    theirs = set()
    for line in tshark([whole_suite.evidence(each) / "wire.pcapng" for each in results],
                       "-Y", field + "as", "-e", field + "as", "-e", field + "pcount"):
        segments = zip(*(column.split(",") for column in line.split("\t")))
        theirs.add(" ".join(number + ("" if pcount == "1" else "*" + pcount)
                            for number, pcount in segments))

    ours = {path for each in results for check in each["checks"]
            for path in re.findall(r"secure-path ([\d* ]*\d)", check["observed"])}
    assert "64510 64500*0 64499" in ours
    assert ours <= theirs
