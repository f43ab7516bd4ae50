"""Runs reader.cpp on an install, and compares what two of them answer."""
import math
import signal
import struct
import subprocess
from pathlib import Path
from typing import NamedTuple

from streams import encode

MOST_OUTPUT = 1 << 24


class Reader:
    def __init__(self, prefix, program):
        include, lib = Path(prefix).resolve() / "include", Path(prefix).resolve() / "lib"
        self.program, self.process = program, None
        subprocess.run(["c++", "-std=c++17", "-pthread", "-Wall", "-Wextra", "-Werror", "-isystem", include,
                        "-isystem", include / "vicon-datastream-sdk", Path(__file__).with_name("reader.cpp"),
                        "-o", program, f"-L{lib}", f"-Wl,--disable-new-dtags,-rpath,{lib}",
                        "-lViconDataStreamSDK_CPP"], check=True)

    def start(self, stream):
        if self.process is None:
            self.process = subprocess.Popen([self.program], bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                            stderr=subprocess.DEVNULL)
        packets = encode(stream)
        self.process.stdin.write(struct.pack("<5I", *stream.axes, stream.lightweight, len(packets)) + packets)

    def finish(self):
        """The text of each frame, and how the stream ended."""
        output = bytearray(b"\n")
        while not output.endswith(b"\nend\n"):
            part = self.process.stdout.read(1 << 16)
            output += part
            if not part or len(output) > MOST_OUTPUT:
                status = self.close()
                return [], "endless" if part or status == -signal.SIGALRM else "crashed"
        text = output[:-len("\nend\n")].decode()
        return text.removesuffix("\nlost").split("\nframe\n")[1:], "lost" if text.endswith("\nlost") else "whole"

    def close(self):
        process, self.process = self.process, None
        if process is None:
            return None
        process.kill()
        process.communicate()
        return process.returncode


class Difference(NamedTuple):
    """A call's two answers, as words. The call "Stream" is for how a stream ended and how many frames it gave."""
    frame: int
    frame_number: int
    call: str
    arguments: list
    ours: list
    theirs: list

    def __str__(self):
        return (f"frame {self.frame + 1}: {' '.join([self.call, *self.arguments])}\n"
                f"  ours   {' '.join(self.ours)}\n  theirs {' '.join(self.theirs)}")


def close(a, b):
    try:
        x, y = float(a), float(b)
    except ValueError:
        return False
    return math.isclose(x, y, rel_tol=1e-10, abs_tol=1e-10) or (math.isnan(x) and math.isnan(y))


def agree(ours, theirs):
    # The other outputs of a failed call mean nothing.
    if ours[0] == theirs[0] != "Success":
        return True
    return len(ours) == len(theirs) and all(a == b or close(a, b) for a, b in zip(ours, theirs))


def answers_in(frame):
    """By question. One that is asked twice in a row, for different outputs, has both."""
    answers, last = {}, None
    for line in frame.split("\n"):
        question, _, answer = line.partition(" -> ")
        answers[question] = f"{answers[question]} {answer}" if question == last else answer
        last = question
    return answers


def differences(ours, theirs, stream):
    """A question that only one side was asked follows from a count or a name that differs, and is not listed."""
    ours.start(stream)
    theirs.start(stream)
    (our_frames, our_end), (their_frames, their_end) = ours.finish(), theirs.finish()
    if (our_end, len(our_frames)) != (their_end, len(their_frames)) or our_end != "whole":
        return [Difference(0, 1, "Stream", [], [our_end, str(len(our_frames))], [their_end, str(len(their_frames))])]
    found = []
    for index, (a, b) in enumerate(zip(our_frames, their_frames)):
        if a == b:
            continue
        answers, others = answers_in(a), answers_in(b)
        number = int(answers["GetFrameNumber"].split()[1])
        for question, answer in answers.items():
            other = others.get(question, answer)
            if other != answer and not agree(answer.split(), other.split()):
                call, *arguments = question.split()
                found.append(Difference(index, number, call, arguments, answer.split(), other.split()))
    return found
