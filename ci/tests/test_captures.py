"""`check` and `aspa`."""
import bz2
import csv
import gzip
import json
import pathlib
import struct

import pytest

from program import PROGRAM, pathproof, run, succeed, write


def routes(capture, rpki, *flags):
    done = pathproof("check", capture, "--rpki", rpki, "--json", *flags)
    assert done.returncode in (0, 1), done.stderr
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_nist_transit(vectors):
    with open(vectors / "nist-transit.expected.tsv") as file:
        expected = list(csv.DictReader(file, delimiter="\t"))
    found = routes(vectors / "nist-transit.pcap", vectors / "nist-transit.rpki.json")
    assert len(found) == len(expected) == 66
    for ours, theirs in zip(found, expected):
        assert (ours["frame"], ours["sender_as"], ours["receiver_as"], ours["prefix"]) == (
            int(theirs["frame"]), int(theirs["sender_as"]), int(theirs["target_as"]),
            theirs["prefix"])
        assert ours["bgpsec"] == theirs["verdict"].replace(" ", "-")
        assert theirs["reason"].partition(":")[2] in ours["bgpsec_reason"]


def test_tcpdump_bgpsec(vectors):
    found = routes(vectors / "tcpdump-bgpsec.pcap", vectors / "tcpdump-bgpsec.rpki.json")
    assert {route["bgpsec"] for route in found} == {"valid"}
    assert sum(len(route["secure_path"].split()) for route in found) == 30


@pytest.mark.parametrize("router, separator", [("bird-bgpsec", ":"), ("frr-bgpsec", ".")])
def test_what_other_bgpsec_routers_signed(vectors, router, separator):
    capture, rpki = vectors / f"{router}.pcapng", vectors / f"{router}.rpki.json"
    signed = [route for route in routes(capture, rpki) if route["bgpsec"] != "unsigned"]
    assert [route["bgpsec"] for route in signed] == 21 * ["valid"]
    assert all(separator in route["prefix"] for route in signed)
    assert sum(route["sender_as"] == 64500 for route in signed) == 14

    data = json.loads(rpki.read_text())
    data["bgpsec_keys"] = [key for key in data["bgpsec_keys"] if key["asn"] != 64500]
    without_its_key = routes(capture, write("rpki.json", json.dumps(data)))
    assert sum(route["bgpsec"] == "not-valid" for route in without_its_key) >= 14


def spelt_out(path):
    words = (word.partition("*") for word in path.split())
    return " ".join(each for number, _, count in words for each in int(count or 1) * [number])


@pytest.mark.parametrize("pattern", ["ris.*.gz", "routeviews.*.bz2"])
def test_mrt_as_bgpdump_reads_it(vectors, pattern):
    [file] = vectors.glob(pattern)
    theirs = [line.replace(",", " ").split("|")
              for line in succeed("bgpdump", "-m", file).splitlines()]
    ours = routes(file, write("r.json", '{"roas": []}'))
    assert len(ours) > 1000
    assert [(route["sender"], str(route["sender_as"]), route["prefix"], spelt_out(route["as_path"]))
            for route in ours] == [tuple(line[3:7]) for line in theirs if line[2] == "A"]


def test_a_table_dump_of_several_pieces_as_bgpdump_reads_it():
    def record(subtype, body):
        return struct.pack("!IHHI", 0, 13, subtype, len(body)) + body

    def entry(peer, origin):
        attributes = (bytes.fromhex("40010100 400304 c0000201 40020a0202")
                      + struct.pack("!II", 64496 + peer, origin))
        return struct.pack("!HIH", peer, 0, len(attributes)) + attributes

    peers = b"".join(struct.pack("!BIII", 2, 1, 1 + peer, 64496 + peer) for peer in (0, 1))
    octets = record(1, struct.pack("!IHH", 1, 0, 2) + peers) + b"".join(
        record(2, struct.pack("!IBBHH", n, 24, 10, n, 2) + entry(0, n) + entry(1, n))
        for n in range(1, 15_001))
    assert len(octets) > 1 << 20
    pathlib.Path("rib.bz2").write_bytes(bz2.compress(octets))

    theirs = [tuple(line.split("|")[3:7])
              for line in succeed("bgpdump", "-m", "rib.bz2").splitlines()]
    assert len(theirs) == 30_000
    assert [(route["sender"], str(route["sender_as"]), route["prefix"], route["as_path"])
            for route in routes("rib.bz2", write("r.json", '{"roas": []}'))] == theirs


