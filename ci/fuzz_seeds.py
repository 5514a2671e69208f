"""Makes a corpus for each fuzzer from a run's evidence. usage: fuzz_seeds.py RUN CORPUS"""
import hashlib
import struct
import subprocess
import sys
from pathlib import Path

PATHS = ["64510 64500*0 AS1.10", "(65001 65002) [3] 64500*3, {1 2}", "2001:db8::/32", "10.0.0.0/8"]


def mrt_records(message: bytes) -> list[bytes]:
    """As BGP4MP_MESSAGE_AS4, and its attributes as a TABLE_DUMP_V2 entry (RFC 6396)."""
    def record(kind: int, subtype: int, body: bytes) -> bytes:
        return struct.pack("!IHHI", 0, kind, subtype, len(body)) + body

    peers = record(13, 1, struct.pack("!IHHBIII", 1, 0, 1, 2, 1, 1, 64496))
    entry = struct.pack("!IB3sHHIH", 0, 24, b"\xc0\0\2", 1, 0, 0, len(message[23:])) + message[23:]
    return [record(16, 4, struct.pack("!IIHHII", 64496, 64500, 0, 1, 1, 2) + message),
            peers + record(13, 2, entry)]


def main(run: Path, corpus: Path) -> None:
    def add(fuzzer: str, seed: bytes) -> None:
        (corpus / fuzzer).mkdir(parents=True, exist_ok=True)
        (corpus / fuzzer / hashlib.sha1(seed).hexdigest()).write_bytes(seed)

    captures = sorted(run.rglob("wire.pcapng"))
    for capture in captures:
        add("capture", capture.read_bytes())
    for path in PATHS:
        add("path", path.encode())

    merged = subprocess.check_output(["mergecap", "-a", "-w", "-", *captures])
    payloads = subprocess.check_output(["tshark", "-r", "-", "-T", "fields", "-e", "tcp.payload"],
                                       input=merged)
    for payload in {bytes.fromhex(line.decode()) for line in payloads.split()}:
        if not payload.startswith(b"\xff"):
            add("rtr", payload)
            continue
        add("bgp", b"\0" + payload)
        for seed in mrt_records(payload):
            add("mrt", seed)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
