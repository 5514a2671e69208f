"""Builds BGP messages, and the packets and records that carry them."""
import ipaddress
import json
import pathlib
import struct

from program import TESTS, pathproof

CASES = TESTS / "data/cases/recordings"
RPKI = CASES / "rpki.json"
# With the path 64497 64496.
VALID, INVALID, IPV6 = "203.0.113.0/24", "198.51.100.0/24", "2001:db8:1::/48"
PEER, LOCAL = bytes([192, 0, 2, 1]), bytes([192, 0, 2, 2])


class Checked:
    """What `check --json` says of a file, or of these octets."""

    def __init__(self, recording, *flags, **options):
        if isinstance(recording, bytes):
            pathlib.Path("recording").write_bytes(recording)
            recording = "recording"
        done = pathproof("check", recording, "--rpki", RPKI, "--json", *flags, **options)
        self.status, self.errors = done.returncode, done.stderr
        self.routes = [json.loads(line) for line in done.stdout.splitlines()]

    def column(self, name):
        return [route.get(name) for route in self.routes]

    @property
    def plain(self):
        """The prefixes, where there is no breach and no warning."""
        assert self.errors == "" and not any(self.column("breaches"))
        return self.column("prefix")


def message(kind, body=b""):
    return 16 * b"\xff" + struct.pack("!HB", 19 + len(body), kind) + body


KEEPALIVE = message(4)


def opening(number, *capabilities, four_octet=True):
    offers = [(1, b"\0\1\0\1"), (1, b"\0\2\0\1"), *capabilities]
    offers += [(65, struct.pack("!I", number))] if four_octet else []
    octets = b"".join(bytes([code, len(value)]) + value for code, value in offers)
    return message(1, struct.pack("!BHHIBBB", 4, number, 90, number, len(octets) + 2, 2,
                                  len(octets)) + octets)


def add_path(ipv4=0, ipv6=0):
    """1 is receive, 2 send."""
    return 69, b"".join(struct.pack("!HBB", afi, 1, mode)
                        for afi, mode in ((1, ipv4), (2, ipv6)) if mode)


def attribute(flags, kind, value):
    return struct.pack("!BBH", flags | 0x10, kind, len(value)) + value


LOCAL_PREF = attribute(0x40, 5, struct.pack("!I", 100))


def segment(ases, kind=2, size="I"):
    return struct.pack(f"!BB{len(ases)}{size}", kind, len(ases), *ases)


def attributes(path=(64497, 64496), size="I"):
    octets = path if isinstance(path, bytes) else segment(path, size=size)
    return attribute(0x40, 1, b"\0") + attribute(0x40, 2, octets) + attribute(0x40, 3, PEER)


def nlri(prefix, path_id=None):
    network = ipaddress.ip_network(prefix)
    return ((b"" if path_id is None else struct.pack("!I", path_id)) + bytes([network.prefixlen])
            + network.network_address.packed[:(network.prefixlen + 7) // 8])


def update(*prefixes, path_id=None, more=b"", **path):
    ipv4, ipv6 = (b"".join(nlri(each, path_id) for each in prefixes if mark in each)
                  for mark in ".:")
    octets = attributes(**path) + more
    if ipv6:
        octets += attribute(0x80, 14, b"\0\2\1\x10" + bytes(17) + ipv6)
    return message(2, struct.pack("!HH", 0, len(octets)) + octets + ipv4)


def ipv4(protocol, payload, ends=PEER + LOCAL, fragment=0):
    return struct.pack("!BBHHHBBH", 0x45, 0, 20 + len(payload), 0, fragment, 1, protocol,
                       0) + ends + payload


def tcp(side, sequence, data=b"", flags=0x18, ports=(40000, 179), acknowledged=0):
    header = struct.pack("!HHIIBBHHH", ports[side], ports[not side], sequence, acknowledged, 0x50,
                         flags, 1000, 0, 0)
    return ipv4(6, header + data, LOCAL + PEER if side else PEER + LOCAL)


def packets(*turns, **options):
    """A turn is what the peer sends, or (1, what the other end sends)."""
    sequence, built = [1000, 5000], []
    for turn in turns:
        side, data = turn if isinstance(turn, tuple) else (0, turn)
        built.append(tcp(side, sequence[side], data, **options))
        sequence[side] += len(data)
    return built


def session(*turns, offers=(), answers=(), **options):
    return packets(opening(64497, *offers), (1, opening(64500, *answers)), *turns, **options)


def pcap(frames, link=101, order="<", magic=0xA1B2C3D4, snap=1 << 18, extra=b""):
    return struct.pack(order + "IHHiIII", magic, 2, 4, 0, 0, snap, link) + b"".join(
        struct.pack(order + "IIII", 1, 0, len(frame[:snap]), len(frame)) + extra + frame[:snap]
        for frame in frames)


def mrt(kind, subtype, body):
    return struct.pack("!IHHI", 0, kind, subtype, len(body)) + body


def bgp4mp(data, subtype=4, ases=(64497, 64500)):
    return mrt(16, subtype, struct.pack("!IIHH", *ases, 0, 1) + PEER + LOCAL + data)


PEER_TABLE = mrt(13, 1, struct.pack("!IHHBI", 1, 0, 1, 2, 1) + PEER + struct.pack("!I", 64497))


def rib(subtype, key, *entries, path_id=b""):
    return mrt(13, subtype, bytes(4) + key + struct.pack("!H", len(entries)) + b"".join(
        bytes(6) + path_id + struct.pack("!H", len(each)) + each for each in entries))


def bmp(kind, body, flags=0, peer_type=0, number=64497):
    if kind not in (4, 5):
        body = (bytes([peer_type, flags]) + bytes(20) + PEER + struct.pack("!I", number)
                + bytes(12) + body)
    return struct.pack("!BIB", 3, 6 + len(body), kind) + body


def peer_up(*capabilities):
    return bmp(3, bytes(12) + LOCAL + struct.pack("!HH", 179, 40000)
               + opening(64500, *capabilities) + opening(64497, *capabilities))
