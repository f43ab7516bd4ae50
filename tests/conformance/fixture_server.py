#!/usr/bin/env python3
"""Serves a stream file on loopback: fixture_server.py STREAM [PORT]. Prints the port.

A fixture, not a model of a real server's timing: each frame request gets the file's next
frame at once (wrapping round), and push mode sends 200 frames a second.
"""
import select
import socket
import struct
import sys
import threading

import wire


class Responder:
    def __init__(self, connection, frames, log):
        self.connection, self.frames, self.log = connection, frames, log
        self.wanted, self.filter, self.sent, self.next, self.pushing = set(), {}, {}, 0, False

    def run(self):
        offered = {kind for frame in self.frames for kind, _ in frame} | {wire.CONTENTS}
        try:
            self.send(wire.packet([(wire.OBJECT_ENUMS, wire.words(sorted(offered)))]))
            while True:
                if self.pushing and not select.select([self.connection], [], [], 0.005)[0]:
                    self.send_frame()
                    continue
                objects = wire.read_packet(self.connection)
                if objects is None:
                    return
                self.log.append(objects)
                for kind, body in objects:
                    self.obey(kind, body)
        except OSError:
            pass
        finally:
            self.connection.close()

    def obey(self, kind, body):
        if kind == wire.OBJECT_ENUMS:
            self.wanted = set(struct.unpack(f"<{len(body) // 4}I", body)[1:])
        elif kind == wire.FILTER:
            rest, self.filter = list(struct.unpack(f"<{len(body) // 4}I", body)[1:]), {}
            while rest:
                self.filter[rest[0]], rest = set(rest[2:2 + rest[1]]), rest[2 + rest[1]:]
        elif kind == wire.REQUEST_FRAME:
            self.pushing = body[0] != 0
            if not self.pushing:
                self.send_frame()
        elif kind == wire.REQUEST_NEXT:
            self.send_frame()

    def passes(self, kind, body):
        at = 4 if kind in (16, 17, 22, 41, 1701) else 0
        return kind not in self.filter or struct.unpack_from("<I", body, at)[0] in self.filter[kind]

    def send_frame(self):
        frame = self.frames[self.next % len(self.frames)]
        self.next += 1
        chosen = [(k, b) for k, b in frame if k in self.wanted and self.passes(k, b)]
        by_kind = {k: [b for kind, b in chosen if kind == k] for k in self.wanted - {wire.CONTENTS}}
        may_repeat = wire.STATIC | {23, 26, 39}
        unchanged = {k for k in by_kind if k in may_repeat and self.sent.get(k) == by_kind[k]}
        if any(k in wire.STATIC and not by_kind[k] and self.sent.get(k) for k in by_kind):
            unchanged.discard(1)  # keeps one static object in a packet that empties a static type
        self.sent = by_kind
        unknown = [(k, b) for k, b in frame if k >= 900000]
        table = wire.contents({k: len(v) for k, v in by_kind.items()}, unchanged)
        self.send(wire.packet([table] + unknown + [(k, b) for k, b in chosen if k not in unchanged]))

    def send(self, data):
        self.connection.sendall(data)


def start(path, port=0, responder=Responder):
    """Serves in the background; returns the listener and the list of packets that clients sent."""
    frames, log = wire.read_stream(path), []
    listener = socket.create_server(("127.0.0.1", port))

    def accept():
        while True:
            try:
                connection, _ = listener.accept()
            except OSError:
                return
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            threading.Thread(target=responder(connection, frames, log).run, daemon=True).start()

    threading.Thread(target=accept, daemon=True).start()
    return listener, log


if __name__ == "__main__":
    server, _ = start(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 0)
    print(server.getsockname()[1], flush=True)
    threading.Event().wait()
