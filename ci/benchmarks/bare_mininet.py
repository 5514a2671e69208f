"""Starts and stops the topology of aspa/leak/hairpin in Mininet, and does nothing else."""
from mininet.net import Mininet

Mininet.inited = True  # Its own initialisation raises kernel limits for the whole machine.
net = Mininet(controller=None)
hosts = [net.addHost(f"h{number}") for number in range(5)]
for one, other in ((0, 1), (2, 1), (2, 3), (3, 4)):
    net.addLink(hosts[one], hosts[other])
net.start()
net.stop()
