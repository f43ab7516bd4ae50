"""What tests/EndToEnd/Bindings runs against the installed wheel: scenarios.py NAME HOST, with a stepping server."""
import contextlib
import copy
import json
import multiprocessing
import os
import pickle
import select
import signal
import socket
import sys
import tempfile
import threading
import time
import unittest

from vicon_dssdk import ViconDataStream
from vicon_dssdk.ViconDataStream import Client, DataStreamException, RetimingClient

check = unittest.TestCase()
FOR_EVER = 2 ** 32 - 1


def connected(host, *kinds, client=None):
    client = client or Client()
    client.SetConnectionTimeout(60_000)
    client.SetFrameTimeout(60_000)
    client.Connect(host)
    for kind in ("Segment", *kinds):
        getattr(client, f"Enable{kind}Data")()
    check.assertIs(client.GetFrame(), True)
    return client


def failure(call, *arguments):
    with check.assertRaises(DataStreamException) as caught:
        call(*arguments)
    return caught.exception


def values_have_the_shapes_that_programs_expect(host):
    client = connected(host, "Marker", "UnlabeledMarker", "Centroid")
    check.assertEqual(client.GetVersion(), (1, 12, 0))
    position, occluded = client.GetSegmentGlobalTranslation(subjectName="Walker", segmentName="Head")
    rotation = client.GetSegmentGlobalRotationQuaternion("Walker", "Head")[0]
    check.assertEqual((len(json.loads(json.dumps(position + rotation))), type(occluded)), (7, bool))
    check.assertEqual(client.GetSegmentStaticRotationMatrix("Drone", "Drone"), ((1, 0, 0), (0, 1, 0), (0, 0, 1)))
    check.assertEqual(client.GetMarkerNames("Drone")[0], ("Drone1", "Drone"))
    check.assertEqual(client.GetFrameRates(), {"Analog": 1000, "Cameras": 100})
    check.assertIs(client.GetTimecode()[6], Client.TimecodeStandard.EPAL)
    check.assertEqual(client.GetLabeledMarkerData()[0][:2], client.GetLabeledMarkers()[0])
    client.SetCameraFilter([client.GetCameraID(cameraName="Corner2 (2)")], [], ())
    client.GetFrame()
    check.assertEqual(len(client.GetCentroidAccuracies("Corner2 (2)")), len(client.GetCentroids("Corner2 (2)")))
    check.assertEqual(failure(client.GetCentroids, "Corner1 (1)").message, "InvalidIndex")
    check.assertEqual(client.GetStatistics().FramesReceived, 2)


def a_bare_import_gives_the_same_module(host):
    import ViconDataStream as bare
    from ViconDataStream import DataStreamException as same
    check.assertEqual((bare, same), (ViconDataStream, DataStreamException))
    check.assertEqual(connected(host, client=bare.Client()).GetSubjectNames(), ["Walker", "Drone"])


def enumerations_are_plain_enums(host):
    check.assertEqual(str(Client.AxisMapping.EForward), "AxisMapping.EForward")
    check.assertIs(RetimingClient.AxisMapping, Client.AxisMapping)
    check.assertNotEqual(Client.StreamMode.EServerPush, 2)
    members = (Client.Unit.EUnitUnknown, Client.Unit.ESteradian, Client.Unit.EKatal, Client.DeviceType.EUnknownDevice,
               Client.DeviceType.EForceplate, Client.TimecodeStandard.ETimecodeStandardNone,
               Client.ServerOrientation.EServerOrientationUnknown)
    check.assertEqual([member.value for member in pickle.loads(pickle.dumps(members))], [0, 11, 34, 0, 1, 0, 0])
    client = connected(host)
    check.assertRaises(KeyError, client.SetStreamMode, 2)
    check.assertRaises(KeyError, client.SetStreamMode, Client.AxisMapping.ELeft)


def failures_say_why(host):
    check.assertEqual([str(DataStreamException(n)) for n in (5, 11, 29)], ["NullClient", "NoFrame", "NotPresent"])
    check.assertEqual(str(pickle.loads(pickle.dumps(DataStreamException(7, additional="why")))),
                      "ClientConnectionFailed why")
    client = Client()
    check.assertEqual(str(failure(client.GetFrame)), "NotConnected")
    error = failure(client.Connect, "127.0.0.1:gait")
    check.assertEqual((error.message, "gait" in error.additional), ("InvalidHostName", True))
    check.assertIn("not supported", failure(client.ConfigureWireless).additional)
    with tempfile.TemporaryDirectory() as folder:
        check.assertIn("absent", failure(client.SetTimingLog, f"{folder}/absent/log.csv", "").additional)
    client.SetTimingLog("", "")
    connected(host, client=client)
    check.assertEqual(str(failure(client.GetSegmentNames, "nobody")), "InvalidSubjectName")
    check.assertRaises(TypeError, client.GetSegmentNames, None)
    check.assertRaises(ValueError, client.GetSegmentNames, "Walker\0")
    check.assertRaises(OverflowError, client.SetBufferSize, -1)
    check.assertRaises(TypeError, copy.deepcopy, client)


