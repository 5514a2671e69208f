"""docs/findings.md and ci/baselines tell of the same failures. No daemon is needed."""
import collections
import re
from xml.etree import ElementTree

import pytest

from program import SOURCE

PAGE = (SOURCE / "docs/findings.md").read_text()
BASELINES = {path.stem: path for path in sorted((SOURCE / "ci/baselines").glob("*.xml"))}

Row = collections.namedtuple("Row", "targets scenarios")
Failure = collections.namedtuple("Failure", "scenario reason")


def table_lines(text):
    return [[cell.strip() for cell in line.strip("|").split("|")]
            for line in text.splitlines() if line.startswith("| ")]


def rows(page):
    """The table of verdicts says which target each router's name and version stands for."""
    verdicts, causes = page.split("\n## Causes\n")
    names, targets = table_lines(verdicts)[:2]
    target_of = {name: target.strip("`") for name, target in zip(names[1:], targets[1:])}
    return [Row([target_of[name] for name in affected.split(", ")],
                re.findall(r"`([^`]+)`", scenarios))
            for _, affected, _, scenarios in table_lines(causes) if affected != "Affected"]


def known_failures(path):
    return [Failure(known.get("scenario"), known.get("reason") or known.get("scenario"))
            for known in ElementTree.parse(path).iter("known")]


def selects(name, scenario):
    """An id also names its cases, but none of its variants."""
    name, _, changes = name.partition("+")
    scenario, _, its_changes = scenario.partition("+")
    return changes == its_changes and f"{scenario}/".startswith(f"{name}/")


def reasons(name, failures):
    return {failure.reason for failure in failures if selects(name, failure.scenario)}


def claims_without_failure(rows, failures):
    def fails(name, targets):
        return any(reasons(name, failures[target]) for target in targets)

    return ([(row.scenarios[0], target) for row in rows for target in row.targets
             if not fails(row.scenarios[0], [target])]
            + [(name, *row.targets) for row in rows for name in row.scenarios[1:]
               if not fails(name, row.targets)])


def reasons_without_row(rows, target, failures):
    """One mention of a scenario accounts for one reason, though it may fail for several."""
    mentions = [reasons(name, failures)
                for row in rows if target in row.targets for name in row.scenarios]
    taken_by = {}

    def place(reason, tried):
        for mention, possible in enumerate(mentions):
            if reason in possible and mention not in tried:
                tried.add(mention)
                if mention not in taken_by or place(taken_by[mention], tried):
                    taken_by[mention] = reason
                    return True
        return False

    examples = {failure.reason: failure.scenario for failure in failures}
    return {reason: scenario for reason, scenario in examples.items() if not place(reason, set())}


def test_each_row_of_the_findings_is_in_the_baselines():
    failures = {target: known_failures(path) for target, path in BASELINES.items()}
    assert claims_without_failure(rows(PAGE), failures) == []


@pytest.mark.parametrize("target", BASELINES)
def test_each_known_failure_has_a_row_in_the_findings(target):
    assert reasons_without_row(rows(PAGE), target, known_failures(BASELINES[target])) == {}


def test_a_row_is_noticed_that_blames_one_router_too_many():
    failures = {"a": [Failure("x/y", "wrong")], "b": [Failure("x/y+reversed", "wrong")]}
    assert claims_without_failure([Row(["a", "b"], ["x", "z"])], failures) == [
        ("x", "b"), ("z", "a", "b")]


def test_a_second_cause_in_one_scenario_needs_a_second_row():
    failures = [Failure("x", "first"), Failure("y", "first"), Failure("x", "second")]
    assert reasons_without_row([Row(["a"], ["x"]), Row(["b"], ["y"])], "a", failures) == {
        "second": "x"}
    assert reasons_without_row([Row(["a"], ["x"]), Row(["a"], ["y"])], "a", failures) == {}
