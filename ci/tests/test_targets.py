"""Real daemons."""
import pathlib
import subprocess
from xml.etree import ElementTree

import pytest

from program import (PROGRAM, SOURCE, TESTS, Run, command, edited, needs_program, pathproof, run,
                     succeed, write)

PACKAGED = ["bird2", "bird3", "frr", "gobgp", "openbgpd"]


def entries_of(baseline: pathlib.Path, keep) -> list[dict[str, str]]:
    """The entries for the scenarios to keep, without the reasons and the variants."""
    return [{**entry.attrib, "reason": "", "element": entry.tag}
            for entry in ElementTree.parse(baseline).getroot()
            if "+" not in entry.get("scenario") and keep(entry.attrib)]


def thorough(target, lab, *marks):
    return pytest.param(target, lab, marks=[pytest.mark.thorough, *marks])


@pytest.mark.heavy
@pytest.mark.parametrize("target, lab", [
    ("bird2", "loopback"), thorough("bird3", "loopback"), thorough("frr", "loopback"),
    thorough("gobgp", "loopback"), thorough("openbgpd", "mininet"),
    thorough("quagga-srx", "mininet", needs_program("quagga-srx"))])
def test_the_whole_suite_gives_the_baseline(target, lab):
    """One run shows both that the first release's baseline still passes, and today's."""
    baseline = SOURCE / f"ci/baselines/{target}.xml"
    assert "not yet explained" not in baseline.read_text()
    assert "no errors" in succeed(PROGRAM, "lint", baseline)
    # OpenBGPD needs Mininet, in which the whole suite would take over three minutes.
    part = ("--shard", "1/3") if target == "openbgpd" else ()
    result = run("--target", target, "--lab", lab, "--no-vary", *part,
                 "--baseline", TESTS / f"data/format-1/baselines/{target}.xml",
                 "--write-baseline", "written.xml")
    assert result.status == 0, result.news

    def keep(entry):
        return not part or (entry["scenario"], entry["under-test"]) in ran

    ran = result.outcomes
    assert entries_of(pathlib.Path("written.xml"), keep) == entries_of(baseline, keep)
    if not part:  # A partial run keeps the older baseline's revision.
        assert (ElementTree.parse("written.xml").getroot().attrib
                == ElementTree.parse(baseline).getroot().attrib)
    assert list(result.outcomes.values()).count("pass") > 20


@pytest.mark.heavy
def test_bird_keeps_its_baseline_in_mininet():
    result = run("--target", "bird2", "--lab", "mininet", "--shard", "1/30", "--strict",
                 "--baseline", SOURCE / "ci/baselines/bird2.xml")
    assert result.status == 0, result.text
    assert list(result.outcomes.values()).count("pass") > 10


@pytest.mark.waits
def test_doctor_and_targets_find_the_packaged_daemons():
    advice = succeed(PROGRAM, "doctor")
    listed = [line.split() for line in succeed(PROGRAM, "targets").splitlines()]
    for target in PACKAGED:
        version = next(words[1] for words in listed if words[0] == target)
        assert f"ok       {target} {version}" in advice


def test_the_wrong_program_is_refused_by_its_version():
    refusal = pathproof("run", "--target", "bird2", "--target-path", "/bin/true")
    assert refusal.returncode == 2 and "is not this target" in refusal.stderr


def bird_manifest(old="bird2", new="bird2"):
    manifests = SOURCE / "harness/targets/manifests"
    write("bird.mustache", (manifests / "bird.mustache").read_text())
    return edited(manifests / "bird2.xml", old, new, "bird2.xml").resolve()


def test_a_manifest_is_held_to_what_the_wire_shows():
    boastful = bird_manifest("ipv6 origin", "ipv6 bgpsec origin")
    result = run("rfc8205/4/originate/ipv4", "--target", boastful)
    assert result.status == 1
    assert "manifest" in [finding["kind"] for finding in result.only["findings"]]


@pytest.mark.waits
def test_a_router_has_its_idle_time_to_come_back_to_the_cache():
    patient = bird_manifest('labs="', 'idle-ms="14000" labs="')
    edited(pathlib.Path("bird.mustache"), "retry 1;", "retry keep 13;", "bird.mustache")
    result = run("rtr/time/reload-by-effect/restart", "--target", patient, "--lab", "loopback",
                 "--no-vary", "--timeout", 3)
    assert (result.status, result.only["outcome"]) == (0, "pass"), result.text


def test_a_target_that_refuses_its_configuration_shows_its_log():
    result = run("aspa/leak/hairpin", "--target", bird_manifest("roa4 table", "nonsense"))
    assert (result.status, result.only["outcome"]) == (2, "error")
    assert "bird.conf:2" in result.only["log_tail"] and "bird.conf:2" in result.text


@pytest.mark.parametrize("pair", [("bird2", "frr"), ("openbgpd", "bird3")])
def test_two_real_targets_are_judged_from_the_link_between_them(pair):
    result = run(TESTS / "data/interop.xml", "--target", pair[0], "--with", pair[1])
    assert (result.status, set(result.outcomes.values())) == (0, {"pass"}), result.text
    wrong = edited(TESTS / "data/interop.xml", '"64500 64496"', '"64500 64497"')
    assert run(wrong, "--target", pair[0], "--with", pair[1]).status == 1


def test_a_router_that_someone_else_starts():
    done = command("unshare", "-Urnmpf", "--mount-proc", "--kill-child",
                   TESTS / "external/lab", PROGRAM, stdin=subprocess.DEVNULL, timeout=300)
    assert done.returncode == 0, done.stdout + done.stderr
    result = Run("out")
    assert (result.json["lab"], set(result.outcomes.values())) == ("external", {"pass"})
    assert "AS 64501" in next(result.out.rglob("hairpin/*/sessions.txt")).read_text()
