namespace DataStream.BindingChecks;

/// <summary>Asks the conformance probe's questions through the .NET binding.</summary>
internal sealed class Dump(Client client)
{
    private const string Local = "127.0.0.1", Group = "224.0.0.0", Apex = "ViconAP_001", Sample = "Value Occluded";

    private static readonly string[] Kinds =
        "Segment Marker UnlabeledMarker Device MarkerRay Centroid Greyscale Video CameraCalibration Debug".Split(' ');

    private readonly Printer _p = new(client);

    public void Run(string mode, string host, uint first, uint count)
    {
        if (mode == "states")
        {
            Unconnected();
            Connected(host, first);
            return;
        }
        Check.Equal(client.Connect(host).Result, Result.Success);
        client.GetFrame();
        foreach (string kind in Kinds)
            typeof(Client).GetMethod($"Enable{kind}Data").Invoke(client, null);
        if (mode == "lightweight")
        {
            _p.Do("EnableLightweightSegmentData");
            _p.Show("IsSegmentDataEnabled", "Enabled");
        }
        if (mode == "prefetch")
            client.SetStreamMode(StreamMode.ClientPullPreFetch);
        RewindTo(first);
        if (mode == "filter")
            Filter(first);
        else if (mode == "axes")
            Axes();
        else
            Frames(count);
    }

    private void Frames(uint count)
    {
        Frame();
        for (uint i = 1; i < count; i++)
        {
            _p.Do("GetFrame");
            Frame();
        }
    }

    private void Filter(uint first)
    {
        _p.Do("AddToSubjectFilter", "Bob");
        _p.Do("AddToSubjectFilter", "nobody");
        RewindTo(first);
        Frame();
        _p.Do("ClearSubjectFilter");
        RewindTo(first);
        Frame();
    }

    private void RewindTo(uint first) => Check.That(Enumerable.Range(0, 100).Any(i =>
        client.GetFrame().Result == Result.Success && i > 3 && client.GetFrameNumber().FrameNumber == first));

    private void SwitchesAndFrame()
    {
        foreach (string kind in Kinds)
        {
            _p.Do($"Enable{kind}Data");
            _p.Show($"Is{kind}DataEnabled", "Enabled");
            _p.Do($"Disable{kind}Data");
            _p.Show($"Is{kind}DataEnabled", "Enabled");
        }
        Frame();
    }

    private void Unconnected()
    {
        _p.Show("IsConnected", "Connected");
        _p.Show("GetAxisMapping", "XAxis YAxis ZAxis");
        _p.Do("GetFrame");
        _p.Do("Disconnect");
        _p.Do("SetStreamMode", StreamMode.ServerPush);
        _p.Do("StartTransmittingMulticast", Local, Group);
        _p.Do("StopTransmittingMulticast");
        SwitchesAndFrame();
        foreach (string bad in (string[])["", ":801", "127.0.0.1:", "127.0.0.1:port", "127.0.0.1:70000"])
            _p.Do("Connect", bad);
        _p.Do("ConnectToMulticast", "", Group);
        foreach (string bad in (string[])[Local, "240.0.0.1", "224.0.0.0:port"])
            _p.Do("ConnectToMulticast", Local, bad);
    }

    private void Connected(string host, uint first)
    {
        Console.WriteLine($"Connect -> {client.Connect(host).Result}");
        _p.Show("IsConnected", "Connected");
        SwitchesAndFrame();
        _p.Do("StopTransmittingMulticast");
        foreach (string group in (string[])[Local, Group, Group])
            _p.Do("StartTransmittingMulticast", Local, group);
        _p.Do("StopTransmittingMulticast");
        _p.Do("SetApexDeviceFeedback", Apex, true);
        RewindTo(first);
        Frame();
        client.EnableDeviceData();
        RewindTo(first);
        foreach (bool on in (bool[])[false, true, true, false])
            _p.Do("SetApexDeviceFeedback", Apex, on);
        _p.Do("SetApexDeviceFeedback", "nobody", true);
        Console.WriteLine($"Connect again -> {client.Connect(host).Result}");
        _p.Do("Disconnect");
        _p.Do("Disconnect");
        _p.Do("GetFrame");
        Frame();
    }

