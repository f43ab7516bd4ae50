"""Carries values between Python and C."""
import ctypes
import operator
import os
from enum import Enum
from typing import Iterable, Sequence, Tuple

Vector2 = Tuple[float, float]
Vector3 = Tuple[float, float, float]
Vector4 = Tuple[float, float, float, float]
Matrix = Tuple[Vector3, Vector3, Vector3]


def encode(text: str) -> bytes:
    """Names are bytes. Those that are not UTF-8 travel through Python as lone surrogates."""
    data = text.encode("utf-8", "surrogateescape") if isinstance(text, str) else os.fsencode(text)
    if 0 in data:
        raise ValueError(f"{text!r} holds a null character")
    return data


def decode(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def unsigned(number: int) -> int:
    """ctypes would wrap a number that is out of range without a word."""
    number = operator.index(number)
    if not 0 <= number <= 0xFFFFFFFF:
        raise OverflowError(f"{number} is not between 0 and 4294967295")
    return number


def unsigned_array(numbers: Iterable[int]) -> Tuple[int, object]:
    items = [unsigned(number) for number in numbers]
    return len(items), (ctypes.c_uint * len(items))(*items)


def number_of(member: Enum, members: Sequence[Enum]) -> int:
    if member not in members:
        raise KeyError(f"{member!r} is not a member of Client.{type(members[0]).__name__}")
    return members.index(member)
