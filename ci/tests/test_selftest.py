import json

import pytest

from program import HAIRPIN, PROGRAM, run, succeed


def test_a_defect_is_caught():
    [found] = json.loads(succeed(PROGRAM, "selftest", "key-by-ski-alone", "--json"))["defects"]
    assert found["caught_by"]


@pytest.mark.thorough
def test_the_suite_catches_every_defect_and_blames_no_quirk():
    found = json.loads(succeed(PROGRAM, "selftest", "--json"))
    assert len(found["defects"]) >= 50 and len(found["quirks"]) >= 24
    assert [each["name"] for each in found["defects"] if not each["caught_by"]] == []
    assert [each for each in found["quirks"] if each["blamed_by"]] == []


def test_a_quirk_that_lacks_a_feature_leaves_its_scenarios_unsupported():
    result = run(HAIRPIN, "--quirk", "rtr-version-0").only
    assert result["outcome"] == "unsupported" and "aspa" in result["missing"]
