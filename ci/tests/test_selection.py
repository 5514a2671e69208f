"""Choosing what to run and where: failures, requirements, the user's catalogue, and the lab."""
import json
import os
import pathlib
import shutil

import pytest

from program import (HAIRPIN, MIGRATION, NO_NAMESPACES, PROGRAM, SOURCE, TESTS, Run, command,
                     edited, pathproof, run, succeed, write)

CATALOGUE = """<specification format="1" name="Acme policy" url="https://example.org/policy">
  <must id="acme-1-quiet" section="1">Keeps leaks to itself.</must>
  <should id="acme-2-other" section="2">Does something else.</should>
</specification>"""


def ids(result):
    return sorted(each["id"] for each in result.results)


def listed(*words):
    return [line.split()[0] for line in succeed(PROGRAM, "list", *words).splitlines()]


def own_scenario(name="own", check='prefix="198.51.100.0/24"'):
    """It fails, as that route is passed on."""
    text = HAIRPIN.read_text().replace('"aspa/leak/hairpin"', f'"{name}"')
    return write(f"my files/{name}.xml", text.replace(
        "</steps>", f'<expect-none from="verifier" to="upstream" {check}/></steps>'))


def test_failed_runs_the_failures_again_into_the_same_folder():
    first = run(own_scenario(), HAIRPIN, MIGRATION, "--defect", "outbound-pcount-one")
    assert first.status == 1 and len(first.results) == 3
    again = run("--failed", "out")
    assert again.outcomes == {key: "pass" if key[0] != "own" else "fail"
                              for key, outcome in first.outcomes.items() if outcome == "fail"}
    assert len(again.results) == 2
    assert ids(run("--failed", "out")) == ["own"]

    shutil.move("my files", "moved")
    refusal = pathproof("run", "--failed", "out")
    assert refusal.returncode == 2 and "own.xml: error: own came from this file" in refusal.stderr
    assert ids(run("moved", HAIRPIN, "--failed", "out")) == ["own"]


def test_failed_says_when_nothing_failed_and_keeps_the_report():
    run(HAIRPIN)
    again = run("--failed", "out")
    assert again.status == 2 and "nothing failed in out" in again.text
    assert again.only["outcome"] == "pass"
    assert "results.json" in pathproof("run", "--failed", "nowhere").stderr


def test_failed_keeps_to_the_target_and_the_place_that_failed():
    both = edited(own_scenario(), 'name="upstream"', 'name="upstream" under-test="true"')
    run(both, "--target", "bird2", "--lab", "loopback")
    stored = pathlib.Path("out/results.json")
    document = json.loads(stored.read_text())
    document["scenarios"][0]["outcome"] = "pass"
    stored.write_text(json.dumps(document))

    again = run("--failed", "out", "--lab", "loopback")
    assert (again.json["target"]["name"], again.only["under_test"]) == ("bird2", "verifier")


def test_a_requirement_selects_its_scenarios():
    rules = json.loads(succeed(PROGRAM, "coverage", "--json"))["requirements"]
    rule = next(each for each in rules if len(each["scenarios"]) == 2)
    assert listed(rule["id"].upper()) == ids(run(rule["id"])) == rule["scenarios"]

    untestable = next(each for each in rules if each["untestable"] and not each["scenarios"])
    refusal = pathproof("run", untestable["id"])
    assert refusal.returncode == 2 and "no scenario tests" in refusal.stderr


def test_a_name_is_suggested_only_when_it_is_near():
    assert "did you mean 'aspa/leak/hairpin'" in pathproof("run", "hairpin").stderr
    assert "did you mean 'rfc8206'" in pathproof("run", "rfc82o6").stderr
    assert "did you mean" not in pathproof("run", "zebra").stderr


