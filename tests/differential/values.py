"""Seeded ids, names and rotations: mostly plain, and now and then awkward."""
import itertools
import math
import random

IDENTITY = (1, 0, 0, 0, 1, 0, 0, 0, 1)
ODD_IDS = (0, 1, 2, 3, 255, 65536, 2**31 - 1, 2**31, 2**32 - 2, 2**32 - 1)
ODD_NAMES = (b"", b"twin", b"twin", b" a b ", b"\xc3\xa9\xff", b"a:b", b"Fx", b"x" * 200, b"Unnamed Device 1",
             b"Unnamed Device Output 1")


def matrix_of(vector):
    angle = math.hypot(*vector)
    if angle == 0:
        return IDENTITY
    x, y, z = (v / angle for v in vector)
    s, c = math.sin(angle), math.cos(angle)
    k = 1 - c
    return (c + k * x * x, k * x * y - s * z, k * x * z + s * y, k * x * y + s * z, c + k * y * y,
            k * y * z - s * x, k * x * z - s * y, k * y * z + s * x, c + k * z * z)


def product(a, b):
    return tuple(sum(a[3 * i + k] * b[3 * k + j] for k in range(3)) for i in range(3) for j in range(3))


def right_angles():
    """The 24 rotations that take axes to axes."""
    for order in itertools.permutations(range(3)):
        parity = 1 if order in ((0, 1, 2), (1, 2, 0), (2, 0, 1)) else -1
        for x, y in itertools.product((1, -1), repeat=2):
            signs = x, y, parity * x * y
            yield tuple(signs[i] if order[i] == j else 0 for i in range(3) for j in range(3))


RIGHT_ANGLES = list(right_angles())


class Dice(random.Random):
    """Each stream turns on only some kinds of oddness, so that one does not hide the rest."""

    def __init__(self, seed):
        super().__init__(seed)
        self.share, self.rates = self.choice((0, 0.1, 0.25, 0.5)), {}

    def chance(self, probability):
        return self.random() < probability

    def odd(self, kind):
        if kind not in self.rates:
            self.rates[kind] = self.choice((0.15, 0.5)) if self.chance(self.share) else 0
        return self.chance(self.rates[kind])

    def several(self, most):
        return range(self.randint(0, most))

    def ids(self, count, kind):
        return [self.choice(ODD_IDS) if self.odd(f"{kind} id") else id for id in self.sample(range(1, 9), count)]

    def name(self, kind, number):
        return self.choice(ODD_NAMES) if self.odd(f"{kind} name") else f"{kind}{number}".encode()

    def reals(self, count):
        return [self.choice((0, -0.0, 1e-30, 1e30, math.inf, math.nan)) if self.odd("real")
                else self.randint(-8000, 8000) / 8 for _ in range(count)]

    def rotation_vector(self):
        if self.odd("turn"):
            axis = self.choice(((1, 0, 0), (0, 1, 0), (0, 0, 1), (0.6, 0.8, 0), (0, -0.6, 0.8)))
            angle = self.choice((0, 1e-20, 1e-9, 1e-5, math.pi / 2, -math.pi / 2, math.pi, -math.pi, 2 * math.pi, 9))
            return [angle * v for v in axis]
        return [self.uniform(-2, 2) for _ in range(3)]

    def rotation(self):
        if self.odd("right angle"):
            return [v or self.choice((0.0, 0.0, -0.0)) for v in self.choice(RIGHT_ANGLES)]
        if self.odd("gimbal lock"):
            return product(matrix_of((self.uniform(-3, 3), 0, 0)), self.choice(RIGHT_ANGLES))
        if self.odd("no rotation"):
            return self.choice(([0] * 9, [2 * v for v in IDENTITY], [-v for v in IDENTITY]))
        return matrix_of(self.rotation_vector())