    private void Axes()
    {
        for (int i = 0; i < 216; i++)
        {
            bool accepted = _p.Do("SetAxisMapping", (Direction)(i / 36), (Direction)(i / 6 % 6), (Direction)(i % 6));
            _p.Show("GetAxisMapping", "XAxis YAxis ZAxis");
            if (!accepted)
                continue;
            Segment("Al", "Head");
            _p.Get("GetMarkerGlobalTranslation", "Translation Occluded", "Al", "C7");
            _p.Get("GetUnlabeledMarkerGlobalTranslation", "Translation", 0u);
            foreach (string component in (string[])["Fy", "Mz", "Cx", "Pin1"])
                _p.Get("GetDeviceOutputValue", Sample, "AMTI #1", component);
            Plate(1u);
            Eye(0);
        }
    }

    private void Frame()
    {
        bool hasFrame = _p.Show("GetFrameNumber", "Result FrameNumber")[0] is Result.Success;
        _p.Get("GetFrameRate", "FrameRateHz");
        _p.Get("GetTimecode", "Hours Minutes Seconds Frames SubFrame FieldFlag Standard SubFramesPerFrame UserBits");
        _p.Get("GetLatencyTotal", "Total");
        foreach (uint i in _p.Indices("GetLatencySampleCount", "Count"))
            _p.Get("GetLatencySampleValue", "Value", _p.Name("GetLatencySampleName", "Name", i));
        foreach (uint i in _p.Indices("GetSubjectCount", "SubjectCount"))
            Subject(_p.Name("GetSubjectName", "SubjectName", i));
        foreach (uint i in _p.Indices("GetUnlabeledMarkerCount", "MarkerCount"))
        {
            _p.Get("GetUnlabeledMarkerGlobalTranslation", "Translation", i);
            _p.Get("GetUnlabeledMarkerGlobalTranslation", "MarkerID", i);
        }
        foreach (uint i in _p.Indices("GetDeviceCount", "DeviceCount"))
            Device(_p.Name("GetDeviceName", "DeviceName DeviceType", i));
        foreach (uint i in _p.Indices("GetForcePlateCount", "ForcePlateCount"))
        {
            Plate(i);
            foreach (uint k in _p.Indices("GetForcePlateSubsamples", "ForcePlateSubsamples", i))
                Plate(i, k);
        }
        foreach (uint i in _p.Indices("GetEyeTrackerCount", "EyeTrackerCount"))
            Eye(i);
        _p.Get("GetServerOrientation", "Orientation");
        _p.Get("GetHardwareFrameNumber", "HardwareFrameNumber");
        foreach (uint i in _p.Indices("GetFrameRateCount", "Count"))
        {
            if (_p.Name("GetFrameRateName", "Name", i) is { Length: > 0 } name)
                _p.Get("GetFrameRateValue", "Value", name);
        }
        foreach (uint i in _p.Indices("GetLabeledMarkerCount", "MarkerCount"))
            _p.Get("GetLabeledMarkerGlobalTranslation", "Translation MarkerID", i);
        foreach (uint i in _p.Indices("GetDynamicCameraCount", "CameraCount"))
            _p.Get("GetDynamicCameraName", "CameraName", i);
        foreach (uint i in _p.Indices("GetCameraCount", "CameraCount").Where(_ => hasFrame))
            Camera(_p.Name("GetCameraName", "CameraName", i));
    }

    private void Pose(string space, string more, params object[] arguments)
    {
        _p.Get($"Get{space}Translation", "Translation" + more, arguments);
        foreach (string form in (string[])["Helical", "Matrix", "Quaternion", "EulerXYZ"])
            _p.Get($"Get{space}Rotation{form}", "Rotation" + more, arguments);
    }

    private void Subject(string s)
    {
        _p.Get("GetSubjectRootSegmentName", "SegmentName", s);
        foreach (uint i in _p.Indices("GetSegmentCount", "SegmentCount", s))
            Segment(s, _p.Name("GetSegmentName", "SegmentName", s, i));
        foreach (uint i in _p.Indices("GetMarkerCount", "MarkerCount", s))
        {
            string m = _p.Name("GetMarkerName", "MarkerName", s, i);
            _p.Get("GetMarkerParentName", "SegmentName", s, m);
            _p.Get("GetMarkerGlobalTranslation", "Translation Occluded", s, m);
            foreach (uint r in _p.Indices("GetMarkerRayContributionCount", "RayContributionsCount", s, m))
                _p.Get("GetMarkerRayContribution", "CameraID CentroidIndex", s, m, r);
        }
        _p.Get("GetObjectQuality", "Quality", s);
    }

