import json

import pytest

from program import HAIRPIN, MIGRATION, PROGRAM, edited, pathproof, run, succeed

RTR_VERSIONS = ["rtr-version-0", "rtr-version-1-only"]


def test_a_defect_is_caught():
    [found] = json.loads(succeed(PROGRAM, "selftest", "key-by-ski-alone", "--json"))["defects"]
    assert found["caught_by"]


def named(quirks):
    lines = succeed(PROGRAM, "selftest", "--list").splitlines()
    return [line.split()[0] for line in lines if (line.split()[1] == "quirk:") == quirks]


@pytest.mark.thorough
def test_the_suite_catches_every_defect():
    defects = json.loads(pathproof("selftest", *named(quirks=False), "--json").stdout)["defects"]
    assert len(defects) >= 350
    assert [each["name"] for each in defects if not each["caught_by"]] == []


def assert_spared(quirks, *selection):
    """Without the variants, which would take three times as long."""
    done = pathproof("selftest", *quirks, *selection, "--no-vary", "--json")
    blamed = {each["name"]: each["blamed_by"] for each in json.loads(done.stdout)["quirks"]}
    assert blamed == {name: [] for name in quirks}


@pytest.mark.thorough
def test_the_suite_blames_no_quirk():
    quirks = [name for name in named(quirks=True) if name not in RTR_VERSIONS]
    assert len(quirks) >= 24
    assert_spared(quirks)


@pytest.mark.thorough
def test_an_older_version_of_rtr_is_not_blamed():
    """Each of these needs a run of its own, so they get only the scenarios on the cache."""
    assert_spared(RTR_VERSIONS, "--scenarios", "rtr")


def test_a_scenario_that_fails_with_no_defect_catches_nothing():
    wrong = edited(MIGRATION, '"64510 64500*0 64499"', '"64510 64499"')
    refusal = pathproof("selftest", "key-by-ski-alone", "--scenarios", wrong)
    assert refusal.returncode == 2 and "even with no defect" in refusal.stderr


def test_a_quirk_that_lacks_a_feature_leaves_its_scenarios_unsupported():
    result = run(HAIRPIN, "--quirk", "rtr-version-0").only
    assert result["outcome"] == "unsupported" and "aspa" in result["missing"]
