"""`check` finds the routes in each kind of file, link and tunnel, or says what it passed over."""
import bz2
import gzip
import lzma
import pathlib
import random
import struct
import subprocess

import pytest

from program import pathproof
from recordings import (INVALID, IPV6, KEEPALIVE, LOCAL, PEER, PEER_TABLE, RPKI, VALID, Checked,
                        add_path, attributes, bgp4mp, bmp, ipv4, mrt, nlri, opening, packets, pcap,
                        peer_up, rib, session, tcp, update)

SESSION = session(update(VALID))
ETHERNET = bytes(12) + b"\x08\0"
LABELS = bytes.fromhex("00010040 00020140")


def udp(port, payload):
    return ipv4(17, struct.pack("!HHHH", 50000, port, 8 + len(payload), 0) + payload)


def ipv6(protocol, payload):
    return struct.pack("!IHBB", 6 << 28, len(payload), protocol, 1) + bytes(32) + payload


def behind(header):
    return lambda packet: bytes.fromhex(header) + packet


def in_ip(protocol, header):
    return lambda packet: ipv4(protocol, bytes.fromhex(header) + packet)


LAYERS = {
    "ppp": (9, behind("ff03 0021")),
    "ppp, compressed": (9, behind("21")),
    "ppp with labels": (50, behind("ff03 0281" + LABELS.hex())),
    "cisco under the ppp type": (50, behind("0f00 0800")),
    "cisco with labels": (104, behind("0f00 8847" + LABELS.hex())),
    "pppoe": (1, behind(12 * "00" + "8864 1100 0001 0000 0021")),
    "frame relay": (107, behind("1841 03cc")),
    "cisco frame relay": (107, behind("1841 0800")),
    "junos": (178, behind("4d474380 0003 030101" + ETHERNET.hex())),
    "junos, incoming": (178, behind("4d474303 02000000")),
    "snap": (1, behind(12 * "00" + "0100 aaaa03 000000 0800")),
    "pseudowire": (219, behind(LABELS.hex() + "00000000" + ETHERNET.hex())),
    "pseudowire, a MAC like IP": (219, behind(LABELS.hex() + "45" + ETHERNET[1:].hex())),
    "gre": (101, in_ip(47, "0000 0800")),
    "gre with options": (101, in_ip(47, "b000 0800" + 12 * "11")),
    "gre with ethernet": (101, in_ip(47, "2000 6558 00000001" + ETHERNET.hex())),
    "gre with labels": (101, in_ip(47, "0000 8847" + LABELS.hex())),
    "erspan 2": (101, in_ip(47, "1000 88be" + 12 * "10" + ETHERNET.hex())),
    "erspan 3": (101, in_ip(47, "1000 22eb" + 15 * "20" + 9 * "01" + ETHERNET.hex())),
    "ip in ip": (101, in_ip(4, "")),
    "authentication header": (101, in_ip(51, "0404" + 22 * "00")),
    "ip in ipv6, with options": (101, lambda packet: ipv6(60, b"\4" + bytes(7) + packet)),
    "vxlan": (101, lambda packet: udp(4789, b"\x08" + bytes(7) + ETHERNET + packet)),
    "geneve": (101, lambda packet: udp(6081, b"\1\0\x65\x58" + bytes(8) + ETHERNET + packet)),
    "labels in udp": (101, lambda packet: udp(6635, LABELS + packet)),
}


@pytest.mark.parametrize("name", LAYERS)
def test_a_link_or_tunnel(name):
    link, wrap = LAYERS[name]
    assert Checked(pcap(map(wrap, SESSION), link)).plain == [VALID]


@pytest.mark.parametrize("form", [{"order": ">"}, {"magic": 0xA1B23C4D}, {"link": 0x14000065},
                                  {"magic": 0xA1B2CD34, "extra": bytes(8)}])
def test_a_form_of_pcap(form):
    assert Checked(pcap(SESSION, **form)).plain == [VALID]


