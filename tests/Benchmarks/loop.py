"""Times the loop that Python users write, with two versions of the package in turn: loop.py HOST BEFORE NOW"""
import importlib
import statistics
import sys
import time

FRAMES = 1000


def names(client):
    return ([(subject, client.GetSegmentNames(subject), client.GetMarkerNames(subject))
             for subject in client.GetSubjectNames()],
            [(device, client.GetDeviceOutputDetails(device)) for device, _ in client.GetDeviceNames()],
            client.GetForcePlates())


def poses(client, subjects):
    return [([(client.GetSegmentGlobalTranslation(subject, segment),
               client.GetSegmentGlobalRotationQuaternion(subject, segment)) for segment in segments],
             [client.GetMarkerGlobalTranslation(subject, marker) for marker, _ in markers])
            for subject, segments, markers in subjects]


def outputs(client, devices):
    return [client.GetDeviceOutputValues(device, output, component)
            for device, details in devices for output, component, _ in details]


def forces(client, plates):
    return [(client.GetGlobalForceVector(plate), client.GetGlobalMomentVector(plate),
             client.GetGlobalCentreOfPressure(plate)) for plate in plates]


def connected(package):
    client = importlib.import_module(package).ViconDataStream.Client()
    client.Connect(sys.argv[1])
    client.EnableSegmentData()
    client.EnableMarkerData()
    client.EnableDeviceData()
    return client


def read(client):
    """The next frame's values, and the CPU time of each part and of all, in microseconds."""
    assert client.GetFrame(60_000)
    marks, values = [time.thread_time()], []
    lists = names(client)
    marks.append(time.thread_time())
    for part, items in zip((poses, outputs, forces), lists):
        values.append(part(client, items))
        marks.append(time.thread_time())
    return values, [1e6 * (end - start) for start, end in [*zip(marks, marks[1:]), (marks[0], marks[-1])]]


clients, times = [connected(package) for package in sys.argv[2:]], []
for _ in range(FRAMES):
    (before, before_times), (now, now_times) = map(read, clients)
    assert before == now, "The two versions read different values."
    times.append(before_times + now_times)
print(*map(statistics.median, zip(*times)))
