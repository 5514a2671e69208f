"""What `check` concludes of a session, what it leaves open, and how it sums a file up."""
import bz2
import pathlib
import struct
import subprocess

import pytest

from program import PROGRAM, pathproof
from recordings import (INVALID, IPV6, LOCAL_PREF, PEER_TABLE, RPKI, VALID, Checked, add_path,
                        attribute, attributes, bgp4mp, message, nlri, opening, packets, pcap, rib,
                        segment, session, update)


@pytest.mark.parametrize("offer, answer, path_id", [
    (2, 1, 9), (3, 3, 9), (1, 2, None), (2, 2, None), (3, 0, None), (7, 3, None)])
def test_add_path_goes_by_direction(offer, answer, path_id):
    checked = Checked(pcap(session(update(VALID, path_id=path_id), offers=[add_path(offer)],
                                   answers=[add_path(answer)])))
    assert (checked.plain, checked.column("path_id")) == ([VALID], [path_id])


@pytest.mark.parametrize("form, option", [
    ({"path_id": 1}, "--add-path"), ({"path_id": 0x01020304}, "--add-path"),
    ({"size": "H"}, "--two-octet"),
    ({"path_id": 2, "size": "H"}, "--add-path and give --two-octet")])
@pytest.mark.parametrize("prefix", [VALID, IPV6, "10.0.1.0/24"])
def test_an_unknown_dialect_is_no_breach_and_names_its_option(prefix, form, option):
    octets = pcap(packets(update(prefix, **form)))
    checked = Checked(octets)
    assert (checked.status, checked.column("prefix")) == (0, [prefix])
    assert f"give {option} " in checked.errors
    assert Checked(octets, *option.split(" and give ")).plain == [prefix]


@pytest.mark.parametrize("sequence, members, text", [
    ((64497, 64496), (64499,), "64497 64496 {64499}"),
    ((65001, 65002, 65003), (65004, 65005), "65001 65002 65003 {65004 65005}")])
def test_two_octet_ases_that_also_fit_four_octets_name_the_option(sequence, members, text):
    aggregate = segment(sequence, size="H") + segment(members, kind=1, size="H")
    checked = Checked(pcap(packets(update(VALID, path=aggregate))))
    assert checked.column("as_path") == [text] and "--two-octet" in checked.errors


def test_four_octet_ases_that_only_start_like_two_octet_ones_are_read_as_they_stand():
    checked = Checked(pcap(packets(update(VALID, path=(4200000001, 0x0207, 4200000003)))))
    assert (checked.plain, checked.column("as_path")) == ([VALID], ["4200000001 519 4200000003"])


def test_add_path_may_be_given_for_one_family():
    octets = pcap(packets(update(VALID, path_id=1), update(IPV6)))
    assert "give --add-path=ipv4" in Checked(octets, "--add-path").errors
    assert Checked(octets, "--add-path=ipv4").plain == [VALID, IPV6]


def test_a_default_route_among_others_is_read_as_it_stands():
    prefixes = ["0.0.0.0/0", "10.1.0.0/16", VALID]
    checked = Checked(pcap(packets(update(*prefixes))))
    assert checked.column("prefix") == prefixes and "--add-path" in checked.errors
    assert Checked("recording", "--add-path=none").plain == prefixes


def test_a_dialect_that_the_opens_rule_out_is_a_breach():
    for form in ({"path_id": 1}, {"size": "H"}):
        assert Checked(pcap(session(update(VALID, **form)))).status == 1
    assert Checked(pcap(packets(opening(64497), update(VALID, path_id=1)))).status == 1


def test_what_is_wrong_in_every_dialect_is_a_breach():
    checked = Checked(pcap(packets(update(VALID, path=(64497, 0)))))
    assert (checked.status, checked.column("as_path")) == (1, ["64497 0"])
    unknown = update(VALID, path_id=1, more=attribute(0x40, 99, b""))
    assert "attribute 99 is marked well-known" in Checked(pcap(packets(unknown))).errors


