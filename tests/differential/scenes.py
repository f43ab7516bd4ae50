"""The parts of a made-up system. Each has its static objects, and makes its objects for a frame."""
from streams import Object, f32, f64, i16, i64, u8, u16, u32, u64

UNITS = (b"volt", b"newton", b"newton meter", b"meter", b"meter per second squared", b"radian", b"mV", b"Volt", b"",
         b"kilogram", b"second", b"ampere", b"kelvin", b"mole", b"candela", b"steradian", b"meter squared",
         b"meter cubed", b"meter per second", b"radian per second", b"radian per second squared", b"hertz", b"joule",
         b"watt", b"pascal", b"lumen", b"lux", b"coulomb", b"ohm", b"farad", b"weber", b"tesla", b"henry", b"siemens",
         b"becquerel", b"gray", b"sievert", b"katal")
VECTORS = {10: [b"Fx", b"Fy", b"Fz"], 11: [b"Mx", b"My", b"Mz"], 12: [b"Cx", b"Cy", b"Cz"]}


def pose(dice, form=f64):
    return form(*dice.reals(3)), form(*dice.rotation())


def point(dice):
    return f64(7), f64(*dice.reals(3)), f64(*[0] * 9), u32(dice.choice((0, 1, 77, 2**32 - 1)))


class Clock:
    def __init__(self, dice):
        self.dice = dice
        self.ticks = dice.choice((1_350_000, 1_350_000, 1_126_125, 540_000, 4_504_500, 999_983))
        stated = dice.choice((0, 1)) if dice.odd("rate") else self.ticks
        self.static = [Object(1, (i64(stated),))]
        if dice.chance(0.5):
            self.static.append(Object(37, (u8(dice.choice((2, 255)) if dice.odd("up") else dice.randint(0, 1)),)))

    def frame(self, id):
        dice = self.dice
        time = u8(*dice.choices(range(256), k=4)), u16(dice.randint(0, 9), 4), u32(dice.randint(0, 7), 9)
        return [
            Object(5, (u32(id),)), Object(36, (u32(dice.getrandbits(32)),)),
            Object(23, (*time, u8(dice.choice((0, 1, 2))))),
            Object(26, ([(dice.name("delay", i), f64(*dice.reals(1))) for i in dice.several(3)],)),
            Object(39, ([(dice.name("rate", i), f64(*dice.reals(1))) for i in dice.several(3)],)),
            Object(7, ([point(dice) for _ in dice.several(2)],)),
        ]


class Subject:
    def __init__(self, dice, id):
        self.dice, self.id = dice, id
        self.segments = dice.ids(0 if dice.odd("no segments") else dice.randint(1, 3), "segment")
        self.markers = dice.ids(dice.randint(0, 2), "marker")
        tree = [(u32(self.parent_of(i)), u32(segment), f32(*[0] * 6), dice.name("segment", i))
                for i, segment in enumerate(self.segments)]
        markers = [(u32(marker), dice.name("marker", i)) for i, marker in enumerate(self.markers)]
        attachments = [(u32(marker), u32(dice.choice(self.segments or [1]))) for marker in self.markers]
        scales = [(u32(segment), f64(*dice.choice(((1, 1, 1), (1.5, 1, 2))))) for segment in self.segments]
        self.static = [Object(2, (u32(id), dice.name("subject", id), tree, markers, attachments)), self.poses(28),
                       Object(29, (u32(id), f64(0.5, 1))), Object(40, (u32(id), f64(*dice.reals(1))))]
        if dice.chance(0.5):
            self.static.append(Object(28001, (u32(id), scales)))

    def parent_of(self, index):
        if self.dice.odd("parent"):
            return self.dice.choice((0, 99, *self.segments))
        return self.dice.choice(self.segments[:index] or [0])

    def poses(self, type):
        return Object(type, (u32(self.id), [(u32(segment), *pose(self.dice)) for segment in self.segments]))

    def frame(self, lightweight):
        dice, objects = self.dice, []
        if not lightweight or dice.odd("both forms"):
            objects += [self.poses(8), self.poses(9)]
        if lightweight or dice.odd("both forms"):
            poses = [(u32(segment), f32(*dice.reals(3)), f32(*dice.rotation_vector())) for segment in self.segments]
            objects.append(Object(901, (u32(self.id), poses)))
        return objects


def markers_of(dice, subjects, frame):
    markers = [(u32(s.id), u32(marker)) for s in subjects for marker in s.markers if dice.chance(0.8)]
    rays = [(*ids, [u32(frame, dice.randint(1, 9), dice.randint(0, 9)) for _ in dice.several(2)]) for ids in markers]
    return [Object(6, ([(*ids, *point(dice)) for ids in markers],)), Object(25, (rays,))]


