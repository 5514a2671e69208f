"""What is too large is refused within 1 GiB, and a scenario stays inside --out."""
import gzip
import pathlib
import resource

import pytest

from program import HAIRPIN, edited, pathproof, run, write


def refusal(*words):
    done = pathproof(*words, timeout=60,
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, 2 * (1 << 30,)))
    assert done.returncode == 2 and "out of memory" not in done.stderr
    return done.stderr


TEN_ROWS = "<for-each>" + 10 * "<case/>"
DOUBLING = "".join(f'<let name="v{n + 1}" value="${{v{n}}}${{v{n}}}"/>' for n in range(40))
CASES = {
    "size": ("<steps>", "<steps>" + " " * (17 << 20), "limit of 16 MiB"),
    "nesting": ("<steps>", "<steps>" + 100_000 * "<either>" + 100_000 * "</either>", "deeper"),
    "elements": ("<steps>", "<steps>" + 3_000_000 * "<a/>", "more than 250000 elements"),
    "tables": ("<steps>", "<steps>" + 12 * TEN_ROWS + 12 * "</for-each>", "expands past"),
    "variables": ("<title>", f'<let name="v0" value="x"/>{DOUBLING}<title>${{v40}}', "expands"),
    "includes": ("<steps>", '<steps><include file="self.xml"/>', "circle"),
    "path": ("64501 64497", 5000 * "1*255 ", "32768"),
    "routers": ("<topology>", '<topology><generate routers="4000000000"/>', "5000"),
    "dtd": ("<scenario ", '<!DOCTYPE s [<!ENTITY e SYSTEM "self.xml">]><scenario ', "DOCTYPE"),
    "id": ('id="aspa', 'id="../../aspa', "not a name"),
    "absolute id": ('id="aspa', 'id="/aspa', "not a name"),
    "name": ('name="verifier"', 'name="../verifier"', "name"),
    "shell": ('name="verifier"', 'name="$(touch x)"', "name"),
}


@pytest.mark.parametrize("case", CASES)
def test_a_scenario_past_a_limit_is_refused(case):
    old, new, words = CASES[case]
    write("self.xml", '<fragment format="1"><include file="self.xml"/></fragment>')
    first_line = refusal("run", edited(HAIRPIN, old, new)).splitlines()[0]
    assert ".xml" in first_line and words in first_line


def test_a_compressed_capture_past_the_limit_is_refused():
    pathlib.Path("big.gz").write_bytes(300 * gzip.compress(bytes(1 << 20)))
    assert "256 MiB" in refusal("check", "big.gz", "--rpki", write("r.json", '{"roas": []}'))


def test_deep_json_is_refused():
    assert "deeper" in refusal("lint", write("r.json", '{"metadata": ' + 1_000_000 * "["))


def test_out_keeps_what_it_did_not_write():
    theirs = write("theirs/index.html", "mine")
    assert "not written by Pathproof" in refusal("run", HAIRPIN, "--out", "theirs")
    assert theirs.read_text() == "mine"

    note = write(run(HAIRPIN).evidence() / "note.txt", "mine")
    assert run(HAIRPIN).status == 0 and note.read_text() == "mine"


def test_private_keys_are_for_their_owner_and_stay_out_of_the_evidence():
    manifest = write("m.xml", """<target format="1" name="m"><features>bgpsec originate</features>
      <rtr version="2"/><key name="k.pem" format="pem"/>
      <start><arg>stat</arg><arg>-c</arg><arg>mode %a</arg><arg>{{dir}}/k.pem</arg></start>
      </target>""")
    result = run("rfc8205/4/originate/ipv4", "--target", manifest)
    assert "mode 600" in result.text
    assert not list(result.out.rglob("*.pem"))