def test_a_record_of_the_wrong_subtype_is_the_recorders_fault():
    checked = Checked(bgp4mp(update(VALID, size="H")))
    assert (checked.status, checked.column("as_path")) == (0, ["64497 64496"])
    assert "with two-octet ASes, though its recorder says otherwise" in checked.errors


@pytest.mark.parametrize("more, announced, cause", [
    (attribute(0x40, 14, b"\0\2\1\x10" + bytes(17)), b"", "attribute 14: its flags are 0x50"),
    (attribute(0x80, 14, b"\0\2\1\5" + bytes(6)), b"", "the next hop has 5 octets"),
    (attribute(0x80, 15, b"\0\2\1" + bytes(4) + b"\x81"), b"", "prefix has length 129"),
    (b"", bytes(4) + b"\x21", "prefix has length 33")])
def test_a_breach_is_named_by_the_reading_that_gets_furthest(more, announced, cause):
    withdrawn, octets = nlri(VALID, path_id=200), attributes() + more
    body = b"".join(struct.pack("!H", len(each)) + each for each in (withdrawn, octets))
    checked = Checked(pcap(packets(message(2, body + announced))))
    assert checked.status == 1 and cause in checked.errors


def test_another_flaw_does_not_hide_the_size_of_an_as():
    flawed = update(VALID, size="H").replace(b"\x50\1\0\1\0", b"\x50\1\0\1\7")
    [route] = Checked(pcap(packets(flawed))).routes
    assert (route["as_path"], route["breaches"][0]["text"]) == (
        "64497 64496", "attribute 1: ORIGIN is 7")


def test_mrt_forgets_the_opens_of_a_session_that_ended():
    opens = bgp4mp(opening(64497, add_path(3))) + bgp4mp(opening(64500, add_path(3)), 7)
    ended = bgp4mp(struct.pack("!HH", 6, 1), 5)
    checked = Checked(opens + bgp4mp(update(VALID, path_id=1)) + ended + bgp4mp(update(INVALID))
                      + bgp4mp(update(VALID, path_id=2), 9))
    assert (checked.plain, checked.column("path_id")) == ([VALID, INVALID, VALID], [1, None, 2])


@pytest.mark.parametrize("kind, capability", [(6, 67), (128, 128)])
def test_another_type_of_message_needs_its_capability(kind, capability):
    offers, turns = [(capability, b"")], (message(kind, bytes(4)), update(VALID))
    assert Checked(pcap(session(*turns, offers=offers, answers=offers))).plain == [VALID]
    assert Checked(pcap(packets(*turns))).plain == [VALID]
    assert f"has type {kind}" in Checked(pcap(session(*turns, offers=offers))).errors


def test_a_long_message_needs_only_the_receivers_capability():
    long, extended = update(*(f"10.{n >> 8}.{n & 255}.0/24" for n in range(1100))), [(6, b"")]
    assert len(Checked(pcap(session(long, answers=extended))).plain) == 1100
    assert len(Checked(pcap(packets(opening(64497), long))).plain) == 1100
    assert Checked(pcap(session(long, offers=extended))).status == 1
    assert Checked(pcap(packets((1, opening(64500)), long))).status == 1


def test_a_confederation_is_no_breach_but_a_leaked_member_is():
    def checked(member, *flags):
        path = segment([member], kind=3) + segment([64496])
        return Checked(pcap(session(update(VALID, path=path, more=LOCAL_PREF))), *flags)
    assert checked(64497).status == 0 and "give --confederation" in checked(64497).errors
    assert checked(64497, "--confederation").plain == [VALID]
    assert checked(65001).status == 1


def test_local_pref_is_a_breach_only_between_ases_that_are_known_to_differ():
    sent = update(VALID, path=(64496,), more=LOCAL_PREF)
    checked = Checked(pcap(packets(opening(64497), sent)), "--relation", "customer")
    assert (checked.plain, checked.column("aspa")) == ([VALID], [None])
    assert Checked(pcap(session(sent))).status == 1


