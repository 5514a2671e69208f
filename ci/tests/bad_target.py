"""A target that misbehaves. usage: bad_target.py MODE AS FIFO "ADDRESS:PORT ..."

It writes to the FIFO once it runs, and every process of it keeps the FIFO open: a reader sees the
end of the file only when all are gone.
"""
import os
import signal
import socket
import struct
import sys
import threading

mode, own_as, fifo, endpoints = sys.argv[1:]


def message(kind, body=b""):
    return 16 * b"\xff" + struct.pack("!HB", 19 + len(body), kind) + body


def update(nlri):
    attributes = (bytes.fromhex("40010100 4002060201") + struct.pack("!I", int(own_as))
                  + bytes.fromhex("400304 c0000201"))
    return message(2, struct.pack("!HH", 0, len(attributes)) + attributes + nlri)


def greeting():
    capabilities = bytes.fromhex("010400010001 4104") + struct.pack("!I", int(own_as))
    return message(1, struct.pack("!BHHIBBB", 4, int(own_as), 90, 1, len(capabilities) + 2, 2,
                                  len(capabilities)) + capabilities) + message(4)


def serve(listener):
    peer = listener.accept()[0]
    if mode == "garbage":
        peer.sendall(bytes(range(256)))
    elif mode == "trickle":
        peer.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for octet in greeting():
            peer.sendall(bytes([octet]))
    elif mode != "hang":
        peer.sendall(greeting())

    while mode == "flood":
        peer.sendall(1000 * update(bytes([24, 192, 0, 2])))
    while mode == "crash":
        if bytes([24, 192, 0, 2]) in peer.recv(4096):
            os.abort()
    signal.pause()


print("bad target:", mode, "<script>alert(1)</script> \x1b[31m", flush=True)
os.write(os.open(fifo, os.O_RDWR), b"running")
if mode == "exit":
    sys.exit(3)
while mode == "chatter":
    os.write(1, 65536 * b"x")
if mode == "fork":
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    if os.fork() == 0:
        os.setsid()
if mode in ("never-listen", "fork"):
    signal.pause()

for address, port in (endpoint.split(":") for endpoint in endpoints.split()):
    threading.Thread(target=serve, args=[socket.create_server((address, int(port)))]).start()
