"""Small recordings and RPKI files that were once read wrongly."""
import pytest

from program import pathproof, write
from recordings import CASES, INVALID, IPV6, VALID, Checked

CONTROL = [(VALID, "64497 64496", "valid")]
BOTH = CONTROL + [(INVALID, "64497 64496", "invalid")]


def verdicts(checked):
    assert not any(checked.column("breaches")) and "BREACH" not in checked.errors
    return sorted(((route["prefix"], route["as_path"], route["origin"])
                   for route in checked.routes), reverse=True)


@pytest.mark.parametrize("words, routes", {
    "control.pcap": CONTROL,
    "add-path-ipv6-only.pcap": BOTH,
    "add-path-second-entry.pcap": [(IPV6, "64497 64496", "not-found")],
    "add-path-late-start.pcap --add-path": CONTROL,
    "late-start.pcap --relation customer": CONTROL,
    "one-open-two-octet.pcap": CONTROL,
    "dynamic-capability.pcap": CONTROL,
    "bmp.pcap": CONTROL,
    "mpls.pcap": BOTH,
    "two-link-types.pcapng": BOTH,
    "rib-add-path.mrt": BOTH,
    "table-dump-v1.mrt": CONTROL,
    "hdlc.pcap": CONTROL,
    "control.pcap.zst": CONTROL,
}.items())
def test_it_is_read_with_no_warning(words, routes):
    name, *flags = words.split()
    checked = Checked(CASES / name, *flags)
    assert (verdicts(checked), checked.errors) == (routes, "")
    assert checked.status == (1 if routes == BOTH else 0)


@pytest.mark.parametrize("name, routes, warning", [
    ("add-path-late-start.pcap", CONTROL, "give --add-path"),
    ("data-on-syn.pcap", CONTROL, "the same sequence numbers"),
    ("vpn.pcap", [], "another family than IPv4 or IPv6 unicast (1 UPDATE passed over)")])
def test_it_is_read_with_a_warning(name, routes, warning):
    checked = Checked(CASES / name)
    assert (verdicts(checked), checked.status) == (routes, 0)
    assert warning in checked.errors


@pytest.mark.parametrize("name", ["control.pcap", "control.pcap.zst", "table-dump-v1.mrt"])
def test_standard_input(name):
    with open(CASES / name, "rb") as file:
        assert verdicts(Checked("-", stdin=file)) == CONTROL


def test_a_path_with_as_zero_is_shown():
    checked = Checked(CASES / "as-zero.pcap")
    [route] = checked.routes
    assert (checked.status, route["as_path"]) == (1, "64497 0")
    assert [each["requirement"] for each in route["breaches"]] == ["rfc7607-2-never-send"]


@pytest.mark.parametrize("name, verdict", [
    ("rpki-client-8.4.json", "valid"), ("fort-keys.json", "unknown"), ("roas.csv", "unknown"),
    ("rpki.json.gz", "valid"), ("aspa-with-and-without-afi.json", "valid")])
def test_an_rpki_file(name, verdict):
    done = pathproof("aspa", 64497, 64496, "--from", "customer", "--rpki", CASES / name)
    assert (done.returncode, done.stdout.partition(":")[0]) == (0, verdict)
    assert pathproof("lint", CASES / name).returncode == 0


def test_several_rpki_files_are_a_union():
    roas = write("more.csv", f"ASN,IP Prefix,Max Length,Trust Anchor\nAS64496,{INVALID},24,x\n")
    aspas = write("more.json", '{"aspa": {"64496": [64499]}}')
    checked = Checked(CASES / "mpls.pcap", "--rpki", roas, "--rpki", aspas, "--relation", "peer")
    assert checked.column("origin") == checked.column("aspa") == ["valid", "valid"]
