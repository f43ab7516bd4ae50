"""DataStream framing: blocks, packets and stream files (see docs/protocol.md)."""
import gzip
import struct

PACKET = 0x1A2B0001
OBJECT_ENUMS, REQUEST_FRAME, CONTENTS, FILTER, REQUEST_NEXT = 100001, 100002, 100004, 100007, 100008
STATIC = {1, 2, 3, 4, 14, 19, 20, 27, 28, 29, 33, 34, 37, 38, 40, 1401, 28001}


def block(kind, body):
    return struct.pack("<II", kind, len(body)) + body


def packet(objects):
    return block(PACKET, b"".join(block(kind, body) for kind, body in objects))


def blocks(data):
    at = 0
    while at < len(data):
        kind, size = struct.unpack_from("<II", data, at)
        yield kind, data[at + 8:at + 8 + size]
        at += 8 + size


def words(values):
    values = list(values)
    return struct.pack(f"<I{len(values)}I", len(values), *values)


def contents(counts, unchanged):
    table = b"".join(struct.pack("<II", k, n) for k, n in sorted(counts.items()))
    return CONTENTS, struct.pack("<I", len(counts)) + table + words(sorted(unchanged))


def read_stream(path):
    """A stream file is complete packets back to back; returns each as a list of (type, body)."""
    with gzip.open(path) as file:
        return [list(blocks(body)) for _, body in blocks(file.read())]


def read_packet(connection):
    """The objects of the next packet, or None once the peer has closed."""
    def exactly(size):
        data = b""
        while len(data) < size:
            part = connection.recv(size - len(data))
            if not part:
                return None
            data += part
        return data

    head = exactly(8)
    body = head and exactly(struct.unpack("<II", head)[1])
    return None if body is None else list(blocks(body))
