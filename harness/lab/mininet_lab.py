"""Builds Pathproof's network in Mininet, and holds it until the lab ends.

Standard input is a socket. It gives the number of hosts, then a line for each link with
"HOST INTERFACE IPV4 IPV6" for both ends, then an empty line. The answer is one line with the
process id of each host, through which the harness enters that host's network namespace.

This runs inside the lab's own namespaces, and their end removes every host and link.
"""

import os
import signal
import sys
from typing import NamedTuple

from mininet.link import Intf
from mininet.net import Mininet


class Port(NamedTuple):
    host: int
    interface: str
    ipv4: str
    ipv6: str


class BareInterface(Intf):  # type: ignore[misc]
    """Leaves its set-up to the one batch of commands that its host runs later."""

    def config(self, **_: object) -> dict[str, object]:
        return {}


def read_port(words: list[str]) -> Port:
    return Port(int(words[0]), words[1], words[2], words[3])


def read_links() -> list[tuple[Port, Port]]:
    links = []
    while words := sys.stdin.readline().split():
        links.append((read_port(words[:4]), read_port(words[4:])))
    return links


def set_up_commands(ports: list[Port]) -> str:
    commands = ["link set lo up"]
    for port in ports:
        commands += [
            f"address add {port.ipv4} dev {port.interface}",
            f"address add {port.ipv6} dev {port.interface} nodad",
            f"link set {port.interface} up",
        ]
    return "\n".join(commands) + "\n"


def main() -> None:
    host_count = int(sys.stdin.readline())
    links = read_links()

    # Mininet's own initialisation raises kernel limits for the whole machine.
    Mininet.inited = True
    net = Mininet(controller=None, intf=BareInterface, build=False)
    hosts = [net.addHost(f"h{number}", ip=None) for number in range(host_count)]

    ports: list[list[Port]] = [[] for _ in hosts]
    for one, other in links:
        net.addLink(hosts[one.host], hosts[other.host],
                    intfName1=one.interface, intfName2=other.interface)
        ports[one.host].append(one)
        ports[other.host].append(other)

    for host, own in zip(hosts, ports):
        batch = f"/run/pathproof/.{host.name}"
        with open(batch, "w", encoding="ascii") as file:
            file.write(set_up_commands(own))
        host.sendCmd(f"ip -batch {batch}")
    for host in hosts:
        if complaint := host.waitOutput().strip():
            sys.exit(f"{host.name}: {complaint}")

    os.write(sys.stdin.fileno(), " ".join(str(host.pid) for host in hosts).encode() + b"\n")
    signal.pause()


if __name__ == "__main__":
    main()
