"""The differences that are meant. Each rule is a row of the same name in docs/moving.md."""
import math
from urllib.parse import unquote_to_bytes

from generate import is_older
from readers import close
from streams import STATIC, Numbers

RULES = {}
PLATE_CALLS = {"GetForcePlateSubsamples": 10, "GetGlobalForceVector": 10, "GetGlobalMomentVector": 11,
               "GetGlobalCentreOfPressure": 12}
SOURCES = {"GetDeviceOutputValue": (10, 11, 12), "GetEyeTrackerGlobal": (9, 32, 33, 901), "GetSegmentGlobal": (901,)}
TREE_CALLS = ("GetSegmentParentName", "GetSegmentChild", "GetMarkerParentName")
OUTPUT_CALLS = ("GetDeviceOutputSubsamples", "GetDeviceOutputValue")


def rule(name):
    return lambda test: RULES.setdefault(name, test)


def explain(difference, stream):
    """The name of the rule that a difference falls under, or None."""
    return next((name for name, test in RULES.items() if test(difference, stream)), None)


def objects(stream, *types):
    return [o for packet in stream.packets for o in packet if o.type in types]


def argument(difference, index):
    return unquote_to_bytes(difference.arguments[index].strip('"'))


def both_succeed(difference):
    return difference.ours[0] == difference.theirs[0] == "Success"


def crashes_the_peer(difference):
    return (difference.call, difference.ours[0], difference.theirs[0]) == ("Stream", "whole", "crashed")


def subjects_asked(difference, stream):
    return [o for o in objects(stream, 2) if difference.arguments and o.body[1] == argument(difference, 0)]


def segments_of(subject):
    """Each as its parent's id, its own and its name."""
    return [(parent.values[0], id.values[0], name) for parent, id, _, name in subject.body[2]]


def devices_asked(difference, stream):
    """The ids of those that a call about samples can mean: a plate's index does not say which it is."""
    if difference.call in PLATE_CALLS:
        return {o.word(0) for o in objects(stream, 20)} | {o.word(1) for o in objects(stream, 10, 11, 12)}
    if difference.call not in OUTPUT_CALLS:
        return set()
    return {o.word(0) for o in objects(stream, 3)
            if (o.body[2] or b"Unnamed Device %d" % o.word(0)) == argument(difference, 0)}


def blocks_asked(difference, stream):
    """The blocks that the call can have read, as a list for each packet, device, type and channel."""
    devices, plate_type, groups = devices_asked(difference, stream), PLATE_CALLS.get(difference.call), {}
    if not devices:
        return []
    names = {argument(difference, i) for i in range(1, len(difference.arguments))}
    if any(name.startswith(b"Unnamed Device Output ") for name in names):
        names.add(b"")
    channels = {(o.word(0), o.word(1)) for o in objects(stream, 4) if names.intersection(o.body[3])}
    for number, packet in enumerate(stream.packets):
        for o in packet:
            if 10 <= o.type <= 13 and o.word(1) in devices and (
                    o.type == plate_type if plate_type else o.body[3] and (o.word(1), o.word(2)) in channels):
                groups.setdefault((number, o.word(1), o.type, plate_type or o.word(2)), []).append(o)
    return list(groups.values())


def cameras_asked(difference, stream):
    return [o for o in objects(stream, 14)
            if argument(difference, 0) == (o.body[4] or o.body[3]) + b" (%d)" % o.word(0)]


@rule("Parent of a root segment")
def root_parent(d, stream):
    def is_root(segments):
        return any(parent == 0 and (id, argument(d, 1)) in [s[1:] for s in segments] for parent, id, _ in segments)

    return d.call == "GetSegmentParentName" and d.ours == ["Success", '""'] and d.theirs[0] == "Unknown" and any(
        is_root(segments_of(o)) for o in subjects_asked(d, stream))


@rule("Frame id 4294967295")
def last_frame_id(d, stream):
    return d.theirs[0] == "NoFrame" and d.frame_number == 0


@rule("An older calibration")
def older_calibration(d, stream):
    return d.call in ("GetCameraFocalLength", "GetCameraLensParameters") and both_succeed(d) and any(
        is_older(o) and o.word(0) == camera.word(0) for camera in cameras_asked(d, stream)
        for o in objects(stream, 19, 43))


@rule("An older camera")
def older_camera(d, stream):
    return d.call in ("GetCameraUserId", "GetIsVideoCamera") and d.ours == ["Success", "0"] and any(
        map(is_older, cameras_asked(d, stream)))


@rule("An up axis other than Z or Y")
def unknown_up_axis(d, stream):
    return d.call == "GetServerOrientation" and d.ours[0] == "NotSupported" and d.theirs == ["Success", "0"]


@rule("A block period of zero")
def zero_period(d, stream):
    stopped = {o.word(0) for o in objects(stream, 3) if o.word(1) == 0}
    if crashes_the_peer(d):
        return any(o.word(1) in stopped for o in objects(stream, 10, 11, 12, 13))
    return d.ours in (["Success", "0", "1"], ["Unknown", "0"], ["Unknown", "0", "0", "0"]) and (
        stopped & devices_asked(d, stream))