    private void Segment(string s, string g)
    {
        _p.Get("GetSegmentParentName", "SegmentName", s, g);
        foreach (uint i in _p.Indices("GetSegmentChildCount", "SegmentCount", s, g))
            _p.Get("GetSegmentChildName", "SegmentName", s, g, i);
        Pose("SegmentStatic", "", s, g);
        Pose("SegmentGlobal", " Occluded", s, g);
        Pose("SegmentLocal", " Occluded", s, g);
        _p.Get("GetSegmentStaticScale", "Scale", s, g);
    }

    private void Device(string d)
    {
        foreach (uint j in _p.Indices("GetDeviceOutputCount", "DeviceOutputCount", d))
        {
            string n = _p.Name("GetDeviceOutputName", "DeviceOutputName DeviceOutputUnit", d, j);
            _p.Get("GetDeviceOutputValue", Sample, d, n);
            uint[] samples = _p.Indices("GetDeviceOutputSubsamples", "DeviceOutputSubsamples Occluded", d, n);
            foreach (uint k in samples)
                _p.Get("GetDeviceOutputValue", Sample, d, n, k);
            string channel = _p.Name(
                "GetDeviceOutputComponentName", "DeviceOutputName DeviceOutputComponentName DeviceOutputUnit", d, j);
            _p.Get("GetDeviceOutputValue", Sample, d, channel, n);
            _p.Get("GetDeviceOutputSubsamples", "DeviceOutputSubsamples Occluded", d, channel, n);
            _p.Get("GetDeviceOutputValue", Sample, d, channel, n, samples.Max() / 2);
        }
    }

    private void Plate(params object[] arguments)
    {
        foreach (string vector in (string[])["ForceVector", "MomentVector", "CentreOfPressure"])
            _p.Get("GetGlobal" + vector, vector, arguments);
    }

    private void Eye(uint i)
    {
        _p.Get("GetEyeTrackerGlobalPosition", "Position Occluded", i);
        _p.Get("GetEyeTrackerGlobalGazeVector", "GazeVector Occluded", i);
    }

    private void Camera(string n)
    {
        foreach (string field in (string[])["CameraId", "CameraUserId", "CameraType", "CameraDisplayName"])
            _p.Get("Get" + field, field, n);
        _p.Get("GetCameraResolution", "ResolutionX ResolutionY", n);
        _p.Get("GetIsVideoCamera", "IsVideoCamera", n);
        _p.Get("GetCameraSensorMode", "SensorMode", n);
        _p.Get("GetCameraWindowSize", "WindowStartX WindowStartY WindowWidth WindowHeight", n);
        Pose("CameraGlobal", "", n);
        _p.Get("GetCameraPrincipalPoint", "PrincipalPointX PrincipalPointY", n);
        _p.Get("GetCameraFocalLength", "FocalLength", n);
        _p.Get("GetCameraLensParameters", "LensParameters", n);
        foreach (uint i in _p.Indices("GetCentroidCount", "CentroidCount", n))
        {
            _p.Get("GetCentroidPosition", "CentroidPosition Radius", n, i);
            _p.Get("GetCentroidWeight", "Weight", n, i);
        }
        _p.Get("GetGreyscaleBlobSubsampleInfo",
            "TwiceOffsetX TwiceOffsetY SensorPixelsPerImagePixelX SensorPixelsPerImagePixelY", n);
        foreach (uint i in _p.Indices("GetGreyscaleBlobCount", "BlobCount", n))
            _p.Get("GetGreyscaleBlob", "BlobLinePositionsX BlobLinePositionsY BlobLinePixelValues", n, i);
        _p.Get("GetVideoFrame", "m_FrameID m_Width m_Height m_Format m_OffsetX m_OffsetY m_Data", n);
    }
}
