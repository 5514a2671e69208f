import json

from program import PROGRAM, succeed


def test_the_suite_catches_every_defect():
    defects = json.loads(succeed(PROGRAM, "selftest", "--json"))["defects"]
    assert len(defects) >= 50
    assert [each["name"] for each in defects if not each["caught_by"]] == []