class Cable:
    """A port of its own that leads to a server while it is plugged in, for one connection."""

    def __init__(self):
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.host = f"127.0.0.1:{self.listener.getsockname()[1]}"

    def plug(self, host, delay=0.0):
        def carry():
            time.sleep(delay)
            name, port = host.split(":")
            self.ends = near, far = self.listener.accept()[0], socket.create_connection((name, int(port)))
            with near, far, contextlib.suppress(OSError):
                while data := (source := select.select(self.ends, [], [])[0][0]).recv(65536):
                    (far if source is near else near).sendall(data)

        threading.Thread(target=carry, daemon=True).start()
        return self.host

    def cut(self, client):
        self.ends[0].shutdown(socket.SHUT_RDWR)
        while client.IsConnected():
            time.sleep(0.005)


def get_frame_waits_for_a_reconnection(host):
    cable = Cable()
    client = connected(cable.plug(host))
    client.SetAutoReconnect(True)
    cable.cut(client)
    start = time.monotonic()
    check.assertEqual(failure(client.GetFrame, 300).message, "NotConnected")
    check.assertGreaterEqual(time.monotonic() - start, 0.29)
    cable.plug(host, delay=0.3)
    check.assertIs(client.GetFrame(60_000), True)

    # None of these may wait out its timeout.
    cable.cut(client)
    interrupt(client.GetFrame, FOR_EVER)
    threading.Timer(0.2, client.SetAutoReconnect, [False]).start()
    check.assertEqual(failure(client.GetFrame, FOR_EVER).message, "NotConnected")
    check.assertEqual(failure(Client().GetFrame, FOR_EVER).message, "NotConnected")


def an_old_error_is_not_given_as_a_reason(host):
    """The host serves ChangingScene."""
    cable, client, retimer = Cable(), Client(), RetimingClient()
    for _ in range(2):
        check.assertIn("gait", failure(client.Connect, "127.0.0.1:gait").additional)
        check.assertEqual(str(failure(client.GetFrame)), "NotConnected")
    for set_file in retimer.SetOutputFile, retimer.SetDebugLogFile:
        check.assertIs(set_file(f"{__file__}/{set_file.__name__}.csv"), False)
        check.assertEqual(str(failure(retimer.UpdateFrame)), "NotConnected")

    # The same loss is a reason again on the next connection.
    for _ in range(2):
        connected(cable.plug(host), "Device", client=client)
        failure(client.SetTimingLog, f"{__file__}/log.csv", "")
        check.assertEqual(str(failure(client.GetGlobalForceVector, 8)), "Unknown")
        cable.cut(client)
        for call in client.GetFrame, client.GetSubjectNames:
            check.assertRegex(str(failure(call)), f"^NotConnected {cable.host}")
        failure(client.Disconnect)
        check.assertEqual(str(failure(client.GetFrame)), "NotConnected")


def devices_go_by_id(host):
    """The host serves AwkwardScene."""
    client = connected(host, "Device")
    check.assertEqual(client.GetForcePlates(), [7])
    local = client.GetForceVector(7), client.GetMomentVector(7), client.GetCentreOfPressure(plateID=7)
    check.assertEqual([samples[9] for samples in local], [(109, 119, 129), (209, 219, 229), (309, 319, 329)])
    check.assertEqual(client.GetGlobalCentreOfPressure(7)[9], (-309, -319, 329))
    check.assertEqual(client.GetGlobalCenterOfPressure(7), client.GetGlobalCentreOfPressure(7))
    check.assertEqual(client.GetCenterOfPressure(7), client.GetCentreOfPressure(7))
    check.assertEqual(client.GetAnalogChannelVoltage(7), [[400 + i, 410 + i, 420 + i] for i in range(10)])
    check.assertRegex(str(failure(client.GetForceVector, 0)), r"^InvalidIndex .*\[7\]")
    check.assertEqual(client.GetDeviceOutputDetails("Goniometer"), [("Angle", "Knee", Client.Unit.ERadian)])
    check.assertEqual(client.GetDeviceOutputValues("Goniometer", "Angle", "Knee"), ([], True))