class Device:
    def __init__(self, dice, id, ticks, subjects):
        self.dice, self.id, self.frame_ticks = dice, id, ticks
        self.per_block = dice.randint(1, 4)
        self.period = dice.choice((ticks // self.per_block, ticks // self.per_block, 450_000, 1_000_000, 3_000_000))
        self.start = dice.choice((1, ticks // 2, 3 * ticks, 1001 * ticks)) if dice.odd("start") else 0
        block_ticks = 0 if dice.odd("no period") else self.period * self.per_block + dice.odd("uneven")
        self.static = [Object(3, (u32(id), u64(block_ticks), dice.name("device", id)))]
        if self.start or dice.chance(0.5):
            self.static.append(Object(38, (u32(id), u64(self.start))))
        kind = dice.choice(("plate", "plate", "analog", "eye"))
        types = ([10, 11, 12] if kind == "plate" else []) + [13 for _ in dice.several(2)]
        if dice.odd("channel kinds"):
            types = dice.choices((10, 11, 12, 13), k=dice.randint(1, 5))
        self.channels = [self.add_channel(*pair) for pair in zip(dice.ids(len(types), "channel"), types)]
        if kind == "plate" or dice.odd("placed"):
            self.static.append(Object(20, (u32(id), *pose(dice, f32), f32(*[0] * 6), *pose(dice, f32))))
        self.has_eye = kind == "eye" or dice.odd("eye")
        if self.has_eye:
            head = dice.choice([(s.id, segment) for s in subjects for segment in s.segments] or [(1, 1)])
            self.static.append(Object(33, (u32(id), u32(head[0]), u32(head[1]), *pose(dice, f32))))

    def add_channel(self, id, type):
        dice = self.dice
        components = VECTORS.get(type) or [dice.name(f"pin{len(self.static)}_", i) for i in range(dice.randint(1, 2))]
        self.static.append(Object(4, (u32(self.id), u32(id), dice.name("channel", id), components)))
        if dice.chance(0.7):
            self.static.append(Object(34, (u32(self.id), u32(id), dice.choice(UNITS), b"kind")))
        return id, type, len(components)

    def frame(self, id):
        dice, objects = self.dice, []
        first, end = (max(0, -((self.start - n * self.frame_ticks) // self.period)) for n in (id, id + 1))
        blocks = range(first // self.per_block, max(first, end - 1) // self.per_block + 1)
        for channel, type, components in self.channels:
            lag = dice.choice((-2, -1, 1, 2**31)) if dice.odd("lag") else 0
            for block in blocks:
                size = self.per_block * components
                if dice.odd("block size"):
                    size = dice.choice((0, size - 1, size + 1, 2 * size))
                header = u32((block + lag) % 2**32), u32(self.id), u32(channel)
                sent_as = dice.randint(10, 13) if dice.odd("block type") else type
                objects.append(Object(sent_as, (*header, [f32(value) for value in dice.reals(size)])))
        if self.has_eye:
            objects.append(Object(32, (u32(id), u32(self.id), f32(*dice.reals(3)))))
        return objects


class Camera:
    def __init__(self, dice, id):
        self.dice, self.id, self.moves = dice, id, dice.chance(0.3)
        added = () if dice.odd("older camera") else (u8(dice.choice((0, 1, 2))), u32(dice.randint(0, 99)))
        names = b"type", dice.name("model", id), dice.choice((b"", dice.name("camera", id)))
        self.static = [
            Object(14, (u32(id), u64(1_350_000), *names, u32(640, 480), f64(1, 0.5), u8(1), *added, f64(0.3))),
            Object(1401, (u32(id), dice.name("mode", id), u32(*dice.choices(range(999), k=4)), u32(0, 0, 0, 0))),
        ]
        if not self.moves or dice.odd("both calibrations"):
            self.static.append(self.calibration(19))

    def calibration(self, type):
        dice = self.dice
        distortion = f64(*dice.reals(2 if dice.odd("older calibration") else 3))
        return Object(type, (u32(self.id), *pose(dice), f64(*dice.reals(2)), distortion, f64(*dice.reals(3))))

    def blobs(self):
        dice = self.dice
        return [[(dice.randbytes(dice.randint(0, 3)), i16(dice.randint(-2, 9), dice.randint(-2, 9)))
                 for _ in dice.several(2)] for _ in dice.several(2)]

    def frame(self, id):
        dice, header, spots = self.dice, (u32(id), u32(self.id)), self.dice.several(2)
        picture = i16(dice.randint(-2, 9), 3), u16(3, 2), u32(dice.randint(0, 9)), dice.randbytes(dice.choice((6, 18)))
        objects = [
            Object(16, (*header, [f64(*dice.reals(4)) for _ in spots])),
            Object(41, (*header, [f32(*dice.reals(1)) for _ in spots])),
            Object(17, (*header, self.blobs())), Object(1701, (*header, u16(1, 3), u8(2, 4), self.blobs())),
            Object(22, (*header, *picture)),
        ]
        return [o for o in objects if dice.chance(0.6)] + ([self.calibration(43)] if self.moves else [])