def test_pcapng_with_sections_and_every_kind_of_packet():
    def block(order, kind, layout, *fields, data=b""):
        body = struct.pack(order + layout, *fields) + data + bytes(-len(data) % 4)
        length = struct.pack(order + "I", 12 + len(body))
        return struct.pack(order + "I", kind) + length + body + length

    def section(order, *links):
        return block(order, 0x0A0D0D0A, "IHHq", 0x1A2B3C4D, 1, 0, -1) + b"".join(
            block(order, 1, "HHI", link, 0, 0) for link in links)

    first, second, third = SESSION
    checked = Checked(
        section("<", 147, 101) + block("<", 5, "III", 0, 0, 0)
        + block("<", 6, "IQII", 0, 0, 1, 1, data=b"?")
        + block("<", 2, "HHQII", 1, 0, 0, len(first), len(first), data=first)
        + section(">", 101) + block(">", 3, "I", len(second), data=second)
        + block(">", 6, "IQII", 0, 0, len(third), len(third), data=third))
    assert (checked.column("frame"), checked.column("receiver_as")) == ([4], [64500])
    assert "frame 1: link type 147 is not supported (1 packet passed over)" in checked.errors


def test_every_packet_that_is_passed_over_is_counted():
    others = [udp(53, b"?"), udp(53, b"?"), ipv4(50, bytes(30)), ipv4(6, bytes(30), fragment=9),
              SESSION[2], SESSION[2][:25], tcp(0, 1, b"GET /", ports=(40000, 80))]
    [summary] = Checked(pcap(SESSION + others), "--summary").routes
    assert {each["unit"] for each in summary["passed_over"]} == {"packet"}
    assert sum(each["count"] for each in summary["passed_over"]) == len(others)
    assert sum(not each["harmless"] for each in summary["passed_over"]) == 3


@pytest.mark.parametrize("ports", [(40000, 179), (40000, 8000)])
def test_another_protocol_is_no_breach(ports):
    other = [tcp(0, 0, flags=2, ports=ports), tcp(0, 1, 9 * b"GET / HTTP/1.1\r\n", ports=ports)]
    checked = Checked(pcap(other + session(update(VALID), ports=(40001, 179))))
    assert (checked.status, checked.column("prefix")) == (0, [VALID])
    assert ("144 octets passed over" in checked.errors) == (179 in ports)


def test_garbage_in_a_session_is_a_breach_and_the_rest_is_read():
    checked = Checked(pcap(session(bytes(30), update(VALID))))
    assert (checked.status, checked.column("prefix")) == (1, [VALID])
    assert "BREACH rfc4271-4-well-formed" in checked.errors


def test_what_the_capture_lacks_is_no_breach():
    long = update(*(f"10.0.{n}.0/24" for n in range(100)))
    frames = session(long[:90], long[90:], update(VALID))
    for octets in (pcap(frames[:2] + frames[3:]), pcap(frames[:3] + frames[4:]),
                   pcap(frames, snap=140)):
        checked = Checked(octets)
        assert (checked.status, checked.column("prefix")) == (0, [VALID])
        assert "octets are missing" in checked.errors


def test_a_retransmission_fills_its_hole_megabytes_later():
    frames = session(update(INVALID), *(50 * [200 * KEEPALIVE]), update(VALID))
    noise = [tcp(0, 60_000 * n, bytes(60_000), ports=(1, 2)) for n in range(20)]
    checked = Checked(pcap(frames[:2] + frames[3:] + noise + frames[2:3]))
    assert checked.plain == [INVALID, VALID]


def test_a_later_connection_on_the_same_ports_has_its_own_dialect():
    later = [tcp(0, 76, flags=2), tcp(0, 77, opening(64497, four_octet=False)
                                      + update(INVALID, size="H"))]
    assert Checked(pcap(SESSION + later)).plain == [VALID, INVALID]