def names_round_trip(host):
    """The host serves AwkwardScene."""
    names = ["caf\udce9", "Gr\u00f6\u00dfe \U0001F480", "\udced\udcb2\udc80 \udcc0\udcaf \udcf0\udc9f",
             "\U0001F480\udc80\ufffd", "x" * 255, "x" * 5000 + "\udcff"]
    client = connected(host)
    check.assertEqual(client.GetSubjectNames(), names)
    for i, name in enumerate(names):
        check.assertEqual(client.GetSegmentGlobalTranslation(name, name), ((i, 2, 3), False))
        check.assertEqual(client.GetMarkerNames(name), [("Loose", "")])


def retimes(host):
    client = RetimingClient()
    check.assertEqual(failure(client.UpdateFrame).message, "NotConnected")
    client.SetMaximumPrediction(max_prediction=60_000)
    check.assertEqual(client.MaximumPrediction(), 60_000)
    # Slower than the slices in which it waits.
    client.Connect(host, frame_rate=8)
    while True:
        try:
            client.WaitForFrame()
            break
        except DataStreamException as error:
            check.assertEqual(error.message, "NoFrame")
    check.assertEqual(client.GetSubjectNames(), ["Drone", "Walker"])
    check.assertIs(client.GetSegmentGlobalTranslation("Walker", "Pelvis")[1], False)


