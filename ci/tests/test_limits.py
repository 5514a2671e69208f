"""What is too large is refused within 1 GiB, and a scenario stays inside --out."""
import gzip
import pathlib
import resource
import struct

import pytest

from program import HAIRPIN, edited, pathproof, run, write
from recordings import VALID, ipv4, packets, pcap, update


def capped(*words):
    return pathproof(*words, timeout=60,
                     preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, 2 * (1 << 30,)))


def refusal(*words):
    done = capped(*words)
    assert done.returncode == 2 and "out of memory" not in done.stderr
    return done.stderr


TEN_ROWS = "<for-each>" + 10 * "<case/>"
DOUBLING = "".join(f'<let name="v{n + 1}" value="${{v{n}}}${{v{n}}}"/>' for n in range(40))
PREFIXES = " ".join(f"10.0.{n >> 8}.{n & 255}/32" for n in range(60_000))
LONG_CHECK = '<expect from="verifier" to="upstream" prefix="192.0.2.0/24" as-path="1*32768"/>'
ANNOUNCE = '<announce from="leaker" '
TOO_MUCH = "limit of 400000"


def repeated(step, powers_of_ten):
    return powers_of_ten * TEN_ROWS + step + powers_of_ten * "</for-each>"


CASES = {
    "size": ("<steps>", "<steps>" + " " * (17 << 20), "limit of 16 MiB"),
    "nesting": ("<steps>", "<steps>" + 100_000 * "<either>" + 100_000 * "</either>", "deeper"),
    "elements": ("<steps>", "<steps>" + 3_000_000 * "<a/>", "more than 250000 elements"),
    "tables": ("<steps>", "<steps>" + 12 * TEN_ROWS + 12 * "</for-each>", "expands past"),
    "variables": ("<title>", f'<let name="v0" value="x"/>{DOUBLING}<title>${{v40}}', "expands"),
    "includes": ("<steps>", '<steps><include file="self.xml"/>', "circle"),
    "many includes": ("<steps>", "<steps>" + 1001 * '<include file="empty.xml"/>', "1000 in all"),
    "prefixes": ("<steps>", "<steps>" + repeated(f'{ANNOUNCE}prefix="{PREFIXES}"/>', 1), TOO_MUCH),
    "value": ("<steps>", f'<steps>{ANNOUNCE}prefix="{2 * PREFIXES}"/>', "limit of 1 MiB"),
    "opens": ("<steps>", '<steps><reconfigure><link customer="leaker" provider="verifier">'
              f'<end router="leaker"><open>{60_000 * "00"}</open></end></link></reconfigure>'
              + repeated("<reconfigure/>", 5), TOO_MUCH),
    "long paths": ("<steps>",
                   f'<steps>{ANNOUNCE}prefix="{PREFIXES}" as-path="1*32768"/>', TOO_MUCH),
    "signed paths": ("<steps>", f'<steps>{ANNOUNCE}prefix="{PREFIXES}" '
                     f'secure-path="{600 * "1 "}"/>', TOO_MUCH),
    "long checks": ("<steps>", "<steps>" + repeated(LONG_CHECK, 4), TOO_MUCH),
    "alternatives": ("<steps>", f"<steps><either>{repeated(LONG_CHECK, 4)}</either>", "at most"),
    "attributes": ("<steps>", f'<steps>{ANNOUNCE}prefix="192.0.2.0/24" as-path="1">'
                   + 100_000 * '<attribute type="99" size="65535"/>' + "</announce>", "at most"),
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
    write("empty.xml", '<fragment format="1"/>')
    first_line = refusal("run", edited(HAIRPIN, old, new)).splitlines()[0]
    assert ".xml" in first_line and words in first_line


def test_sweeps_count_toward_the_limit():
    write("s.xml", f"""<scenario format="1" id="s"><title>T</title>
      <cases>{"".join(f'<case name="c{n}"/>' for n in range(2000))}</cases>
      <topology><generate routers="3" under-test="1"/></topology>
      <steps><aspa-sweep at="AS1" from="AS2 AS3" max-length="6"/></steps></scenario>""")
    assert TOO_MUCH in refusal("lint", "s.xml")


def test_too_few_open_files_is_said_before_the_lab_starts():
    file = edited(HAIRPIN, "<topology>", '<topology><generate routers="100"/>')
    for hard, status in ((200, 2), (1000, 0)):
        result = run(file, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_NOFILE,
                                                                 (100, hard)))
        assert (result.status, "ulimit -Hn" in result.text) == (status, status == 2), result.text


