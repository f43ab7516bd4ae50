namespace ViconDataStreamSDK.DotNET;

/// <summary>
/// All the numbers of a frame in flat arrays, row by row, with NaN for whatever is missing. Keep one and have
/// Client.ReadWholeFrame fill it again: then nothing is allocated until the scene changes or an array must grow.
/// One thread at a time may use it.
/// </summary>
public sealed class WholeFrame
{
    private double[] _positions = [], _quaternions = [], _markers = [], _unlabeled = [], _analog = [], _plates = [];
    private uint[] _analogLengths = [], _plateLengths = [];
    private double[] _localPositions = [], _localQuaternions = [], _velocities = [], _angularVelocities = [];
    private double[] _qualities = [];

    // The older struct is the start of this one.
    private COutput_ReadWholeFrameIn _header;

    // Scene versions count for each client. This is the handle's number, so that it keeps no client alive.
    private (nint Client, uint SceneVersion) _named;

    /// <summary>The frame's number, from 1.</summary>
    public uint FrameNumber => _header.FrameNumber;

    /// <summary>Changes when the names of the rows do.</summary>
    public uint SceneVersion => _header.SceneVersion;

    /// <summary>When the frame reached this process, in seconds on the system's monotonic clock.</summary>
    public double ArrivalMonotonic => _header.ArrivalMonotonic;

    /// <summary>When the frame reached this process, in seconds since 1970 UTC.</summary>
    public double ArrivalWallClock => _header.ArrivalWallClock;

    /// <summary>Segments x 3, in the world.</summary>
    public double[] Positions => _positions;

    /// <summary>Segments x 4 (x, y, z, w), in the world.</summary>
    public double[] Quaternions => _quaternions;

    /// <summary>Markers x 3.</summary>
    public double[] Markers => _markers;

    /// <summary>UnlabeledCount x 3, followed by spare room.</summary>
    public double[] Unlabeled => _unlabeled;

    /// <summary>How many rows of Unlabeled belong to this frame.</summary>
    public int UnlabeledCount => (int)_header.UnlabeledCount;

    /// <summary>Device outputs x AnalogSubsamples, followed by spare room.</summary>
    public double[] Analog => _analog;

    /// <summary>The length of a row of Analog.</summary>
    public int AnalogSubsamples => (int)_header.AnalogSubsamples;

    /// <summary>How many samples of each row of Analog belong to this frame; NaN pads the rest.</summary>
    public uint[] AnalogLengths => _analogLengths;

    /// <summary>Plates x PlateSubsamples x 9 (force, moment, centre of pressure), followed by spare room.</summary>
    public double[] Plates => _plates;

    /// <summary>How many samples each plate has room for in Plates.</summary>
    public int PlateSubsamples => (int)_header.PlateSubsamples;

    /// <summary>How many samples of each plate belong to this frame; NaN pads the rest.</summary>
    public uint[] PlateLengths => _plateLengths;

    /// <summary>Names each row of Positions and Quaternions, and gives its parent's row.</summary>
    public Output_GetWholeFrameSegment[] SegmentNames { get; private set; } = [];

    /// <summary>Names each row of Markers, and gives its segment's row.</summary>
    public Output_GetWholeFrameMarker[] MarkerNames { get; private set; } = [];

    /// <summary>Names each row of Analog.</summary>
    public Output_GetWholeFrameAnalog[] AnalogNames { get; private set; } = [];

    /// <summary>Names each plate.</summary>
    public string[] PlateNames { get; private set; } = [];

    /// <summary>From ReadWholeFrameIn: when the cameras saw the frame, in seconds on the monotonic clock.</summary>
    public double CaptureMonotonic => _header.CaptureMonotonic;

    /// <summary>From ReadWholeFrameIn: when the cameras saw the frame, in seconds since 1970 UTC.</summary>
    public double CaptureWallClock => _header.CaptureWallClock;

    /// <summary>From ReadWholeFrameIn: segments x 3, relative to the parent.</summary>
    public double[] LocalPositions => _localPositions;

    /// <summary>From ReadWholeFrameIn: segments x 4 (x, y, z, w), relative to the parent.</summary>
    public double[] LocalQuaternions => _localQuaternions;

    /// <summary>From ReadWholeFrameIn: segments x 3, in the world.</summary>
    public double[] Velocities => _velocities;

    /// <summary>From ReadWholeFrameIn: segments x 3, in the world, in rad/s.</summary>
    public double[] AngularVelocities => _angularVelocities;