def interrupt(call, *arguments):
    """The call would block for far longer than the test may take."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with check.assertRaises(KeyboardInterrupt):
        threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
        call(*arguments)


def ctrl_c_interrupts_connect(host):
    client = Client()
    client.SetConnectionTimeout(FOR_EVER)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        interrupt(client.Connect, f"127.0.0.1:{silent.getsockname()[1]}")
        connected(host, client=client)


def ctrl_c_interrupts_waiting(host):
    """The host serves AwkwardScene, with hours between its frames."""
    client = connected(host)
    client.SetFrameTimeout(120)
    check.assertEqual((client.GetFrame(), client.GetFrame(0)), (False, False))
    client.SetFrameTimeout(FOR_EVER)
    interrupt(client.GetFrame)
    check.assertEqual(client.GetFrameNumber(), 1)
    retimer = RetimingClient()
    retimer.Connect(host, 0.001)
    check.assertEqual(failure(retimer.WaitForFrame, 60).message, "EarlyDataRequested")
    interrupt(retimer.WaitForFrame)


def in_fork(function):
    child = multiprocessing.get_context("fork").Process(target=function)
    child.start()
    child.join()
    check.assertEqual(child.exitcode, 0)


def a_fork_works_before_use_and_says_why_not_after(host):
    clients = [Client()]
    in_fork(lambda: connected(host, client=clients[0]))
    connected(host, client=clients[0])

    def refuse():
        check.assertRaisesRegex(RuntimeError, "spawn", clients[0].GetFrame)
        check.assertRaisesRegex(RuntimeError, "spawn", Client().Connect, host)
        clients.clear()

    in_fork(refuse)
    check.assertTrue(clients[0].GetFrame())


def dropping_a_client_ends_its_connection(host):
    connected(host)
    before = len(os.listdir("/proc/self/fd"))
    for _ in range(10):
        connected(host)
    check.assertEqual(len(os.listdir("/proc/self/fd")), before)


def whole_frame_without_numpy_says_so(host):
    check.assertRaisesRegex(ImportError, "pip install numpy", connected(host).ReadWholeFrame)


def whole_frame_agrees_with_the_getters(host):
    from numpy.testing import assert_allclose
    client = connected(host, "Marker", "UnlabeledMarker", "Device")
    client.SetAxisMapping(Client.AxisMapping.EForward, Client.AxisMapping.EUp, Client.AxisMapping.ERight)
    frame = client.ReadWholeFrame(unit=Client.WholeFrameUnit.EMeters)
    check.assertEqual((frame.FrameNumber, frame.SceneVersion), (client.GetFrameNumber(), client.GetSceneVersion()))
    check.assertEqual((frame.ArrivalMonotonic, frame.ArrivalWallClock), client.GetFrameArrivalTime())
    check.assertEqual(frame.SegmentNames[:2], (("Walker", "Pelvis", -1), ("Walker", "Spine", 0)))
    segments, markers = [row[:2] for row in frame.SegmentNames], [row[:2] for row in frame.MarkerNames]
    assert_allclose(frame.Positions * 1000, [client.GetSegmentGlobalTranslation(*row)[0] for row in segments])
    assert_allclose(frame.Quaternions, [client.GetSegmentGlobalRotationQuaternion(*row)[0] for row in segments])
    assert_allclose(frame.Markers * 1000, [client.GetMarkerGlobalTranslation(*row)[0] for row in markers])
    assert_allclose(frame.Unlabeled * 1000, [position for position, _ in client.GetUnlabeledMarkers()])
    for names, samples, length in zip(frame.AnalogNames, frame.Analog, frame.AnalogLengths):
        assert_allclose(samples[:length], client.GetDeviceOutputValues(*names[:3])[0])
    check.assertEqual((frame.PlateNames[0], frame.Plates.shape), ("ForcePlate1", (6, 10, 9)))
    assert_allclose(frame.Plates[0, :, 6:], client.GetGlobalCentreOfPressure(client.GetForcePlates()[0]))


def whole_frame_reuses_arrays_and_names(host):
    import numpy
    frame = ViconDataStream.WholeFrame()
    check.assertEqual(failure(Client().ReadWholeFrame, frame).message, "NotConnected")
    client = connected(host)
    check.assertIs(client.ReadWholeFrame(frame), frame)
    positions, names, first = frame.Positions, frame.SegmentNames, frame.Positions.copy()
    kept = [client.ReadWholeFrame(), copy.deepcopy(frame), pickle.loads(pickle.dumps(frame))]
    while frame.FrameNumber < 260:
        client.GetFrame()
        client.ReadWholeFrame(frame)
    check.assertTrue(frame.Positions is positions and frame.SegmentNames is names)
    check.assertEqual([names[row][0] for row in numpy.flatnonzero(numpy.isnan(positions[:, 0]))], ["Drone"])
    check.assertTrue(all((other.Positions == first).all() for other in kept))
    client.EnableDeviceData()
    client.GetFrame()
    check.assertEqual(len(client.ReadWholeFrame(kept[1]).PlateNames), 6)
    check.assertEqual((frame.Plates.size, client.ReadWholeFrame(frame).Plates.size), (0, 540))


def motion_agrees_with_the_getters(host):
    import numpy
    client = connected(host)
    check.assertEqual(client.GetSegmentGlobalVelocity("Drone", "Drone"), ((0, 0, 0), (0, 0, 0), True))
    frame = client.ReadWholeFrame()
    for _ in range(8):
        client.GetFrame()
    linear, angular, occluded = client.GetSegmentGlobalVelocity("Drone", "Drone")
    check.assertIs(client.ReadWholeFrameIn(frame, Client.WholeFrameConvention.EUnity), frame)
    check.assertTrue(not occluded and numpy.linalg.norm(linear) > 100)
    numpy.testing.assert_allclose(frame.Velocities[-1] * 1000, (-linear[1], linear[2], linear[0]))
    numpy.testing.assert_allclose(frame.AngularVelocities[-1], (angular[1], -angular[2], -angular[0]))
    x, y, z = client.GetSegmentLocalTranslation(*frame.SegmentNames[1][:2])[0]
    numpy.testing.assert_allclose(frame.LocalPositions[1] * 1000, (-y, z, x))
    check.assertEqual(dict(zip(frame.SubjectNames, frame.Qualities))["Drone"], client.GetObjectQuality("Drone"))
    check.assertEqual((frame.CaptureMonotonic, frame.CaptureWallClock), client.GetFrameCaptureTime())
    check.assertFalse({"Velocities", "CaptureMonotonic"} & set(vars(client.ReadWholeFrame(frame))))
    check.assertEqual(failure(client.SetVelocityWindow, -1).message, "ArgumentOutOfRange")


def frames_end_with_the_connection(host):
    idle = Client()
    idle.SetAutoReconnect(True)
    check.assertEqual(failure(next, idle.Frames()).message, "NotConnected")
    with connected(host) as client:
        frames = []
        for frame in client.Frames():
            frames.append(frame)
            if len(frames) == 3:
                client.Disconnect()
        check.assertEqual([frame.FrameNumber - frames[0].FrameNumber for frame in frames], [0, 1, 2])
        client.Connect(host)
    check.assertFalse(client.IsConnected())
    with check.assertRaises(KeyError), RetimingClient() as retimer:
        retimer.Connect(host)
        raise KeyError
    check.assertFalse(retimer.IsConnected())


if __name__ == "__main__":
    globals()[sys.argv[1]](sys.argv[2])
