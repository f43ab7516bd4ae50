"""What a client keeps is never stale: keeping.py NAME CHANGING PAUSED BUILT_IN, which are stepping servers.

The first two serve ChangingScene, the second with one number for all of its frames.
"""
import collections
import copy
import itertools
import re
import sys
import threading

from scenarios import Cable, check, connected, failure
from vicon_dssdk.ViconDataStream import Client, DataStreamException, RetimingClient

CHANGING, PAUSED, BUILT_IN = sys.argv[2:]
AXES = Client.AxisMapping


class Forgetful(Client):
    """Reads another client's frame, and asks the library for every name and sample."""

    def __init__(self, client):
        self._handle = client._handle

    def _kept(self, key, read):
        return read()

    def _output_samples(self, *_):
        return None

    _global_plate_samples = _output_samples


def answers(client):
    """Every list, for the names of every scene. Each is then spoilt, as a caller may do."""
    subjects, devices = ["Actor", "Prop1.2", "Prop2.3", "Walker"], ["Twin", "Box", "Plate6", "Plate8", "EMG"]
    questions = {
        "GetSubjectNames GetDeviceNames GetForcePlates GetEyeTrackers GetCameraNames": [],
        "GetSegmentNames GetMarkerNames GetSubjectRootSegmentName": [subjects],
        "GetSegmentChildren GetSegmentParentName": [subjects, ["Bone1.1", "Bone1.2", "Bone2.2", "Spine"]],
        "GetDeviceOutputDetails": [devices],
        "GetDeviceOutputValues":
            [devices, ["", "In", "Left", "Right", "F"], ["A", "B", "C", "Gap", "Fy", "LeftGastrocnemius"]],
        "GetGlobalForceVector GetGlobalMomentVector GetGlobalCentreOfPressure GetForceVector": [[1, 6, 7, 8]],
    }
    for calls, choices in questions.items():
        for call, arguments in itertools.product(calls.split(), itertools.product(*choices)):
            try:
                answer = getattr(client, call)(*arguments)
            except DataStreamException as error:
                answer = error
            # As text, in which NaN equals itself. The sign of a zero is of no account.
            yield re.sub(r"-(0\.0)\b", r"\1", f"{call}{arguments}: {answer!r}")
            items = answer[0] if isinstance(answer, tuple) else answer
            if isinstance(items, list):
                items[:] = ["spoilt"]


def assert_fresh(client):
    wanted = list(answers(Forgetful(client)))
    for _ in range(2):
        for got, want in zip(answers(client), wanted):
            check.assertEqual(got, want)


def markers_of(scene):
    return [(f"Dot{scene}.{i}", f"Bone{scene}.{i}") for i in range(1, scene + 2)]


def before_each_call(client, action):
    def wrapped(name, function):
        return function._replace(call=lambda *arguments: action(name) or function.call(*arguments))

    client._handle.functions = {name: wrapped(name, function) for name, function in client._handle.functions.items()}