def test_each_kind_of_rib_record():
    entry, seven = attributes(), struct.pack("!I", 7)
    old = attributes(size="H")
    sized = struct.pack("!H", len(old)) + old
    checked = Checked(
        PEER_TABLE + rib(10, nlri(IPV6), entry, path_id=seven)
        + rib(6, b"\0\1\1" + nlri(VALID), entry) + rib(12, b"\0\1\1" + nlri(VALID, 8), entry)
        + mrt(12, 2, bytes(4) + nlri(IPV6)[1:] + bytes(10) + b"\x30\1" + bytes(20) + b"\xfb\xf1"
              + sized)
        + mrt(16, 2, struct.pack("!HHHH", 64500, 64497, 0, 1) + LOCAL + PEER + bytes(8)
              + b"\0\1\1\4" + PEER + nlri(INVALID) + sized))
    assert checked.plain == [IPV6, VALID, VALID, IPV6, INVALID]
    assert checked.column("path_id") == [7, None, 8, None, None]
    assert set(checked.column("as_path")) == {"64497 64496"}
    assert set(checked.column("sender_as")) == {64497}


def test_the_bgp_type_of_the_oldest_archives():
    ends = b"\xfb\xf1" + PEER + b"\xfb\xf4" + LOCAL
    checked = Checked(mrt(5, 3, ends[:6] + b"\0\5\0\6") + mrt(5, 7, ends)
                      + mrt(5, 1, ends + update(VALID, size="H")[19:]))
    assert checked.plain == [VALID]
    assert [checked.routes[0][name] for name in ("sender_as", "receiver_as", "as_path")] == [
        64497, 64500, "64497 64496"]
    damaged = Checked(mrt(5, 7, ends) + mrt(5, 1, ends + update(VALID)[19:30]))
    assert damaged.status == 0 and "1 record passed over" in damaged.errors


def test_a_bad_rib_entry_or_record_hides_no_other():
    checked = Checked(PEER_TABLE + rib(2, nlri(VALID), attributes()[:-1], attributes())
                      + rib(3, nlri(VALID), attributes()) + mrt(99, 1, b"?")
                      + rib(2, nlri(INVALID), attributes()[5:]))
    assert checked.column("origin") == ["valid", "invalid"]
    for words in ("1 route passed over", "(multicast)", "type 99", "ORIGIN is missing"):
        assert words in checked.errors


FEED = (bmp(4, b"\0\2\0\1r") + peer_up(add_path(ipv6=3)) + bmp(1, bytes(4))
        + bmp(0, update(IPV6, path_id=5)) + bmp(0, update(VALID, size="H"), flags=0x60)
        + bmp(0, update(VALID, path=(64496,)), flags=0x10)
        + bmp(0, update(VALID, path=(64500, 64496)), flags=0x50)
        + bmp(0, update(VALID), flags=0x80, peer_type=3, number=64500) + bmp(2, b"\4")
        + bmp(0, update(IPV6)))


@pytest.mark.parametrize("size", [0, 7, 1400])
def test_bmp_in_a_file_or_in_segments(size):
    parts = [FEED[at:at + size] for at in range(0, len(FEED), size)] if size else []
    checked = Checked(pcap(packets(*parts, ports=(1, 2))) if size else FEED, "--relation", "peer")
    assert checked.plain == [IPV6, VALID, VALID, VALID, VALID, IPV6]
    assert [(route["view"], route["sender_as"], route["receiver_as"], route["aspa"])
            for route in checked.routes] == [
        ("adj-rib-in-pre", 64497, 64500, "valid"), ("adj-rib-in-post", 64497, 64500, "valid"),
        ("adj-rib-out-pre", 64500, 64497, None), ("adj-rib-out-post", 64500, 64497, "invalid"),
        ("loc-rib", 64500, 64500, None), ("adj-rib-in-pre", 64497, None, "valid")]


@pytest.mark.parametrize("start", [3, 30, 60])
def test_bmp_that_starts_late_is_no_breach(start):
    feed = (peer_up() + 2 * bmp(0, update(VALID)))[start:]
    checked = Checked(pcap(packets(feed, ports=(1, 2))))
    assert (checked.status, checked.column("prefix")) == (0, [VALID, VALID])


