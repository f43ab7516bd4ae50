"""Streams as trees, which can be changed and shrunk and still encode to well-formed bytes.

A body is a tuple of fields. A field is Numbers, bytes (a text), a list (with its count on the wire) or a tuple.
"""
import struct
from dataclasses import dataclass
from typing import NamedTuple

PACKET = 0x1A2B0001
CONTENTS = 100004
DEFAULT_AXES = (4, 2, 0)
DIRECTIONS = "Up Down Left Right Forward Backward".split()
STATIC = {1, 2, 3, 4, 14, 19, 20, 27, 28, 29, 33, 34, 37, 38, 40, 1401, 28001}
NAMES = {
    1: "stream", 2: "subject", 3: "device", 4: "channel", 5: "frame id", 6: "labeled markers", 7: "unlabeled markers",
    8: "local poses", 9: "global poses", 10: "forces", 11: "moments", 12: "centres of pressure", 13: "samples",
    14: "camera", 16: "centroids", 17: "greyscale", 19: "calibration", 20: "force plate", 22: "video", 23: "timecode",
    25: "rays", 26: "latency", 28: "static poses", 29: "health", 32: "gaze", 33: "eye tracker", 34: "channel unit",
    36: "hardware frame", 37: "application", 38: "device start", 39: "named rates", 40: "quality",
    41: "centroid weights", 43: "moving calibration", 901: "lightweight poses", 1401: "sensor",
    1701: "subsampled greyscale", 28001: "scale", 100003: "keep-alive", CONTENTS: "contents",
}


@dataclass(frozen=True)
class Numbers:
    """Values of one type, given as a letter of the struct module."""
    form: str
    values: tuple

    def __repr__(self):
        return " ".join(map(repr, self.values))


def numbers(form):
    return lambda *values: Numbers(form, values)


u8, u16, i16, u32, u64, i64, f32, f64 = map(numbers, "BHhIQqfd")


class Object(NamedTuple):
    type: int
    body: tuple
    tail: bytes = b""

    def word(self, index):
        """The number in a field that holds just one."""
        return self.body[index].values[0]


class Stream(NamedTuple):
    """Packets, each a list of objects, and the settings of the client that reads them."""
    packets: list
    axes: tuple = DEFAULT_AXES
    lightweight: bool = False


def encode_field(field):
    if isinstance(field, Numbers):
        return struct.pack(f"<{len(field.values)}{field.form}", *field.values)
    if isinstance(field, tuple):
        return b"".join(map(encode_field, field))
    return struct.pack("<I", len(field)) + (field if isinstance(field, bytes) else encode_field(tuple(field)))


def block(tag, body):
    return struct.pack("<II", tag, len(body)) + body


def encode(stream):
    return b"".join(block(PACKET, b"".join(block(o.type, encode_field(o.body) + o.tail) for o in packet))
                    for packet in stream.packets)


def describe(stream):
    lines = [f"axes {', '.join(DIRECTIONS[axis] for axis in stream.axes)}; "
             f"{'lightweight' if stream.lightweight else 'full'} segments"]
    for number, packet in enumerate(stream.packets, 1):
        lines.append(f"packet {number}")
        lines += [f"  {NAMES.get(o.type, 'unread')} ({o.type}): {', '.join(map(repr, o.body))}"
                  + (f", then {len(o.tail)} more bytes" if o.tail else "") for o in packet]
    return "\n".join(lines)
