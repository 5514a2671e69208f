"""The manual's examples run, and its references are complete."""
import os
import pathlib
import re
import subprocess
from xml.etree import ElementTree

import pytest

from program import BUILD, PROGRAM, SOURCE, run, succeed, write

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def examples(root):
    return [pytest.param(text, id=f"{page.name}-{number}") for page in PAGES for number, text in
            enumerate(re.findall(rf"```xml\n(<{root} .*?)```", page.read_text(), re.DOTALL))]


def output_pattern(shown):
    """A line of three dots stands for any lines, and three dots in a line for any text in it."""
    def line_pattern(line):
        if line == "...":
            return r"(.*\n)*?"
        parts = re.split(r"\.\.\.|(?<=frame )\d+|(?<=bird2 )2[.\d]+", line)
        return ".*".join(map(re.escape, parts)) + r"\n"
    return "".join(map(line_pattern, shown.splitlines()))


def type_in(session):
    environment = {**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}
    commands = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", session, re.MULTILINE)
    assert commands, session
    for line, shown in commands:
        done = subprocess.run(["bash", "-c", line], env=environment, text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert re.fullmatch(output_pattern(shown), done.stdout), f"$ {line}\n{done.stdout}"
        assert done.returncode == 0 or shown != "...\n", f"$ {line}\n{done.stdout}"


@pytest.mark.parametrize("page", [page for page in PAGES if "```console" in page.read_text()],
                         ids=lambda page: page.name)
def test_a_page_can_be_followed_in_an_empty_folder(page):
    """Saves each file that the page says to save, and types each command of its sessions."""
    if page.parent == SOURCE:  # The README is followed in the repository.
        pathlib.Path("ci").symlink_to(SOURCE / "ci")
        pathlib.Path("build").symlink_to(BUILD)

    for prose, kind, block in re.findall(r"(.*?)```(\w*)\n(.*?)```", page.read_text(), re.DOTALL):
        if names := re.findall(r"Save\s+this\s+as\s+`(.+?)`", prose):
            write(names[-1], block)
        elif kind == "console":
            type_in(block)


@pytest.mark.parametrize("text", examples("scenario"))
def test_a_scenario_in_the_manual_passes(text):
    result = run(write("example.xml", text))
    assert result.status == 0, result.text


@pytest.mark.parametrize("text", examples("target") + examples("baseline")
                         + examples("specification"))
def test_another_file_in_the_manual_is_accepted(text):
    assert "no errors" in succeed(PROGRAM, "lint", write("example.xml", text))


def test_the_new_target_in_the_manual_validates_origins():
    """The manual is for Debian 12's BIRD. The one that CI has takes the same configuration."""
    manifest = re.search(r'<target [^>]*"old-bird".*?</target>',
                         (SOURCE / "docs/targets.md").read_text(), re.DOTALL)[0]
    cache = os.environ.get("XDG_CACHE_HOME") or pathlib.Path.home() / ".cache"
    targets = os.environ.get("PATHPROOF_TARGETS") or f"{cache}/pathproof/targets"
    result = run(SOURCE / "scenarios/rfc6811/origin-as.xml", "--target", write("t.xml", manifest),
                 "--target-path", f"{targets}/bird2/launch")
    assert result.only["outcome"] == "pass", result.text


def test_the_reference_has_every_word_of_the_language():
    reference = "".join((SOURCE / f"docs/{page}.md").read_text()
                        for page in ("language", "cache", "faults"))
    words = {node.get("name") for node in ElementTree.fromstring(succeed(PROGRAM, "schema")).iter()
             if node.tag.endswith(("}element", "}attribute")) and node.get("name")}
    assert len(words) > 100
    assert [word for word in words if not re.search(rf"[`< \[]{word}[`>= \]]", reference)] == []


def anchors(page):
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)}


def test_links_lead_somewhere():
    links = [(page.parent / path if path else page, anchor) for page in PAGES for path, anchor in
             re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text())]
    assert links and [(path, anchor) for path, anchor in links
                      if not path.exists() or anchor and anchor not in anchors(path)] == []