@pytest.mark.parametrize("prefixes", [
    ["2001:db8::/32"], ["2a00:1400::/32"], ["2001:610:1::/48"], ["192.0.2.0/32"], [VALID, INVALID]])
def test_bmp_that_leaves_out_the_path_identifiers_of_its_session(prefixes):
    checked = Checked(peer_up(add_path(3, 3)) + bmp(0, update(*prefixes), flags=0x40))
    assert checked.column("prefix") == prefixes and "without ADD-PATH" in checked.errors


def test_bmp_with_a_large_path_identifier():
    assert Checked(peer_up(add_path(3)) + bmp(0, update(VALID, path_id=1 << 31))).plain == [VALID]
    ambiguous = peer_up(add_path(3)) + bmp(0, update(VALID, path_id=0x180A0001))
    assert Checked(ambiguous, "--add-path").plain == [VALID]


@pytest.mark.parametrize("captured", [False, True])
def test_bmp_with_tlvs(captured):
    def tlv(kind, value):
        return struct.pack("!HHH", kind, len(value), 0) + value

    def version_4(*tlvs):
        return b"\4" + bmp(0, b"".join(tlvs))[1:]

    feed = (version_4(tlv(3, 9 * b"global"), tlv(4, update(VALID)), tlv(5, bytes(4)))
            + b"\4" + peer_up(add_path(ipv6=3))[1:] + version_4(tlv(7, update(IPV6, path_id=5)))
            + bmp(0, update(INVALID) + b"\xea\x62\0\2\0\1"))
    assert Checked(pcap(packets(feed, ports=(1, 2))) if captured else feed).plain == [
        VALID, IPV6, INVALID]
    assert "1 BMP message passed over" in Checked(feed + version_4(tlv(3, b"global"))).errors
    assert "1 BMP message passed over" in Checked(bmp(0, update(VALID) + update(IPV6)[:-1])).errors


@pytest.mark.parametrize("first", [bmp(1, bytes(4)), bmp(2, b"\4")])
def test_bmp_may_start_with_statistics_or_a_peer_going_down(first):
    feed = first + bmp(0, update(VALID))
    assert Checked(feed).plain == Checked(pcap(packets(feed, ports=(1, 2)))).plain == [VALID]


@pytest.mark.parametrize("flags", [0, 0x40])
def test_a_monitored_routers_own_as_is_not_part_of_the_path_that_it_received(flags):
    feed = peer_up() + bmp(0, update(VALID, path=(64500, 64497, 64496)), flags)
    checked = Checked(feed, "--relation", "peer")
    assert (checked.column("as_path"), checked.column("aspa")) == (["64497 64496"], ["valid"])
    assert checked.status == 0 and "own AS" in checked.errors


def test_only_a_mirrored_message_is_held_to_the_senders_rules():
    bad = update(VALID, path=(64497, 0))
    checked = Checked(peer_up() + bmp(0, bad) + bmp(6, struct.pack("!HH", 0, len(bad)) + bad))
    assert [len(each) for each in checked.column("breaches")] == [0, 1]
    assert "has no verdict" in checked.errors


def zstd(octets):
    return subprocess.check_output(["zstd", "-cq"], input=octets)


@pytest.mark.parametrize("compress", [gzip.compress, bz2.compress, lzma.compress, zstd])
def test_compression_in_several_streams_and_with_damage(compress):
    first = compress(bgp4mp(update(VALID)))
    assert Checked(first + compress(bgp4mp(update(INVALID)))).plain == [VALID, INVALID]

    noise = bytearray(compress(mrt(11, 0, random.Random(1).randbytes(5000))))
    cut = noise[:-20]
    noise[2000] ^= 1
    for damaged in (cut, noise):
        checked = Checked(first + damaged)
        assert checked.column("prefix") == [VALID] and "damaged or cut short" in checked.errors

    for rpki, status in ((compress(RPKI.read_bytes()), 0), (compress(RPKI.read_bytes())[:-3], 2)):
        pathlib.Path("rpki").write_bytes(rpki)
        assert pathproof("aspa", 1, "--from", "peer", "--rpki", "rpki").returncode == status
