"""Prints the conformance probe's lines from the Python binding's answers: dump.py MODE HOST:PORT FIRST COUNT"""
import enum
import itertools
import sys

from vicon_dssdk.ViconDataStream import Client, DataStreamException

c = Client()
V3 = (0, 0, 0)
FORMS = {"Translation": V3, "RotationHelical": V3, "RotationMatrix": V3 * 3, "RotationQuaternion": (0,) * 4,
         "RotationEulerXYZ": V3}
KINDS = "Segment Marker UnlabeledMarker Device MarkerRay Centroid Greyscale Video CameraCalibration Debug".split()


def words(value):
    if isinstance(value, tuple):
        return "".join(map(words, value))
    if isinstance(value, (list, bytes)):
        return words((len(value), *value))
    if isinstance(value, str):
        data = value.encode("utf-8", "surrogateescape")
        return ' "' + "".join(chr(b) if 32 < b < 127 and b not in b'"%' else f"%{b:02X}" for b in data) + '"'
    if isinstance(value, Client.Unit):  # Python's numbers leave the radian, 11 in C++, to the end.
        return words(11 if value.name == "ERadian" else value.value + (value.value >= 11))
    if isinstance(value, enum.Enum):
        return words(value.value)
    return f" {value!r}" if isinstance(value, float) else f" {int(value)}"


class Answer:
    """What one call of the binding gave. The probe may take several lines to say as much."""

    def __init__(self, method, *arguments):
        try:
            self.result, self.value = "Success", getattr(c, method)(*arguments)
        except DataStreamException as error:
            self.result, self.value = error.message, None

    def show(self, call, arguments, blank=(), pick=lambda value: value):
        value = blank if self.value is None else pick(self.value)
        print(f"{call}{words(arguments)} -> {self.result}{words(value)}")
        return value

    def count(self, call, *arguments):
        """Shows a list's length, and gives the probe's indices, which run one past the end."""
        return range(self.show(call, arguments, 0, len) + 1)

    def item(self, index, call, arguments, blank, pick=lambda item: item):
        """Shows a list's item, or the list's failure; nothing past the end."""
        if self.value is not None and index >= len(self.value):
            return blank
        return self.show(call, arguments, blank, lambda items: pick(list(items)[index]))


def get(call, blank, *arguments, method=None):
    return Answer(method or call, *arguments).show(call, arguments, blank)


def do(call, *arguments):
    answer = Answer(call, *arguments)
    answer.show(call, arguments, pick=lambda value: () if value is True else value)
    return answer.result == "Success"


def plain(call):
    print(f"{call} ->{words(getattr(c, call)())}")


def pose(space, arguments, *occluded):
    for form, blank in FORMS.items():
        get(f"Get{space}{form}", blank + occluded, *arguments)


def segment(s, g):
    get("GetSegmentParentName", "", s, g)
    children = Answer("GetSegmentChildren", s, g)
    for i in children.count("GetSegmentChildCount", s, g):
        children.item(i, "GetSegmentChildName", (s, g, i), "")
    pose("SegmentStatic", (s, g))
    pose("SegmentGlobal", (s, g), False)
    pose("SegmentLocal", (s, g), False)
    get("GetSegmentStaticScale", V3, s, g)


def subject(s):
    get("GetSubjectRootSegmentName", "", s)
    segments = Answer("GetSegmentNames", s)
    for i in segments.count("GetSegmentCount", s):
        segment(s, segments.item(i, "GetSegmentName", (s, i), ""))
    markers = Answer("GetMarkerNames", s)
    for i in markers.count("GetMarkerCount", s):
        m = markers.item(i, "GetMarkerName", (s, i), "", lambda marker: marker[0])
        get("GetMarkerParentName", "", s, m)
        get("GetMarkerGlobalTranslation", (V3, False), s, m)
        rays = Answer("GetMarkerRayAssignments", s, m)
        for r in rays.count("GetMarkerRayContributionCount", s, m):
            rays.item(r, "GetMarkerRayContribution", (s, m, r), (0, 0))
    get("GetObjectQuality", 0, s)


def sample(answer, names, *index):
    """An output that is occluded has no samples in Python, and one of 0 in C++."""
    at = index[0] if index else 0
    if answer.value is None or answer.value == ([], True) or at < len(answer.value[0]):
        answer.show("GetDeviceOutputValue", names + index, (0, False), lambda got: ((got[0] or [0])[at], got[1]))


def subsamples(answer, names):
    return answer.show("GetDeviceOutputSubsamples", names, (0, False), lambda got: (len(got[0]), got[1]))[0]


