"""Usage: flood.py CALLS BYTES. Prints a whole D-Bus session that waits for no reply.

It calls SetMode with a string of so many bytes, and then Status so many times.
"""

import struct
import sys

NAME = "org.nitsd.Brightness1"
PATH, MEMBER, DESTINATION, SIGNATURE = 1, 3, 6, 8


def padded(data: bytes) -> bytes:
    return data + bytes(-len(data) % 8)


def string(text: str) -> bytes:
    return struct.pack("<I", len(text)) + text.encode() + b"\0"


def call(serial: int, service: str, member: str, argument: str | None = None) -> bytes:
    fields = b""
    for code, kind, value in [(PATH, b"o", "/" + service.replace(".", "/")), (MEMBER, b"s", member),
                              (DESTINATION, b"s", service)]:
        fields = padded(fields) + bytes([code, 1]) + kind + b"\0" + string(value)
    body = b""
    if argument is not None:
        fields = padded(fields) + bytes([SIGNATURE]) + b"\1g\0\1s\0"
        body = string(argument)
    return padded(struct.pack("<cBBBIII", b"l", 1, 0, 1, len(body), serial, len(fields)) + fields) + body


def main() -> None:
    calls, size = map(int, sys.argv[1:])
    out = sys.stdout.buffer
    out.write(b"\0AUTH EXTERNAL\r\nDATA\r\nBEGIN\r\n" + call(1, "org.freedesktop.DBus", "Hello"))
    out.write(call(2, NAME, "SetMode", "x" * size))
    for serial in range(calls):
        out.write(call(3 + serial, NAME, "Status"))


main()