class Session:
    """The messages of one signed session of ours, to be wrapped in other ways."""

    def __init__(self, folder):
        evidence = run("rfc8206/5.4/migrating-outbound", out=folder).evidence()
        self.rpki = evidence / "rpki.json"
        fields = succeed("tshark", "-r", evidence / "wire.pcapng", "-Y", "bgp", "-T", "fields",
                         "-e", "tcp.stream", "-e", "tcp.srcport", "-e", "tcp.payload")
        lines = [line.split("\t") for line in fields.splitlines()]
        stream = next(line[0] for line in lines if line[2][36:44] == "0104fbfe")
        self.messages = [(port == "179", bytes.fromhex(data))
                         for each, port, data in lines if each == stream]

    def segments(self, size=65000):
        sequence = [2**32 - 100, 7]
        for side, data in self.messages:
            for start in range(0, len(data), size):
                yield side, (sequence[side] + start) % 2**32, data[start:start + size]
            sequence[side] += len(data)


LINKS = {
    "ethernet": (1, lambda kind: bytes(12) + kind),
    "vlan": (1, lambda kind: bytes(12) + b"\x88\xa8\0\1\x81\0\0\2" + kind),
    "cooked": (113, lambda kind: bytes(14) + kind),
    "cooked2": (276, lambda kind: kind + bytes(18)),
    "raw": (101, lambda kind: b""),
}


def pcap(segments, link="ethernet", ipv6=False, port=179):
    number, header = LINKS[link]
    octets = struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, number)
    for side, sequence, data in segments:
        ports = [40000, port]
        tcp = struct.pack("!HHIIBBHHH", ports[side], ports[not side], sequence, 0, 0x50, 0x18,
                          1000, 0, 0) + data
        ends = [bytes(15 if ipv6 else 3) + bytes([1 + each]) for each in (side, not side)]
        ip = (struct.pack("!IHBB", 6 << 28, len(tcp), 6, 1) if ipv6 else
              struct.pack("!BBHIBBH", 0x45, 0, 20 + len(tcp), 0, 1, 6, 0)) + b"".join(ends)
        frame = header(b"\x86\xdd" if ipv6 else b"\x08\0") + ip + tcp
        octets += struct.pack("<IIII", 0, 0, len(frame), len(frame)) + frame
    return octets


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    return Session(tmp_path_factory.mktemp("session"))


def verdicts(session, octets, *flags):
    pathlib.Path("capture").write_bytes(octets)
    return [(route["secure_path"], route["bgpsec"], route["origin"], route["breaches"])
            for route in routes("capture", session.rpki, *flags)
            if route["prefix"] == "203.0.113.0/24" and route["receiver_as"] == 64496]


RIGHT = [("64510 64500*0 64499", "valid", "valid", [])]


@pytest.mark.parametrize("ipv6", [False, True])
@pytest.mark.parametrize("link", LINKS)
def test_any_link_type_and_port(session, link, ipv6):
    assert verdicts(session, pcap(session.segments(), link, ipv6, 1790)) == RIGHT


@pytest.mark.parametrize("compress", [bytes, gzip.compress, bz2.compress])
def test_split_repeated_and_reordered_segments(session, compress):
    parts = list(session.segments(7))
    shuffled = [part for at in range(0, len(parts), 3) for part in 2 * parts[at:at + 3][::-1]]
    assert verdicts(session, compress(pcap(shuffled))) == RIGHT


def test_a_capture_that_starts_late_needs_the_receiver(session):
    late = pcap(list(session.segments(30))[8:])
    pathlib.Path("late").write_bytes(late)
    refusal = pathproof("check", "late", "--rpki", session.rpki)
    assert refusal.returncode == 2 and "--receiver-as" in refusal.stderr
    assert verdicts(session, late, "--receiver-as", 64496) == RIGHT


def test_a_capture_that_is_cut_short_says_so(session):
    assert verdicts(session, pcap(session.segments())[:-5]) == RIGHT
    assert "warning" in pathproof("check", "capture", "--rpki", session.rpki).stderr


def test_the_relation_is_asked_for_and_not_guessed():
    evidence = run("aspa/leak/hairpin").evidence()

    def leak(*flags):
        return next(route for route in routes(evidence / "wire.pcapng", evidence / "rpki.json",
                                              *flags) if route["as_path"] == "64497 64500 64496")
    assert leak()["aspa"] is None and "--relation" in leak()["aspa_reason"]
    assert leak("--relation", "64497:64501=customer")["aspa"] == "invalid"
    assert leak("--relation", "provider")["aspa"] == "valid"


def test_a_typed_path_gets_a_verdict_and_the_deciding_hop():
    words = ["aspa", "64497 64500 64496", "--aspa", "64496=64500", "--aspa", "64500=0", "--from"]
    leak = pathproof(*words, "customer")
    assert leak.returncode == 1 and leak.stdout.startswith("invalid")
    assert "the ASPA of AS 64500 does not list 64497" in leak.stdout
    assert succeed(PROGRAM, *words, "provider").startswith("valid")
