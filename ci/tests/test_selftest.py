import json

import pytest

from program import HAIRPIN, MIGRATION, PROGRAM, edited, pathproof, run, succeed


def test_a_defect_is_caught():
    [found] = json.loads(succeed(PROGRAM, "selftest", "key-by-ski-alone", "--json"))["defects"]
    assert found["caught_by"]


def named(quirks):
    lines = succeed(PROGRAM, "selftest", "--list").splitlines()
    return [line.split()[0] for line in lines if (line.split()[1] == "quirk:") == quirks]


@pytest.mark.thorough
def test_the_suite_catches_every_defect():
    defects = json.loads(pathproof("selftest", *named(quirks=False), "--json").stdout)["defects"]
    assert len(defects) >= 150
    assert [each["name"] for each in defects if not each["caught_by"]] == []


@pytest.mark.thorough
def test_the_suite_blames_no_quirk():
    """Without the variants, which would take three times as long."""
    done = pathproof("selftest", *named(quirks=True), "--no-vary", "--json")
    quirks = json.loads(done.stdout)["quirks"]
    assert len(quirks) >= 24
    assert [each for each in quirks if each["blamed_by"]] == []


def test_a_scenario_that_fails_with_no_defect_catches_nothing():
    wrong = edited(MIGRATION, '"64510 64500*0 64499"', '"64510 64499"')
    refusal = pathproof("selftest", "key-by-ski-alone", "--scenarios", wrong)
    assert refusal.returncode == 2 and "even with no defect" in refusal.stderr


def test_a_quirk_that_lacks_a_feature_leaves_its_scenarios_unsupported():
    result = run(HAIRPIN, "--quirk", "rtr-version-0").only
    assert result["outcome"] == "unsupported" and "aspa" in result["missing"]