@rule("Block numbers past 4294967295")
def wrapped_blocks(d, stream):
    periods = [o.word(1) for o in objects(stream, 3) if o.word(0) in devices_asked(d, stream)]
    return d.ours[0] == "Success" and (d.theirs[0] == "Unknown" or d.theirs == ["Success", "0", "1"]) and any(
        d.frame_number * o.word(0) >= period << 32 for o in objects(stream, 1) for period in periods if period)


@rule("An unnamed output after a device's first channel")
def unnamed_output(d, stream):
    if d.call not in OUTPUT_CALLS or len(d.arguments) < 3 or not argument(d, 2).startswith(b"Unnamed Device Output "):
        return False
    return any(o.word(0) in devices_asked(d, stream) and b"" in o.body[3] and (
        d.theirs[0] == "InvalidDeviceOutputName" or argument(d, 2) in o.body[3]) for o in objects(stream, 4))


@rule("Two subjects with one id")
def shared_subject_id(d, stream):
    asked = {o.word(0) for o in subjects_asked(d, stream)}
    return d.call.startswith(TREE_CALLS) and any(
        sum(o.type == 2 and o.word(0) == id for o in packet) > 1 for packet in stream.packets for id in asked)


@rule("A segment with id 0")
def segment_zero(d, stream):
    def has_one(subjects):
        return any(id == 0 for o in subjects for _, id, _ in segments_of(o))

    if crashes_the_peer(d):
        return stream.lightweight and has_one(objects(stream, 2))
    return d.call.startswith(TREE_CALLS) and has_one(subjects_asked(d, stream))


@rule("A channel with no components")
def empty_channel(d, stream):
    return d.call == "GetDeviceOutputSubsamples" and d.theirs[0] == "NoFrame" and any(
        not o.body[3] and o.word(0) in devices_asked(d, stream) for o in objects(stream, 4))


@rule("Blocks of one channel that differ in size")
def mixed_blocks(d, stream):
    return any(len({len(o.body[3]) for o in blocks}) > 1 for blocks in blocks_asked(d, stream))


@rule("A plate whose sample count does not divide its block period")
def uneven_plate(d, stream):
    return d.call in PLATE_CALLS and d.theirs[0] == "Unknown" and any(
        device.word(0) == o.word(1) and len(o.body[3]) >= 3 and device.word(1) % (len(o.body[3]) // 3)
        for blocks in blocks_asked(d, stream) for o in blocks for device in objects(stream, 3))


@rule("No stream object")
def no_stream(d, stream):
    return d.call == "GetFrameRate" and d.ours == ["Success", "0"] and both_succeed(d) and not any(
        o.type in STATIC for o in stream.packets[0])


@rule("NaN or infinity in a vector or a matrix")
def not_finite(d, stream):
    def numbers(answer):
        return [float(word) for word in answer[1:]]

    def is_finite(field):
        if isinstance(field, Numbers):
            return all(map(math.isfinite, field.values))
        return isinstance(field, bytes) or all(map(is_finite, field))

    sources = next((types for call, types in SOURCES.items() if d.call.startswith(call)), None)
    return sources and both_succeed(d) and d.ours[-1] == d.theirs[-1] and all(
        close(a, b) or not math.isfinite(b) for a, b in zip(numbers(d.ours), numbers(d.theirs))
    ) and not all(is_finite(o.body) for o in objects(stream, *sources))


def is_seen_by_us_alone(difference):
    return both_succeed(difference) and (difference.ours[-1], difference.theirs[-1]) == ("0", "1")


def posed_subjects(difference, stream):
    """The ids of the subjects whose pose in the frame a call depends on."""
    if difference.call.startswith("GetEyeTrackerGlobal"):
        return {o.word(1) for o in objects(stream, 33)}
    if difference.call.startswith(("GetSegmentGlobal", "GetSegmentLocal")):
        return {o.word(0) for o in subjects_asked(difference, stream)}
    return set()


@rule("Lightweight poses after a subject with no name, no root or both forms of pose")
def after_rootless(d, stream):
    subjects, asked = objects(stream, 2), posed_subjects(d, stream)
    both = {o.word(0) for o in objects(stream, 8, 9)} & {o.word(0) for o in objects(stream, 901)}
    faulty = [i for i, o in enumerate(subjects)
              if not o.body[1] or all(parent for parent, _, _ in segments_of(o)) or o.word(0) in both]
    return stream.lightweight and is_seen_by_us_alone(d) and faulty and any(
        o.word(0) in asked for o in subjects[faulty[0]:])


@rule("Lightweight poses of segments whose names or ids are equal, or names empty")
def ambiguous_tree(d, stream):
    def is_ambiguous(subject):
        _, ids, names = zip(*segments_of(subject) or [(0, 0, None)])
        return b"" in names or len(set(names)) < len(names) or len(set(ids)) < len(ids)

    subjects = [o for o in objects(stream, 2) if stream.lightweight and is_ambiguous(o)]
    if crashes_the_peer(d):
        return subjects
    return any(o.word(0) in posed_subjects(d, stream) for o in subjects)


@rule("Lightweight poses that were not asked for")
def unasked_lightweight(d, stream):
    return not stream.lightweight and is_seen_by_us_alone(d) and any(
        o.word(0) in posed_subjects(d, stream) for o in objects(stream, 901))