def device(d):
    outputs = Answer("GetDeviceOutputDetails", d)
    for j in outputs.count("GetDeviceOutputCount", d):
        n, _ = outputs.item(j, "GetDeviceOutputName", (d, j), ("", 0), lambda output: output[1:])
        # With two names, C++ takes the first output that has the component.
        first = next((channel for channel, component, _ in outputs.value or [] if component == n), "")
        values = Answer("GetDeviceOutputValues", d, first, n)
        sample(values, (d, n))
        count = subsamples(values, (d, n))
        for k in range(count + 1):
            sample(values, (d, n), k)
        names = d, outputs.item(j, "GetDeviceOutputComponentName", (d, j), ("", "", 0))[0], n
        values = Answer("GetDeviceOutputValues", *names)
        sample(values, names)
        subsamples(values, names)
        sample(values, names, count // 2)


def by_id(ids, index, method):
    """Past the end of the list, it asks for an ID that no device has."""
    return Answer(method, (ids.value or [])[index] if index < len(ids.value or []) else -1)


def plate(ids, i, with_subsamples=True):
    lists = {call: by_id(ids, i, call.replace("Centre", "Center"))
             for call in ("GetGlobalForceVector", "GetGlobalMomentVector", "GetGlobalCentreOfPressure")}
    for call, samples in lists.items():
        samples.item(0, call, (i,), V3)
    for k in lists["GetGlobalForceVector"].count("GetForcePlateSubsamples", i) if with_subsamples else ():
        for call, samples in lists.items():
            samples.item(k, call, (i, k), V3)


def eye(ids, i):
    for call in "GetEyeTrackerGlobalPosition", "GetEyeTrackerGlobalGazeVector":
        by_id(ids, i, call).show(call, (i,), (V3, False))


def camera(n):
    get("GetCameraId", 0, n, method="GetCameraID")
    get("GetCameraUserId", 0, n, method="GetCameraUserID")
    for call, blank in dict(GetCameraType="", GetCameraDisplayName="", GetCameraResolution=(0, 0),
                            GetIsVideoCamera=False, GetCameraSensorMode="", GetCameraWindowSize=(0,) * 4).items():
        get(call, blank, n)
    pose("CameraGlobal", (n,))
    for call, blank in dict(GetCameraPrincipalPoint=(0, 0), GetCameraFocalLength=0, GetCameraLensParameters=V3).items():
        get(call, blank, n)
    centroids = Answer("GetCentroids", n)
    for i in centroids.count("GetCentroidCount", n):
        centroids.item(i, "GetCentroidPosition", (n, i), V3, lambda centroid: centroid[:2])
        if not centroids.value or i < len(centroids.value) and centroids.value[i][2] is not None:
            centroids.item(i, "GetCentroidWeight", (n, i), 0, lambda centroid: centroid[2])
    get("GetGreyscaleBlobSubsampleInfo", (0,) * 4, n)
    blobs = Answer("GetGreyscaleBlobs", n)
    for i in blobs.count("GetGreyscaleBlobCount", n):
        blobs.item(i, "GetGreyscaleBlob", (n, i), V3, lambda lines: tuple([x[k] for x in lines] for k in range(3)))
    get("GetVideoFrame", (0,) * 7, n)


def named_values(method, prefix, past_the_end):
    values = Answer(method)
    for i in values.count(f"{prefix}Count"):
        name = values.item(i, f"{prefix}Name", (i,), "")
        if name or past_the_end:
            values.item(i, f"{prefix}Value", (name,), 0, lambda key: values.value[key])


def frame():
    get("GetFrameNumber", 0)
    get("GetFrameRate", 0)
    get("GetTimecode", (0,) * 9)
    get("GetLatencyTotal", 0)
    named_values("GetLatencySamples", "GetLatencySample", past_the_end=True)
    subjects = Answer("GetSubjectNames")
    for i in subjects.count("GetSubjectCount"):
        subject(subjects.item(i, "GetSubjectName", (i,), ""))
    loose = Answer("GetUnlabeledMarkers")
    for i in loose.count("GetUnlabeledMarkerCount"):
        loose.item(i, "GetUnlabeledMarkerGlobalTranslation", (i,), V3, lambda marker: marker[0])
        loose.item(i, "GetUnlabeledMarkerGlobalTranslation", (i,), 0, lambda marker: marker[1])
    devices, plates, eyes = map(Answer, ("GetDeviceNames", "GetForcePlates", "GetEyeTrackers"))
    for i in devices.count("GetDeviceCount"):
        device(devices.item(i, "GetDeviceName", (i,), ("", 0))[0])
    for i in plates.count("GetForcePlateCount"):
        plate(plates, i)
    for i in eyes.count("GetEyeTrackerCount"):
        eye(eyes, i)
    get("GetServerOrientation", 0)
    get("GetHardwareFrameNumber", 0)
    named_values("GetFrameRates", "GetFrameRate", past_the_end=False)
    labeled, moving, cameras = map(Answer, ("GetLabeledMarkers", "GetDynamicCameraNames", "GetCameraNames"))
    for i in labeled.count("GetLabeledMarkerCount"):
        labeled.item(i, "GetLabeledMarkerGlobalTranslation", (i,), (V3, 0))
    for i in moving.count("GetDynamicCameraCount"):
        moving.item(i, "GetDynamicCameraName", (i,), "")
    for i in cameras.count("GetCameraCount"):
        if cameras.result == "Success":
            camera(cameras.item(i, "GetCameraName", (i,), ""))


def switches():
    for kind, verb in itertools.product(KINDS, ("Enable", "Disable")):
        do(f"{verb}{kind}Data")
        plain(f"Is{kind}DataEnabled")


def rewind_to(first):
    if not any(c.GetFrame() and i > 3 and c.GetFrameNumber() == first for i in range(100)):
        sys.exit("the first frame never came")


def states(host, first):
    plain("IsConnected")
    plain("GetAxisMapping")
    do("GetFrame")
    do("Disconnect")
    do("SetStreamMode", Client.StreamMode.EServerPush)
    do("StartTransmittingMulticast", "127.0.0.1", "224.0.0.0")
    do("StopTransmittingMulticast")
    switches()
    frame()
    for bad in "", ":801", "127.0.0.1:", "127.0.0.1:port", "127.0.0.1:70000":
        do("Connect", bad)
    do("ConnectToMulticast", "", "224.0.0.0")
    for bad in "127.0.0.1", "240.0.0.1", "224.0.0.0:port":
        do("ConnectToMulticast", "127.0.0.1", bad)
    Answer("Connect", host).show("Connect", ())
    plain("IsConnected")
    switches()
    frame()
    do("StopTransmittingMulticast")
    for group in "127.0.0.1", "224.0.0.0", "224.0.0.0":
        do("StartTransmittingMulticast", "127.0.0.1", group)
    do("StopTransmittingMulticast")
    do("SetApexDeviceFeedback", "ViconAP_001", True)
    rewind_to(first)
    frame()
    c.EnableDeviceData()
    rewind_to(first)
    for on in False, True, True, False:
        do("SetApexDeviceFeedback", "ViconAP_001", on)
    do("SetApexDeviceFeedback", "nobody", True)
    Answer("Connect", host).show("Connect again", ())
    for call in "Disconnect", "Disconnect", "GetFrame":
        do(call)
    frame()


def axes():
    for directions in itertools.product(Client.AxisMapping, repeat=3):
        accepted = do("SetAxisMapping", *directions)
        plain("GetAxisMapping")
        if not accepted:
            continue
        segment("Al", "Head")
        get("GetMarkerGlobalTranslation", (V3, False), "Al", "C7")
        Answer("GetUnlabeledMarkers").item(0, "GetUnlabeledMarkerGlobalTranslation", (0,), V3, lambda marker: marker[0])
        channels = {component: channel for channel, component, _ in reversed(c.GetDeviceOutputDetails("AMTI #1"))}
        for n in "Fy", "Mz", "Cx", "Pin1":
            sample(Answer("GetDeviceOutputValues", "AMTI #1", channels[n], n), ("AMTI #1", n))
        plate(Answer("GetForcePlates"), 1, with_subsamples=False)
        eye(Answer("GetEyeTrackers"), 0)


def main(mode, host, first, count):
    if mode == "states":
        return states(host, first)
    c.Connect(host)
    c.GetFrame()
    for kind in KINDS:
        getattr(c, f"Enable{kind}Data")()
    if mode == "lightweight":
        do("EnableLightweightSegmentData")
        plain("IsSegmentDataEnabled")
    if mode == "prefetch":
        c.SetStreamMode(Client.StreamMode.EClientPullPreFetch)
    rewind_to(first)
    if mode == "filter":
        do("AddToSubjectFilter", "Bob")
        do("AddToSubjectFilter", "nobody")
        rewind_to(first)
        frame()
        do("ClearSubjectFilter")
        rewind_to(first)
        count = 1
    if mode == "axes":
        return axes()
    for i in range(count):
        if i:
            do("GetFrame")
        frame()


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], int(sys.argv[3]), int(sys.argv[4]))
