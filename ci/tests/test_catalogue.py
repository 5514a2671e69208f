"""The catalogue against the texts that it cites, and the suite against the catalogue."""
import json
import os
import pathlib
import re
from collections.abc import Iterator
from xml.etree import ElementTree

import pytest

from program import PROGRAM, SOURCE, Run, succeed

CATALOGUE = sorted((SOURCE / "scenarios/requirements").glob("*.xml"))
KEYWORD = re.compile(
    r"\b((?:MUST|SHALL|SHOULD)(?: NOT)?|(?:NOT )?RECOMMENDED|REQUIRED|MAY|OPTIONAL)\b")


@pytest.fixture
def specs() -> pathlib.Path:
    if "PATHPROOF_SPECS" not in os.environ:
        pytest.skip("PATHPROOF_SPECS does not name the folder of specifications")
    return pathlib.Path(os.environ["PATHPROOF_SPECS"])


def sections_of_source(parent: ElementTree.Element, above: str = "") -> Iterator[tuple[str, str]]:
    """A draft's XML source has no numbers; they follow from the nesting."""
    for count, section in enumerate(parent.findall("section"), 1):
        parts = [part for part in section if part.tag != "section"]
        yield f"{above}{count}", " ".join(text for part in parts for text in part.itertext())
        yield from sections_of_source(section, f"{above}{count}.")


def sections_of_text(text: str) -> Iterator[tuple[str, str]]:
    """A heading starts its line. One draft comes as Markdown, where it also has a '#'."""
    mark = "#+ " if re.search(r"^#+ \d", text, re.MULTILINE) else ""
    plain = re.sub(r"\*\*|</?u>|^.*\[Page \d+\].*$|^\f?RFC \d+  .*$", "", text, flags=re.MULTILINE)
    parts = re.split(rf"^{mark}(\d+(?:\.\d+)*)\. +\S.*$", plain, flags=re.MULTILINE)
    if len(parts) == 1:  # An early RFC has titles and no numbers.
        parts = re.split(r"^(\S.*)$", plain, flags=re.MULTILINE)
    return zip(parts[1::2], parts[2::2])


def sections_of(specs: pathlib.Path, revision: str) -> dict[str, str]:
    """Each section's own text, without its subsections. A heading wins over the contents' line."""
    source = specs / f"{revision}.xml"
    if source.exists():
        middle = re.search(r"<middle>.*</middle>", source.read_text(), re.DOTALL)
        assert middle
        found = sections_of_source(ElementTree.fromstring(re.sub(r"&\w+;", " ", middle[0])))
    else:
        found = sections_of_text((specs / f"{revision}.txt").read_text(encoding="utf-8-sig"))
    return {number: " ".join(text.split()) for number, text in found}


@pytest.mark.parametrize("file", CATALOGUE, ids=lambda file: file.stem)
def test_each_cited_section_exists_and_has_the_keyword(file: pathlib.Path,
                                                       specs: pathlib.Path) -> None:
    specification = ElementTree.parse(file).getroot()
    if not any(specs.glob(specification.attrib["revision"] + ".*")):
        pytest.skip("PATHPROOF_SPECS lacks this text")
    sections = sections_of(specs, specification.attrib["revision"])
    assert [rule.get("id") for rule in specification if rule.get("section") not in sections] == []
    assert [rule.get("id") for rule in specification if rule.get("keyword") not in
            ["none", *KEYWORD.findall(sections[rule.attrib["section"]])]] == []


def test_a_section_ends_at_the_next_heading(specs: pathlib.Path) -> None:
    for revision, number, keywords in [
            ("rfc8205", "7.4", {"MAY", "MUST"}), ("rfc8205", "7.3", set()),
            ("draft-ietf-sidrops-aspa-verification-27", "6.6", {"SHOULD"}),
            ("draft-ietf-sidr-bgpsec-protocol-08", "4.4", set())]:
        assert set(KEYWORD.findall(sections_of(specs, revision)[number])) == keywords


@pytest.mark.parametrize("file", CATALOGUE, ids=lambda file: file.stem)
def test_each_entry_says_its_keyword_and_whom_it_binds(file: pathlib.Path) -> None:
    specification = ElementTree.parse(file).getroot()
    wanted = {"keyword", "binds"}
    if specification.get("needs", "").startswith("rtr"):
        wanted.add("rtr")
    assert [rule.get("id") for rule in specification if not wanted <= set(rule.attrib)] == []


def test_each_check_names_rules_that_a_router_can_be_seen_to_keep(whole_suite: Run) -> None:
    rules = json.loads(succeed(PROGRAM, "coverage", "--json"))["requirements"]
    testable = {rule["id"] for rule in rules if not rule["untestable"]}
    assert [(each["id"], check["line"]) for each in whole_suite.results for check in each["checks"]
            if not check["requirements"] or not set(check["requirements"]) <= testable] == []
    assert [rule["id"] for rule in rules if rule["untestable"] and rule["scenarios"]] == []


def test_a_rule_for_someone_else_is_untestable() -> None:
    rules = json.loads(succeed(PROGRAM, "coverage", "--json"))["requirements"]
    others = [rule for rule in rules if rule["binds"] in ("operator", "cache", "author")]
    assert others and all(rule["untestable"] for rule in others)
