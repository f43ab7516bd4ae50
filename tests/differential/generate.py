"""Makes the stream of a seed: a system's frames, sent with the habits of an odd but well-formed server."""
from collections import Counter

from scenes import Camera, Clock, Device, Subject, markers_of
from streams import CONTENTS, DEFAULT_AXES, STATIC, Numbers, Object, Stream, u32
from values import ODD_IDS, RIGHT_ANGLES, Dice

# No call reads these. Zeros are an empty body of any of them.
UNREAD_TYPES = (15, 18, 21, 24, 27, 30, 31, 35, 44, 65001, 100003, 900001, 2**32 - 1)
DIRECTION_OF_ROW = {(0, 0, 1): 0, (0, 0, -1): 1, (0, 1, 0): 2, (0, -1, 0): 3, (1, 0, 0): 4, (-1, 0, 0): 5}


class System:
    def __init__(self, dice, lightweight):
        self.dice, self.lightweight, self.clock = dice, lightweight, Clock(dice)
        self.subjects, self.devices, self.cameras = [], [], []
        for part in range(3):
            self.renew(part)

    def renew(self, part):
        dice = self.dice
        ids = dice.ids(dice.randint(0, 2), f"part {part}")
        if part == 0:
            self.subjects = [Subject(dice, id) for id in ids]
        elif part == 1:
            self.devices = [Device(dice, id, self.clock.ticks, self.subjects) for id in ids]
        elif part == 2:
            self.cameras = [Camera(dice, id) for id in ids]
        else:
            self.clock = Clock(dice)
        self.static = disturb(dice, self.described(), self.described_otherwise)

    def described(self):
        return [o for part in (self.clock, *self.subjects, *self.devices, *self.cameras) for o in part.static]

    def described_otherwise(self):
        """The same things with other values."""
        dice = self.dice
        parts = [Clock(dice), *(Subject(dice, s.id) for s in self.subjects),
                 *(Camera(dice, c.id) for c in self.cameras),
                 *(Device(dice, d.id, self.clock.ticks, self.subjects) for d in self.devices)]
        return [o for part in parts for o in part.static]

    def measured(self, id):
        objects = [o for subject in self.subjects for o in subject.frame(self.lightweight)]
        objects += [o for part in (self.clock, *self.devices, *self.cameras) for o in part.frame(id)]
        return objects + markers_of(self.dice, self.subjects, id)


def disturb_field(dice, field, type):
    if isinstance(field, tuple):
        return tuple(disturb_field(dice, part, type) for part in field)
    if isinstance(field, Numbers) and field.form == "I" and len(field.values) == 1 and dice.odd("unknown id"):
        return u32(dice.choice(ODD_IDS)) if dice.chance(0.1) else field
    if not isinstance(field, list):
        return field
    items = [disturb_field(dice, item, type) for item in field if not dice.odd(f"missing entry {type}")]
    if items and dice.odd(f"repeated entry {type}"):
        first, second = dice.choice(items), dice.choice(items)
        # Its ids are those of one entry, and its last value is another's.
        items.append(first[:-1] + second[-1:] if isinstance(first, tuple) else first)
    if dice.odd(f"reordered entries {type}"):
        dice.shuffle(items)
    return [] if dice.odd(f"empty {type}") else items


def disturb(dice, objects, others):
    """Leaves objects out, repeats them with other values, and does the same to the entries of their lists."""
    objects = [o for o in objects if not dice.odd(f"missing {o.type}")]
    if dice.odd("repeats"):
        objects += [o for o in others() if dice.odd(f"repeated {o.type}") or dice.chance(0.1)]
    objects = [o._replace(body=disturb_field(dice, o.body, o.type)) for o in objects]
    if dice.odd("reordered"):
        dice.shuffle(objects)
    return objects


def is_older(item):
    if item.type in (19, 43):
        return len(item.body[4].values) == 2
    return item.type == 14 and len(item.body) == 9


def contents(dice, objects, unchanged):
    counts = Counter() if dice.odd("no counts") else Counter(o.type for o in objects)
    return Object(CONTENTS, ([u32(*pair) for pair in sorted(counts.items())], [u32(t) for t in sorted(unchanged)]))


def packet_of(dice, objects, unchanged):
    sent = [o for o in objects if o.type not in unchanged or dice.odd("sent though unchanged")]
    extra = [contents(dice, objects, unchanged)] if unchanged or dice.chance(0.5) else []
    if dice.odd("second contents"):
        extra.append(contents(dice, objects, {o.type for o in objects if dice.chance(0.5)}))
    if dice.odd("unread"):
        extra.append(Object(dice.choice(UNREAD_TYPES), (), bytes(256)))
    for item in extra:
        sent.insert(dice.randint(0, len(sent)), item)
    sent = [o._replace(tail=o.tail + dice.randbytes(dice.randint(1, 13))) if dice.odd("longer") and not is_older(o)
            else o for o in sent]
    # The vendor's client reads on past an older object, so something must follow it.
    return sent + ([Object(900002, (), bytes(8))] if sent and is_older(sent[-1]) else [])


def generate(seed):
    dice = Dice(seed)
    lightweight, axes = dice.chance(0.25), DEFAULT_AXES
    if dice.chance(0.5):
        rows = dice.choice(RIGHT_ANGLES)
        axes = tuple(DIRECTION_OF_ROW[rows[i:i + 3]] for i in (0, 3, 6))
    system, packets, last = System(dice, lightweight), [], []
    id = dice.choice((2**31 - 1, 2**32 - 3, 2**32 - 1)) if dice.odd("frame id") else dice.choice((0, 1, 1000, 123456))
    leaves_out = dice.chance(0.6)
    for _ in range(dice.randint(1, 4)):
        objects = system.static + disturb(dice, system.measured(id), lambda: system.measured(id))
        unchanged = {type for type in sorted({o.type for o in objects + last}) if dice.odd("called unchanged") or (
            leaves_out and [o for o in objects if o.type == type] == [o for o in last if o.type == type])}
        parts = [objects]
        if dice.odd("scene apart"):
            parts = [[o for o in objects if (o.type in STATIC) == static] for static in (True, False)]
        if dice.odd("no data"):
            parts.append([])
        packets += [packet_of(dice, part, unchanged) for part in parts]
        last, id = objects, (id + (dice.choice((0, -1, 5, -id)) if dice.odd("step") else 1)) % 2**32
        if dice.chance(0.3):
            system.renew(dice.randint(0, 3))
    return Stream(packets, axes, lightweight)
