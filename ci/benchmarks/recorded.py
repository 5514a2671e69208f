"""Large recordings for `check`, and RPKI data that gives their routes verdicts."""
import bz2
import gzip
import json
import os
import struct
from pathlib import Path

from measure import measure


def real_updates() -> bytes:
    """The MRT updates of RIPE RIS and Route Views among the outside vectors; or nothing."""
    folder = os.environ.get("PATHPROOF_VECTORS")
    files = sorted(Path(folder).glob("*.updates.*")) if folder else []
    return b"".join(bz2.decompress(file.read_bytes()) if file.suffix == ".bz2"
                    else gzip.decompress(file.read_bytes()) for file in files)


def rpki_for(mrt: Path) -> str:
    """A ROA for every second prefix, and an ASPA for every second AS, as its paths show it."""
    origins: dict[str, int] = {}
    providers: dict[int, set[int]] = {}
    for cells in (line.split("|") for line in measure("bgpdump", "-m", mrt).output.splitlines()):
        if len(cells) > 6 and cells[2] == "A" and "{" not in cells[6]:
            path = [int(word) for word in cells[6].split()]
            origins.setdefault(cells[5], path[-1])
            for provider, customer in zip(path[1:], path[2:]):
                providers.setdefault(customer, set()).add(provider)
    return json.dumps({
        "roas": [{"asn": origin, "prefix": prefix, "maxLength": int(prefix.split("/")[1])}
                 for prefix, origin in list(origins.items())[::2]],
        "aspas": [{"customer_asid": customer, "providers": sorted(listed)}
                  for customer, listed in list(providers.items())[::2]]})


def update(number: int) -> bytes:
    attributes = bytes.fromhex("40010100 40020a0202 0000fbf1 0000fbf0 400304 c0000201")
    body = struct.pack("!HH", 0, len(attributes)) + attributes + struct.pack("!BBH", 24, 10, number)
    return 16 * b"\xff" + struct.pack("!HB", 19 + len(body), 2) + body


def write_mrt(path: Path, thousands: int) -> None:
    bodies = [struct.pack("!IIHHII", 64497, 64500, 0, 1, 1, 2) + update(n) for n in range(1000)]
    records = b"".join(struct.pack("!IHHI", 0, 16, 4, len(body)) + body for body in bodies)
    path.write_bytes(thousands * records)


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