def test_a_run_with_the_users_catalogue_is_reported_whole_without_it():
    scenario = own_scenario(check='prefix="198.51.100.0/24" requirement="acme-1-quiet"')
    own_scenario("unrelated")
    catalogue = write("my files/rules.xml", CATALOGUE)
    assert pathproof("lint", scenario).returncode == 2
    succeed(PROGRAM, "lint", "my files", "--catalogue", "my files")
    assert listed("my files", "acme-1-quiet", "--catalogue", catalogue) == ["own"]
    rules = json.loads(pathproof("coverage", "my files", "--catalogue", catalogue, "--json").stdout)
    assert [each["scenarios"] for each in rules["requirements"][-2:]] == [["own"], []]

    result = run(scenario, "--catalogue", catalogue)
    assert "Acme policy §1 (MUST): Keeps leaks to itself." in result.text
    catalogue.unlink()
    assert pathproof("report", "out", "--out", "again").returncode == 1
    assert pathproof("report", "again", "out", "--out", "both").returncode == 1
    assert Run("again").json == result.json
    assert "Keeps leaks to itself" in pathlib.Path("both/runs/1/index.html").read_text()
    assert "Acme policy" in run("--failed", "out").text
    assert "Acme" not in json.dumps(run(HAIRPIN).json)


def test_lint_passes_over_no_file_that_is_named():
    report = run(HAIRPIN).out / "junit.xml"
    refusal = pathproof("lint", HAIRPIN, report)
    assert refusal.returncode == 2 and "JUnit" in refusal.stderr
    shutil.copy(HAIRPIN, "out")
    assert "1 scenario and 0 other" in succeed(PROGRAM, "lint", "out")

    assert "1 other" in succeed(PROGRAM, "lint", write("rules.xml", CATALOGUE))
    twin = edited("rules.xml", "acme-2-other", "ACME-1-quiet")
    assert "edited.xml:3" in pathproof("lint", HAIRPIN, twin).stderr
    ours = next((SOURCE / "scenarios/requirements").glob("*.xml"))
    assert "another requirement has this id" in pathproof("list", "--catalogue", ours).stderr


def test_with_says_what_it_leaves_out():
    result = run(HAIRPIN, TESTS / "data/interop.xml", "--target", "bird2", "--with", "bird2")
    assert "leaves out 1 of 2 scenarios" in result.text and "aspa/leak/hairpin" in result.text
    assert result.status == 0 and len(result.results) == 2


# Ubuntu's restriction, as a program meets it: a user namespace can be made, but gets no map of ids.
APPARMOR = ["unshare", "-Urmpf", "--mount-proc", "sh", "-ec", """
    mount -t tmpfs none /proc/sys/kernel
    echo 1 >/proc/sys/kernel/apparmor_restrict_unprivileged_userns
    mount -o remount,bind,ro /proc
    exec setpriv --bounding-set=-all --inh-caps=-all "$@" """, "sh"]
NO_MININET = ["env", "PATHPROOF_PYTHON=/bin/false"]


@pytest.mark.parametrize("machine, cause", [
    (NO_NAMESPACES, "namespaces, which are refused"),
    (APPARMOR, "apparmor_restrict_unprivileged_userns"), (NO_MININET, "Mininet is not installed")],
    ids=["container", "apparmor", "no-mininet"])
def test_where_mininet_does_not_work_the_run_falls_back_and_says_so_once(machine, cause):
    done = command(*machine, PROGRAM, "run", HAIRPIN, "--repeat", 2, "--target", "bird2")
    assert done.returncode == 0, done.stdout + done.stderr
    [note] = done.stderr.splitlines()
    assert "loopback" in note and cause in note
    assert Run("pathproof-out").json["lab"] == "loopback"
    asked = command(*machine, PROGRAM, "run", HAIRPIN, "--target", "bird2", "--lab", "mininet")
    assert asked.returncode == 2

    os.mkdir("targets")
    bird = pathlib.Path(os.environ.get("PATHPROOF_TARGETS", pathlib.Path(os.environ.get(
        "XDG_CACHE_HOME", pathlib.Path.home() / ".cache")) / "pathproof/targets")) / "bird2"
    os.symlink(bird, "targets/bird2")
    only_bird = {**os.environ, "PATHPROOF_TARGETS": os.path.abspath("targets")}
    labs = {line.split()[0]: line.split()[2]
            for line in succeed(*machine, PROGRAM, "targets", env=only_bird).splitlines()}
    assert labs["bird2"] == labs["builtin"] == "loopback"
    advice = command(*machine, PROGRAM, "doctor", env=only_bird).stdout
    assert cause in advice and "in the loopback lab" in advice and "the mininet lab" not in advice


def test_mininet_stays_the_default_where_it_works():
    result = run(HAIRPIN, "--target", "bird2")
    assert result.json["lab"] == "mininet" and "falling back" not in result.text
