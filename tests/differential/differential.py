#!/usr/bin/env python3
"""Compares two DataStream libraries on seeded streams. Exits 0 when every difference has a rule in rules.py."""
import argparse
import gzip
import sys
import tempfile
from collections import Counter
from pathlib import Path

from generate import generate
from readers import Reader, differences
from rules import explain
from shrink import shrink
from streams import describe, encode


def kind_of(difference):
    return difference.call, difference.ours[0], difference.theirs[0]


def report(seed, kind, compare, folder):
    """Shrinks a seed's stream while it keeps a difference of this kind, then saves and describes it."""
    def shown_by(stream):
        return next((d for d in compare(stream) if kind_of(d) == kind and not explain(d, stream)), None)

    stream = shrink(generate(seed), shown_by)
    text = f"seed {seed}, {shown_by(stream) or 'which does not differ every time'}\n{describe(stream)}\n"
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"{seed}.txt").write_text(text)
    (folder / f"{seed}.stream.gz").write_bytes(gzip.compress(encode(stream)))
    print(f"{text}saved as {folder / f'{seed}.stream.gz'}\n", flush=True)


def run(compare, seeds, folder, most_reports):
    explained, unexplained, same = Counter(), Counter(), 0
    for seed in seeds:
        stream = generate(seed)
        found = [(explain(difference, stream), difference) for difference in compare(stream)]
        same += not found
        explained.update({rule for rule, _ in found if rule})
        if kind := next((kind_of(difference) for rule, difference in found if not rule), None):
            if kind not in unexplained and len(unexplained) < most_reports:
                report(seed, kind, compare, folder)
            unexplained[kind] += 1
    for rule, count in explained.most_common():
        print(f"{count:6} {rule}")
    for (call, ours, theirs), count in unexplained.most_common():
        print(f"{count:6} UNEXPLAINED {call}: ours {ours}, theirs {theirs}")
    wrong = sum(unexplained.values())
    print(f"{len(seeds)} streams: {same} alike, {len(seeds) - same - wrong} differ by a rule, {wrong} unexplained")
    return 1 if wrong else 0


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ours", help="our install, with include/ and lib/")
    parser.add_argument("peer", help="the other")
    parser.add_argument("--streams", type=int, default=5000, help="how many (default 5000)")
    parser.add_argument("--seed", type=int, default=0, help="of the first stream; the others count on from it")
    parser.add_argument("--reports", type=int, default=10, help="how many kinds of difference to shrink (default 10)")
    parser.add_argument("--output", type=Path, default=Path(".out/differential"), help="folder for shrunk streams")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        ours, theirs = Reader(options.ours, f"{scratch}/ours"), Reader(options.peer, f"{scratch}/theirs")
        try:
            seeds = range(options.seed, options.seed + options.streams)
            return run(lambda stream: differences(ours, theirs, stream), seeds, options.output, options.reports)
        finally:
            ours.close()
            theirs.close()


if __name__ == "__main__":
    sys.exit(main())