def test_relations_from_a_caida_file():
    def aspa(recording, lines, *flags):
        pathlib.Path("rel.bz2").write_bytes(bz2.compress(b"# a remark\n" + lines))
        return Checked(recording, "--caida", "rel.bz2", *flags).column("aspa")

    leak = (64497, 64498, 64496)  # The ASPA of 64496 lists only 64497.
    updates = bgp4mp(update(VALID, path=leak))
    assert aspa(updates, b"64500|64497|-1|bgp\n") == aspa(updates, b"64497|64500|0") == ["invalid"]
    assert aspa(updates, b"64497|64500|-1\n") == ["unknown"]
    assert aspa(updates, b"64500|64497|-1\n", "--relation", "provider") == ["unknown"]

    dump = PEER_TABLE + rib(2, nlri(VALID), attributes(leak), attributes((64497, 64497)))
    assert aspa(dump, b"64497|64498|-1\n") == ["invalid", "valid"]
    assert aspa(dump, b"64498|64497|-1\n") == ["valid", "valid"]
    assert aspa(dump, b"1|2|0\n") == [None, "valid"]
    assert aspa(dump, b"1|2|3\n") == []
    assert "rel.bz2:2:1: error: expected" in Checked(dump, "--caida", "rel.bz2").errors


@pytest.mark.parametrize("relation, neighbour, verdict", [
    ("customer", 64497, "valid"), ("customer", 64499, "invalid"), ("route-server", 64499, "valid")])
def test_aspa_checks_the_neighbour(relation, neighbour, verdict):
    done = pathproof("aspa", 64497, 64496, "--from", relation, "--neighbour", neighbour,
                     "--rpki", RPKI)
    assert done.stdout.startswith(verdict)


MIXED = (bgp4mp(update(VALID, INVALID))
         + bgp4mp(update(VALID, IPV6, path=(64498, 64496)), ases=(64498, 64500)))


def test_a_caida_file_with_no_relation_is_refused():
    pathlib.Path("relations").write_text("# a download that failed\n")
    checked = Checked(bgp4mp(update(VALID)), "--caida", "relations")
    assert checked.status == 2 and "no relation" in checked.errors


@pytest.mark.parametrize("flags", [[], ["--json"], ["--json", "--summary"]])
def test_output_that_cannot_be_written_is_an_error(flags):
    with open("/dev/full", "w") as full:
        done = subprocess.run([PROGRAM, "check", "-", "--rpki", RPKI, *flags], stdout=full,
                              input=bgp4mp(update(VALID)), stderr=subprocess.PIPE)
    assert done.returncode == 2 and b"cannot write" in done.stderr


def test_only_what_is_bad_can_be_listed():
    checked = Checked(MIXED, "--relation", "customer", "--only-bad")
    assert checked.plain == [INVALID, VALID, IPV6]


def test_the_summary_counts_by_verdict_sender_and_hop():
    [summary] = Checked(MIXED, "--relation", "customer", "--summary").routes
    assert summary["origin"] == {"valid": 2, "invalid": 1, "not-found": 1}
    assert [(each["sender_as"], each["routes"], each["aspa_invalid"], each["origin_invalid"])
            for each in summary["senders"]] == [(64498, 2, 2, 0), (64497, 2, 0, 1)]
    assert summary["invalid_hops"] == [{"as": 64496, "unlisted": 64498, "routes": 2}]

    done = pathproof("check", "recording", "--rpki", RPKI, "--relation", "customer", "--summary",
                     "--progress")
    assert "2 routes: the ASPA of AS 64496 does not list 64498" in done.stdout
    assert "frame" not in done.stdout and "4 routes in 2 messages" in done.stdout
    assert (done.returncode, done.stderr) == (1, "read 100%; 4 routes\n")


def test_the_order_is_the_files_on_any_number_of_threads():
    prefixes = [f"10.{n >> 8}.{n & 255}.0/24" for n in range(5000)]
    octets = b"".join(bgp4mp(update(each)) for each in prefixes)
    assert Checked(octets, "-j", 1).plain == Checked(octets, "-j", 5).plain == prefixes