    /// <summary>From ReadWholeFrameIn: what GetObjectQuality gives for each of SubjectNames.</summary>
    public double[] Qualities => _qualities;

    /// <summary>From ReadWholeFrameIn: names each of Qualities.</summary>
    public string[] SubjectNames { get; private set; } = [];

    internal unsafe Result Read(Client client, ClientHandle handle, WholeFrameUnit unit)
    {
        COutput_ReadWholeFrameIn header = default;
        FitAdditions(0, 0);
        do
        {
            Native.Client_ReadWholeFrame(handle, unit, _positions.Length, _positions, _quaternions.Length, _quaternions,
                _markers.Length, _markers, _unlabeled.Length, _unlabeled, _analog.Length, _analog,
                _analogLengths.Length, _analogLengths, _plates.Length, _plates, _plateLengths.Length, _plateLengths,
                (COutput_ReadWholeFrame*)&header);
            _header = header;
        }
        while (FitArrays() || !UpdateNames(client, handle.DangerousGetHandle()));
        return header.Result;
    }

    internal unsafe Result Read(Client client, ClientHandle handle, WholeFrameConvention convention)
    {
        COutput_ReadWholeFrameIn header;
        do
        {
            Native.Client_ReadWholeFrameIn(handle, convention, (uint)sizeof(COutput_ReadWholeFrameIn),
                _positions.Length, _positions, _quaternions.Length, _quaternions, _markers.Length, _markers,
                _unlabeled.Length, _unlabeled, _analog.Length, _analog, _analogLengths.Length, _analogLengths,
                _plates.Length, _plates, _plateLengths.Length, _plateLengths, _localPositions.Length, _localPositions,
                _localQuaternions.Length, _localQuaternions, _velocities.Length, _velocities,
                _angularVelocities.Length, _angularVelocities, _qualities.Length, _qualities, &header);
            _header = header;
        }
        while (FitArrays() | FitAdditions(header.SegmentCount, header.SubjectCount)
            || !UpdateNames(client, handle.DangerousGetHandle()));
        return header.Result;
    }

    private bool FitAdditions(uint segments, uint subjects) => Arrays.Fit(ref _localPositions, 3 * segments)
        | Arrays.Fit(ref _localQuaternions, 4 * segments)
        | Arrays.Fit(ref _velocities, 3 * segments)
        | Arrays.Fit(ref _angularVelocities, 3 * segments)
        | Arrays.Fit(ref _qualities, subjects);

    private bool FitArrays() => Arrays.Fit(ref _positions, 3 * _header.SegmentCount)
        | Arrays.Fit(ref _quaternions, 4 * _header.SegmentCount)
        | Arrays.Fit(ref _markers, 3 * _header.MarkerCount)
        | Arrays.Grow(ref _unlabeled, 3 * _header.UnlabeledCount)
        | Arrays.Grow(ref _analog, _header.AnalogCount * _header.AnalogSubsamples)
        | Arrays.Fit(ref _analogLengths, _header.AnalogCount)
        | Arrays.Grow(ref _plates, 9 * _header.PlateCount * _header.PlateSubsamples)
        | Arrays.Fit(ref _plateLengths, _header.PlateCount);

    /// <summary>False when another thread fetched a different scene meanwhile.</summary>
    private bool UpdateNames(Client client, nint id)
    {
        (nint, uint) scene = _header.Result == Result.Success ? (id, SceneVersion) : default;
        if (_named == scene && SubjectNames.Length == _header.SubjectCount)
            return true;
        _named = (-1, 0);
        ReadNames(client);
        if (_header.Result == Result.Success && client.GetSceneVersion().SceneVersion != SceneVersion)
            return false;
        _named = scene;
        return true;
    }

    private void ReadNames(Client client)
    {
        SubjectNames = Rows(_header.SubjectCount, row => client.GetSubjectName(row).SubjectName);
        SegmentNames = Rows(_header.SegmentCount, client.GetWholeFrameSegment);
        MarkerNames = Rows(_header.MarkerCount, client.GetWholeFrameMarker);
        AnalogNames = Rows(_header.AnalogCount, client.GetWholeFrameAnalog);
        PlateNames = Rows(_header.PlateCount, row => client.GetWholeFramePlate(row).DeviceName);
    }

    private static T[] Rows<T>(uint count, Func<uint, T> read) =>
        [.. Enumerable.Range(0, (int)count).Select(row => read((uint)row))];
}
