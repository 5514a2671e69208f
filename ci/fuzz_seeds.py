"""Makes a corpus for each fuzzer from a run's evidence. usage: fuzz_seeds.py RUN CORPUS"""
import bz2
import gzip
import hashlib
import lzma
import struct
import subprocess
import sys
from pathlib import Path

PATHS = ["64510 64500*0 AS1.10", "(65001 65002) [3] 64500*3, {1 2}", "2001:db8::/32", "10.0.0.0/8"]
CASES = Path(__file__).resolve().parent / "tests/data/cases/recordings"
TEXTS = [b"# CAIDA\n1|2|-1|bgp\n2|3|0\n", b'{"aspa": {"1": [2, 3]}}']
# From Ethernet to the inner IP header: GRE with a key, VXLAN, and PPPoE with a label.
OUTER_IP = "0800 4500 0000 00000000 01{} 0000 00000001 00000002"
TUNNELS = [OUTER_IP.format("2f") + "2000 0800 00000001",
           OUTER_IP.format("11") + "0001 12b5 00000000 08" + 19 * "00" + "0800",
           "8864 1100 0001 0000 0281 00001140"]


def tunnelled(message: bytes, tunnel: str) -> bytes:
    """A pcap file of one segment."""
    frame = (bytes(12) + bytes.fromhex(tunnel + OUTER_IP.format("06")[4:])
             + struct.pack("!HHIIBBHI", 1, 179, 0, 0, 0x50, 0x18, 0, 0) + message)
    return struct.pack("<IHHiIIIQII", 0xA1B2C3D4, 2, 4, 0, 0, 0, 1, 1, len(frame), 0) + frame


def bmp_messages(message: bytes) -> list[bytes]:
    """In Route Monitoring of both versions, Peer Up and Route Mirroring (RFC 7854)."""
    bodies = {(3, 0): message, (4, 0): struct.pack("!HHH", 4, len(message), 0) + message,
              (3, 3): bytes(20) + 2 * message,
              (3, 6): struct.pack("!HH", 0, len(message)) + message}
    return [struct.pack("!BIB", version, 48 + len(body), kind) + bytes(42) + body
            for (version, kind), body in bodies.items()]


def mrt_records(message: bytes) -> list[bytes]:
    """As BGP4MP_MESSAGE_AS4, BGP_UPDATE, and a TABLE_DUMP_V2 entry (RFC 6396)."""
    def record(kind: int, subtype: int, body: bytes) -> bytes:
        return struct.pack("!IHHI", 0, kind, subtype, len(body)) + body

    peers = record(13, 1, struct.pack("!IHHBIII", 1, 0, 1, 2, 1, 1, 64496))
    entry = struct.pack("!IB3sHHIH", 0, 24, b"\xc0\0\2", 1, 0, 0, len(message[23:])) + message[23:]
    return [record(16, 4, struct.pack("!IIHHII", 64496, 64500, 0, 1, 1, 2) + message),
            record(5, 1, struct.pack("!HIHI", 64496, 1, 64500, 2) + message[19:]),
            peers + record(13, 2, entry)]


def main(run: Path, corpus: Path) -> None:
    def add(fuzzer: str, seed: bytes) -> None:
        (corpus / fuzzer).mkdir(parents=True, exist_ok=True)
        (corpus / fuzzer / hashlib.sha1(seed).hexdigest()).write_bytes(seed)

    captures = sorted(run.rglob("wire.pcapng"))
    for capture in captures:
        add("capture", capture.read_bytes())
        add("check", capture.read_bytes())
    for pattern, fuzzers in (("*.pcap*", "capture check"), ("*.mrt", "mrt check"),
                             ("*.json", "rpki"), ("*.csv", "rpki"), ("*.zst", "unpack")):
        for file in CASES.glob(pattern):
            for fuzzer in fuzzers.split():
                add(fuzzer, file.read_bytes())
    for text in TEXTS:
        add("rpki", text)
        for packed in (gzip.compress(text), bz2.compress(text), lzma.compress(text)):
            add("unpack", packed)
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
        if len(payload) > 4096:
            continue
        for fuzzer, seeds in (("mrt", mrt_records(payload)), ("bmp", bmp_messages(payload)),
                              ("capture", [tunnelled(payload, each) for each in TUNNELS])):
            for seed in seeds:
                add(fuzzer, seed)
                add("check", seed)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