def follows_the_scene_and_the_frame():
    for host in CHANGING, PAUSED:
        client = connected(host, "Marker", "Device")
        twin = copy.copy(client)
        for frame in range(7):
            check.assertEqual(client.GetMarkerNames("Actor"), markers_of(frame // 2 % 3))
            first = 10_000 * frame + 3100
            check.assertEqual(client.GetDeviceOutputValues("Box", "", "C"), ([first + 2, first + 3], False))
            assert_fresh(client)
            check.assertTrue(twin.GetFrame())


def follows_settings():
    client = connected(BUILT_IN, "Marker", "Device")
    assert_fresh(client)
    client.SetAxisMapping(AXES.EForward, AXES.EUp, AXES.ERight)
    assert_fresh(client)
    for change in (lambda: client.AddToSubjectFilter("Drone"), client.ClearSubjectFilter, client.EnableCentroidData,
                   client.DisableDeviceData, client.DisableSegmentData, client.DisableMarkerData,
                   client.EnableDeviceData, client.DisableCentroidData, client.EnableLightweightSegmentData):
        change()
        assert_fresh(client)
        check.assertTrue(client.GetFrame())
        assert_fresh(client)


def follows_the_connection():
    """Each server's first frame has the number 1."""
    cable = Cable()
    client = connected(cable.plug(CHANGING), "Device")
    client.SetAutoReconnect(True)
    assert_fresh(client)
    cable.cut(client)
    check.assertEqual(failure(client.GetGlobalForceVector, 6).message, "NotConnected")
    assert_fresh(client)
    cable.plug(BUILT_IN)
    check.assertTrue(client.GetFrame())
    check.assertEqual(client.GetSubjectNames(), ["Walker", "Drone"])
    assert_fresh(client)
    client.Disconnect()
    assert_fresh(client)
    client.Connect(CHANGING)
    check.assertEqual(failure(client.GetSubjectNames).message, "NoFrame")
    check.assertTrue(client.GetFrame())
    check.assertEqual(client.GetSubjectNames(), ["Actor"])
    assert_fresh(client)


def a_fetch_between_two_calls_mixes_nothing():
    """Two frames are fetched, as by another thread, before each of the library's calls in turn."""
    client, calls_left = connected(CHANGING, "Marker", "Device"), -1

    def count_down(_):
        nonlocal calls_left
        calls_left -= 1
        if calls_left == 0:
            check.assertTrue(client.GetFrame() and client.GetFrame())

    before_each_call(client, count_down)
    for calls, _ in itertools.product(range(1, 70), range(3)):
        for read in (lambda c: c.GetMarkerNames("Actor"), lambda c: c.GetGlobalCentreOfPressure(7),
                     lambda c: c.GetForceVector(6), lambda c: repr(c.GetDeviceOutputValues("Twin", "Left", "A"))):
            check.assertTrue(client.GetFrame() and client.GetFrame())
            before, calls_left = read(Forgetful(client)), calls
            got, calls_left = read(client), -1
            after = read(Forgetful(client))
            check.assertIn(got, [before, after])
            check.assertEqual(read(client), after)


def another_thread_fetches():
    client = connected(CHANGING, "Marker", "Device")
    fetcher = threading.Thread(target=lambda: [client.GetFrame() for _ in range(600)])
    fetcher.start()
    while fetcher.is_alive():
        number = client.GetFrameNumber()
        markers, force = client.GetMarkerNames("Actor"), client.GetGlobalForceVector(6)
        if client.GetFrameNumber() == number:
            check.assertEqual((markers, force[0][0]), (markers_of((number - 1) // 2 % 3), 10_000 * number - 4000))
    check.assertEqual(client.GetFrameNumber(), 601)
    assert_fresh(client)


def a_retiming_client_follows_the_scene():
    """Its own thread replaces the frame, with no call from Python."""
    client = RetimingClient()
    client.Connect(CHANGING, frame_rate=1000)
    roots = set()
    while len(roots) < 3:
        try:
            roots.add(client.GetSubjectRootSegmentName("Actor"))
        except DataStreamException as error:
            check.assertEqual(error.message, "NoFrame")
    check.assertEqual(roots, {"Bone0.1", "Bone1.1", "Bone2.1"})


def a_list_takes_one_call():
    client, calls = connected(BUILT_IN, "Marker", "Device"), []

    def read():
        return [client.GetSegmentNames("Walker"), client.GetMarkerNames("Walker"), client.GetDeviceNames(),
                client.GetGlobalForceVector(1), client.GetDeviceOutputValues("EMG", "Voltage", "LeftGastrocnemius")]

    read()
    client.GetFrame()
    before_each_call(client, calls.append)
    read()
    check.assertEqual(collections.Counter(calls), {"GetSceneVersion": 5, "GetFrameNumber": 2, "ReadWholeFrame": 1})


globals()[sys.argv[1]]()
