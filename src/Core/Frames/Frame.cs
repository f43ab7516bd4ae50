using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Core.Frames;

/// <summary>When a packet reached this process, in seconds: on the monotonic clock, and since 1970 UTC.</summary>
internal readonly record struct Arrival(double Monotonic, double WallClock);

/// <summary>Offsets of a camera's objects in a frame, each just after its <see cref="CameraFrameHeader"/>.</summary>
internal record struct CameraOffsets(int Calibration, int Centroids, int Weights, int Video, int Subsampling)
{
    /// <summary>The camera's part of <see cref="Frame.Blobs"/>; null when the frame has no greyscale for it.</summary>
    public (int First, int Count)? Blobs { get; set; }
}

/// <summary>
/// A packet's bytes and an index into them: nothing is converted until a getter asks. Offset 0 means absent. The
/// indexer has checked every record that an offset leads to. Frames are reused, so a warmed-up one allocates nothing.
/// </summary>
internal sealed class Frame(FramePool pool)
{
    private int _owners;
    private int _pins;
    private Scene _scene = Scene.Empty;
    private int[] _globalPoses = [], _localPoses = [], _markerPositions = [], _rays = [], _qualities = [], _gazes = [];
    private CameraOffsets[] _cameras = [];
    private SegmentMotion[] _motions = [];

    /// <summary>The packet, then the objects carried over from earlier ones, then poses worked out from it.</summary>
    public WireWriter Bytes { get; } = new();

    /// <summary>Where the objects in <see cref="Bytes"/> end.</summary>
    public int ObjectsEnd { get; set; }

    public Scene Scene => _scene;

    public uint Id { get; set; }

    /// <summary>False when the server sent none, and <see cref="Id"/> is 0 for that reason.</summary>
    public bool HasId { get; set; }

    public uint HardwareId { get; set; }

    /// <summary>Whether no frame came before it on its route.</summary>
    public bool IsFirst { get; set; }

    public Arrival Arrival { get; set; }

    /// <summary>On the monotonic clock. Set only while the client tracks time.</summary>
    public double CaptureTime { get; set; }

    public double CaptureWallClock { get; set; }

    /// <summary>By segment. Set only while the client tracks motion.</summary>
    public SegmentMotion[] Motions => _motions;

    /// <summary>Half the round trip in seconds, if known. It is given only beside the server's latency.</summary>
    public double? NetworkLatency { get => StatesLatency ? field : null; set; }

    /// <summary>Whether it has a latency object, even an empty one.</summary>
    public bool StatesLatency { get; set; }

    public int Timecode { get; set; }

    /// <summary>The offset of the rays object's body if it lists some marker more than once.</summary>
    public int SplitRays { get; set; }

    // By slot in the scene. They can be longer than it needs.
    public int[] GlobalPoses => _globalPoses;

    public int[] LocalPoses => _localPoses;

    public int[] MarkerPositions => _markerPositions;

    public int[] Rays => _rays;

    public int[] Qualities => _qualities;

    public int[] Gazes => _gazes;

    public CameraOffsets[] Cameras => _cameras;

    /// <summary>By subject, for a retimed frame: what its pose getters answer.</summary>
    public Result[]? SubjectResults { get; set; }

    // In the order that they are handed out.
    public List<int> LabeledMarkers { get; } = [];

    public List<int> UnlabeledMarkers { get; } = [];

    public List<int> Latencies { get; } = [];

    public List<int> Rates { get; } = [];

    public List<int> Blobs { get; } = [];

    /// <summary>The offsets of the calibrations of moving cameras.</summary>
    public List<int> MovingCameras { get; } = [];

    public SampleIndex Samples { get; } = new();

    /// <summary>Roughly, in bytes: the buffer, the index, and the objects that hold them.</summary>
    public long MemoryHeld =>
        Bytes.Capacity + (sizeof(int) * ((2L * GlobalPoses.Length) + (3L * MarkerPositions.Length) + Qualities.Length))
        + (32L * (Scene.Devices.Routes.SlotCount + Cameras.Length)) + 1024
        + ((long)Unsafe.SizeOf<SegmentMotion>() * Motions.Length);

    public bool IsPinned => Volatile.Read(ref _pins) > 0;

    /// <summary>Empties the index, and sizes it for a scene.</summary>
    public void Reset(Scene scene)
    {
        Scene.Hold(ref _scene, scene);
        SubjectSet subjects = scene.Subjects;
        HasId = false;
        (Id, HardwareId, Timecode, SplitRays, NetworkLatency, StatesLatency) = (0, 0, 0, 0, null, false);
        Buffers.Fit(ref _globalPoses, subjects.Segments.Length).Clear();
        Buffers.Fit(ref _localPoses, subjects.Segments.Length).Clear();
        Buffers.Fit(ref _markerPositions, subjects.Markers.Length).Clear();
        Buffers.Fit(ref _rays, subjects.Markers.Length).Clear();
        Buffers.Fit(ref _qualities, subjects.All.Length).Clear();
        Buffers.Fit(ref _gazes, scene.Devices.EyeTrackers.Length).Clear();
        Buffers.Fit(ref _cameras, scene.Cameras.All.Length).Clear();
        LabeledMarkers.Clear();
        UnlabeledMarkers.Clear();
        Latencies.Clear();
        Rates.Clear();
        Blobs.Clear();
        MovingCameras.Clear();
        Samples.Reset(scene.Devices.Routes);
    }

    public Span<SegmentMotion> MakeRoomForMotions() => Buffers.Fit(ref _motions, Scene.Subjects.Segments.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly T At<T>(int offset) where T : unmanaged => ref Bytes.At<T>(offset);

    public WireReader ReaderAt(int offset) => new(Bytes.Written, offset);

    /// <summary>Stores a pose that the packet does not hold as such, and returns its offset.</summary>
    public int Append(in Pose pose)
    {
        int offset = Bytes.Length;
        Bytes.Write(pose);
        return offset;
    }

    /// <summary>Adds an owner. Owners are counted under the client's lock; the last returns it to the pool.</summary>
    public Frame Retain()
    {
        _owners++;
        return this;
    }

    public void Release()
    {
        if (--_owners == 0)
            pool.Return(this);
    }

    /// <summary>Keeps the pool from reusing the frame while a getter reads it, without taking a lock.</summary>
    public void Pin() => Interlocked.Increment(ref _pins);

    public void Unpin() => Interlocked.Decrement(ref _pins);
}
