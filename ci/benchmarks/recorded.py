"""Large recordings for `check`, and RPKI data that gives their routes verdicts."""
import bz2
import gzip
import ipaddress
import json
import os
import struct
from pathlib import Path

from measure import measure

Routes = list[tuple[str, list[int]]]


def real_updates() -> bytes:
    """The MRT updates of RIPE RIS and Route Views among the outside vectors; or nothing."""
    folder = os.environ.get("PATHPROOF_VECTORS")
    files = sorted(Path(folder).glob("*.updates.*")) if folder else []
    return b"".join(bz2.decompress(file.read_bytes()) if file.suffix == ".bz2"
                    else gzip.decompress(file.read_bytes()) for file in files)


def routes_in(mrt: Path) -> Routes:
    """The announced routes with no AS_SET."""
    lines = (line.split("|") for line in measure("bgpdump", "-m", mrt).output.splitlines())
    return [(cells[5], [int(word) for word in cells[6].split()]) for cells in lines
            if len(cells) > 6 and cells[2] == "A" and "{" not in cells[6]]


def rpki_for(routes: Routes, more_roas: int = 0) -> str:
    """A ROA for every second prefix, and an ASPA for every second AS, as the paths show them.
    The further ROAs have the members that rpki-client writes."""
    origins: dict[str, int] = {}
    providers: dict[int, set[int]] = {}
    for prefix, path in routes:
        origins.setdefault(prefix, path[-1])
        for provider, customer in zip(path[1:], path[2:]):
            providers.setdefault(customer, set()).add(provider)

    roas = [{"asn": origin, "prefix": prefix, "maxLength": int(prefix.split("/")[1])}
            for prefix, origin in list(origins.items())[::2]]
    roas += [{"asn": 1 + n % 100_000, "prefix": f"{ipaddress.IPv4Address(n << 12)}/24",
              "maxLength": 24, "ta": "ripe", "expires": 2_000_000_000} for n in range(more_roas)]
    return json.dumps({
        "roas": roas,
        "aspas": [{"customer_asid": customer, "providers": sorted(listed)}
                  for customer, listed in list(providers.items())[::2]]})


def mrt_record(kind: int, subtype: int, body: bytes) -> bytes:
    return struct.pack("!IHHI", 0, kind, subtype, len(body)) + body


def table_dump(routes: Routes, peers: int) -> bytes:
    """Each prefix from each peer, which takes the place of the first AS on one of its paths."""
    def entry(peer: int, path: list[int]) -> bytes:
        ases = struct.pack(f"!BB{len(path)}I", 2, len(path), 64512 + peer, *path[1:])
        attributes = (bytes.fromhex("40010100 400304 c0000201 c00808 fbf00001 fbf00002")
                      + struct.pack("!BBH", 0x50, 2, len(ases)) + ases)
        return struct.pack("!HIH", peer, 0, len(attributes)) + attributes

    paths: dict[str, list[list[int]]] = {}
    for prefix, path in routes:
        paths.setdefault(prefix, []).append(path)
    records = [mrt_record(13, 1, struct.pack("!IHH", 1, 0, peers) + b"".join(
        struct.pack("!BIII", 2, 1, 0xC0000201 + peer, 64512 + peer) for peer in range(peers)))]
    for prefix, known in paths.items():
        network = ipaddress.ip_network(prefix)
        body = (struct.pack("!IB", len(records), network.prefixlen)
                + network.network_address.packed[:(network.prefixlen + 7) // 8]
                + struct.pack("!H", peers)
                + b"".join(entry(peer, known[peer % len(known)]) for peer in range(peers)))
        records.append(mrt_record(13, 2 if network.version == 4 else 4, body))
    return b"".join(records)


def update(number: int) -> bytes:
    attributes = bytes.fromhex("40010100 40020a0202 0000fbf1 0000fbf0 400304 c0000201")
    body = struct.pack("!HH", 0, len(attributes)) + attributes + struct.pack("!BBH", 24, 10, number)
    return 16 * b"\xff" + struct.pack("!HB", 19 + len(body), 2) + body


def write_mrt(path: Path, thousands: int) -> None:
    bodies = [struct.pack("!IIHHII", 64497, 64500, 0, 1, 1, 2) + update(n) for n in range(1000)]
    path.write_bytes(thousands * b"".join(mrt_record(16, 4, body) for body in bodies))


def write_capture(path: Path, thousands: int) -> None:
    """A connection for each hundred UPDATEs, which ends before the next starts."""
    def packet(port: int, sequence: int, flags: int, data: bytes = b"") -> bytes:
        tcp = struct.pack("!HHIIBBHI", port, 179, sequence, 0, 0x50, flags, 1000, 0) + data
        ip = struct.pack("!BBHIBBHII", 0x45, 0, 20 + len(tcp), 0, 1, 6, 0, 1, 2) + tcp
        return struct.pack("<IIII", 1, 0, len(ip), len(ip)) + ip

    syn, push, reset = 0x02, 0x08, 0x04
    data = b"".join(update(n) for n in range(20))
    with path.open("wb") as file:
        file.write(struct.pack("<IHHiIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 101))
        for port in range(1024, 1024 + 10 * thousands):
            file.write(packet(port, 0, syn))
            file.writelines(packet(port, 1 + n * len(data), push, data) for n in range(5))
            file.write(packet(port, 1 + 5 * len(data), reset))
