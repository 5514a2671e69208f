"""Tables and large topologies. These check results; ci/bench measures speed."""
import pytest

from program import Run, pathproof, run, write
from recordings import CASES


def load(*flags):
    done = pathproof("load", "--out", "out", *flags)
    return Run("out", done.returncode, done.stdout + done.stderr)


@pytest.mark.parametrize("flags", [
    [], ["--nonces", "fresh", "--family", "ipv6", "--path-length", "1-6"], ["--kind", "plain"],
    ["--kind", "plain", "--target", "bird2"]])
def test_every_route_of_a_table_comes_out_right(flags):
    result = load("--routes", 2000, "--invalid", 0.1, *flags)
    assert result.status == 0, result.text
    [report] = result.only["loads"]
    assert report["routes"] == report["samples"][-1]["received"] == 2000
    assert report["latency_ms"]["p50"] <= report["latency_ms"]["max"]
    assert report["target_peak_mib"] > 0 and report["pace"] in ("target", "harness")
    assert "<polyline" in (result.out / "index.html").read_text()


@pytest.mark.parametrize("defect, kind", [
    ("newest-signature-only", "signed"), ("as-zero-aspa-dropped", "plain")])
def test_a_wrong_verdict_in_a_table_fails(defect, kind):
    result = load("--routes", 500, "--invalid", 0.1, "--kind", kind, "--defect", defect)
    assert (result.status, result.only["checks"][0]["outcome"]) == (1, "fail")


@pytest.mark.parametrize("name, routes", [("table-dump-v1.mrt", 1), ("rib-add-path.mrt", 2)])
def test_a_table_from_each_kind_of_rib_dump(name, routes):
    result = load("--mrt", CASES / name)
    assert (result.status, result.only["loads"][0]["routes"]) == (0, routes)


def test_a_table_from_standard_input():
    with open(CASES / "rib-add-path.mrt", "rb") as file:
        done = pathproof("load", "--mrt", "-", "--out", "out", stdin=file)
    assert Run("out", done.returncode, done.stderr).only["loads"][0]["routes"] == 2


def test_a_table_from_mrt(vectors):
    result = load("--mrt", next(vectors.glob("ris.*.gz")))
    assert result.status == 0, result.text
    assert result.only["loads"][0]["routes"] > 100


def scenario(topology, steps):
    return write("s.xml", f'<scenario format="1" id="s"><title>T</title><topology>{topology}'
                 f"</topology><steps>{steps}</steps></scenario>")


def test_a_table_is_taken_back_before_the_next_step():
    result = run(scenario(
        '<router name="a" as="65530"/><router name="t" as="65531" under-test="true"/>'
        '<router name="b" as="65532"/><link customer="a" provider="t"/>'
        '<link customer="b" provider="t"/>',
        '<load at="t" from="a" to="b" routes="500"/><announce from="a" prefix="192.0.2.0/24"/>'
        '<expect from="t" to="b" prefix="192.0.2.0/24" secure-path="65531 65530"/>'))
    assert (result.status, len(result.only["checks"])) == (0, 2), result.text


def test_a_topology_from_a_caida_file():
    write("rel.txt", "# provider|customer|-1\n1|3|-1\n2|4|-1\n1|2|0\n2|5|0\n")
    result = run(scenario(
        '<caida file="rel.txt" under-test="AS2"/>',
        '<announce from="AS3" prefix="192.0.2.0/24"/>'
        '<expect from="AS2" to="AS4" prefix="192.0.2.0/24" as-path="2 1 3"/>'
        '<expect-none from="AS2" to="AS5" prefix="192.0.2.0/24"/>'))
    assert result.status == 0, result.text