def check_zipped(*streams):
    pathlib.Path("big.gz").write_bytes(b"".join(streams))
    return capped("check", "big.gz", "--rpki", write("r.json", '{"roas": []}'))


def test_a_capture_may_be_larger_than_memory():
    other = pcap(100 * [ipv4(17, bytes(60_000))])[24:]
    route = gzip.compress(pcap(packets(update(VALID))))
    done = check_zipped(route, 200 * gzip.compress(other))
    assert (done.returncode, done.stderr) == (0, "")
    assert "20000 packets: it is not TCP" in done.stdout

    assert "only zeros" in check_zipped(route, 300 * gzip.compress(bytes(1 << 20))).stderr
    too_large = gzip.compress(pcap([bytes(17 << 20)], snap=1 << 30)[24:])
    assert "frame 2: it is larger than the limit" in check_zipped(route, too_large).stderr


def test_a_file_that_unpacks_past_its_limit_is_refused():
    pathlib.Path("r.json.gz").write_bytes(300 * gzip.compress(b" " * (1 << 20)))
    assert "limit of 256 MiB" in refusal("lint", "r.json.gz")
    pathlib.Path("r.json.zst").write_bytes(bytes.fromhex("28b52ffd 00 a0 010000"))
    assert "window is larger than the limit" in refusal("lint", "r.json.zst")


def mrt_record(subtype, message):
    body = struct.pack("!IIHHII", 64496, 64500, 0, 1, 1, 2) + message
    return struct.pack("!IHHI", 0, 16, subtype, len(body)) + body


def test_mrt_may_be_larger_than_memory():
    state_changes = gzip.compress(100 * mrt_record(5, bytes(100_001)))
    route = gzip.compress(mrt_record(4, update("192.0.2.0/24", path=[64496])))
    done = check_zipped(route, 120 * state_changes, route)
    assert (done.returncode, done.stderr) == (0, "")
    assert "frame 12002  AS 64496 -> AS 64500  192.0.2.0/24" in done.stdout

    too_large = gzip.compress(mrt_record(5, bytes(17 << 20)))
    assert "record 2: it is larger than the limit" in check_zipped(route, too_large).stderr
    assert "damaged or cut short" in check_zipped(route, state_changes[:-99]).stderr


def manifest(content):
    return f'<target format="1" name="m"><start><arg>x</arg></start>{content}</target>'


ASPA = '{"customer_asid": 1, "providers": [%d]}'
OTHER_FILES = {
    "deep.json": ('{"metadata": ' + 1_000_000 * "[", "deeper"),
    "wide.json": ('{"roas": [{"x": [' + 1_000_000 * "0,", "at most 100000 values"),
    "united.json": ('{"aspas": [' + ",".join(ASPA % n for n in range(20_000)), "16379 providers"),
    "large.xml": (manifest(f'<file name="c">{200_000 * "{{as}}"}</file>'), "limit of 1 MiB"),
    "pattern.xml": (manifest(f'<version pattern="{200_000 * "("}"><arg>x</arg></version>'),
                    "at most 200 characters"),
}


@pytest.mark.parametrize("name", OTHER_FILES)
def test_another_file_past_a_limit_is_refused(name):
    text, words = OTHER_FILES[name]
    assert words in refusal("lint", write(name, text))


def test_one_error_many_times_over_ends_the_reading():
    file = edited(HAIRPIN, "</steps>", f'{ANNOUNCE}prefix="{400_000 * "x "}"/></steps>')
    assert "too many errors" in refusal("lint", file)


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
