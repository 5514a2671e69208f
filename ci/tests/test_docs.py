"""The manual's examples run, and its references are complete."""
import re
from xml.etree import ElementTree

import pytest

from program import PROGRAM, SOURCE, run, succeed, write

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def examples(root):
    return [pytest.param(text, id=f"{page.name}-{number}") for page in PAGES for number, text in
            enumerate(re.findall(rf"```xml\n(<{root} .*?)```", page.read_text(), re.DOTALL))]


@pytest.mark.parametrize("text", examples("scenario"))
def test_a_scenario_in_the_manual_passes(text):
    result = run(write("example.xml", text))
    assert result.status == 0, result.text


@pytest.mark.parametrize("text", examples("target") + examples("baseline")
                         + examples("specification"))
def test_another_file_in_the_manual_is_accepted(text):
    assert "no errors" in succeed(PROGRAM, "lint", write("example.xml", text))


def test_the_reference_has_every_word_of_the_language():
    reference = "".join((SOURCE / f"docs/{page}.md").read_text()
                        for page in ("language", "cache", "faults"))
    words = {node.get("name") for node in ElementTree.fromstring(succeed(PROGRAM, "schema")).iter()
             if node.tag.endswith(("}element", "}attribute")) and node.get("name")}
    assert len(words) > 100
    assert [word for word in words if not re.search(rf"[`< \[]{word}[`>= \]]", reference)] == []


def test_links_lead_somewhere():
    links = [page.parent / link for page in PAGES
             for link in re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text())]
    assert links and [link for link in links if not link.exists()] == []
