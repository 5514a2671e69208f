"""The rates of NIST's BGPsec-IO and SRxCryptoAPI, on four-hop UPDATEs."""
import os
import re
from pathlib import Path

from measure import measure


def installed() -> bool:
    return {"PATHPROOF_TARGET_QUAGGA_SRX", "PATHPROOF_NIST_KEYS"} <= os.environ.keys()


def signatures_a_second(updates: int) -> tuple[float, float]:
    """Signing by CPU time, and verifying by the library's own stopwatch."""
    prefix = Path(os.environ["PATHPROOF_TARGET_QUAGGA_SRX"]).parents[1]
    keys = os.environ["PATHPROOF_NIST_KEYS"]
    routes = ",".join(f'"11.{n >> 8}.{n & 255}.0/24, 65010 65015 65020"' for n in range(updates))
    Path("capi.cfg").write_text(f"""library_conf = "bgpsec_openssl"; key_vault = "{keys}/";
        bgpsec_openssl: {{ library_name = "libSRxBGPSecOpenSSL.so";
                           init_value = "PUB:{keys}/ski-list.txt"; }};""")
    Path("io.cfg").write_text(f"""ski_file = "{keys}/ski-list.txt"; ski_key_loc = "{keys}/";
        preload_eckey = true; mode = "CAPI"; max = 0; capi_cfg = "capi.cfg"; update = ();
        session = ({{ asn = 65000; bgp_ident = "127.0.0.1"; hold_timer = 180; peer_asn = 65005;
            peer_ip = "127.0.0.1"; disconnect = 0; algo_id = 1; signature_generation = "BIO";
            null_signature_mode = "DROP"; update = ({routes}); }});""")

    program = ("env", f"LD_LIBRARY_PATH={prefix}/lib64/srx:{prefix}/lib/srx",
               prefix / "bin/bgpsecio", "-f", "io.cfg")
    signing = measure(*program, "-m", "GEN-B", "-o", "updates.bin")
    [nanoseconds] = re.findall(rf"Valid:\s+=+\s+{updates} updates .* in (\d+) ns",
                               measure(*program).output)
    return 4 * updates / signing.cpu_seconds, 4e9 * updates / int(nanoseconds)
