using DataStream.Core;
using DataStream.Core.Frames;
using DataStream.Core.Geometry;
using DataStream.Core.Scenes;
using DataStream.Core.Wire;

namespace DataStream.Formats.C3d;

/// <summary>A C3D file, which stays open, as the frames of a stream. docs/c3d.md describes the mapping.</summary>
internal sealed class C3dCapture : IFrameFile
{
    private const byte ZUp = 0, YUp = 1;

    private readonly C3dSubjectEncoder _subjects;
    private readonly C3dDeviceEncoder _devices;
    private readonly WireWriter _scene = new();

    private C3dCapture(C3dFile file)
    {
        (File, Roles, Devices) = (file, new C3dPointRoles(file), C3dDevice.Of(file));
        _subjects = new C3dSubjectEncoder(file, Roles);
        _devices = new C3dDeviceEncoder(file, Devices);
        ModelOutputs = [.. Roles.Outputs.Select(output => Names.Readable(file.PointLabels[output.Index]))];
        Events = [.. file.Events.Select(
            each => new CaptureEvent(Names.Readable(each.Context), Names.Readable(each.Label), each.Seconds))];

        int[] markers = [.. Roles.Subjects.SelectMany(subject => subject.Points)];
        GuessedUpAxis = C3dUpAxis.Guess(file, frame => markers.Select(frame.Point)
            .Concat(Roles.Rotations.Select(rotation => frame.Rotation(rotation.Index)?.Translation)).OfType<Vec3>());
        C3dDoubts.OfUpAxis(file, GuessedUpAxis);
        C3dDoubts.OfMarkers(file, [.. markers, .. Roles.Unlabeled]);
        C3dDoubts.OfRotations(file);
        C3dDoubts.OfText(file, AllNames());

        // Clients divide the frame period by the sample count, and would drift if that left a remainder.
        int samples = Math.Max(file.Layout.SamplesPerFrame, 1);
        long ticksPerFrame = samples * (long)Math.Round(Protocol.TicksPerSecond / file.Layout.Rate / samples);
        _scene.WriteObject(ObjectType.Stream, ticksPerFrame);
        _scene.WriteObject(ObjectType.Application, file.Options.UpAxis == ServerOrientation.YUp ? YUp : ZUp);
        _subjects.WriteScene(_scene);
        _devices.WriteScene(_scene, ticksPerFrame);
    }

    public IReadOnlySet<ObjectType> Types { get; } = new HashSet<ObjectType>
    {
        ObjectType.Stream, ObjectType.Application, ObjectType.Frame, ObjectType.Subject, ObjectType.StaticPoses,
        ObjectType.GlobalPoses, ObjectType.LocalPoses, ObjectType.LightweightPoses, ObjectType.Quality,
        ObjectType.LabeledMarkers, ObjectType.UnlabeledMarkers, ObjectType.Device, ObjectType.Channel,
        ObjectType.ChannelUnit, ObjectType.ForcePlate, ObjectType.ForceSamples, ObjectType.MomentSamples,
        ObjectType.CentreOfPressureSamples, ObjectType.OtherSamples,
    };

    public C3dFile File { get; }

    public long Length => File.Length;

    public C3dPointRoles Roles { get; }

    public C3dDevice[] Devices { get; }

    /// <summary>What the data suggest, whatever the user has said.</summary>
    public ServerOrientation GuessedUpAxis { get; }

    /// <summary>Whether its frames state Z up, for want of the user's word, although Y seems to be.</summary>
    public bool SeemsOnItsSide =>
        GuessedUpAxis == ServerOrientation.YUp && File.Options.UpAxis == ServerOrientation.Unknown;

    /// <summary>The frames in one pass through the file.</summary>
    public long FrameCount => File.FrameCount;

    /// <summary>Some may lie before the first frame or after the last.</summary>
    public IReadOnlyList<CaptureEvent> Events { get; }

    public IReadOnlyList<string> ModelOutputs { get; }

    /// <summary>What was skipped or assumed, for the user.</summary>
    public IReadOnlyList<string> Warnings => File.Warnings;

    /// <summary>
    /// Throws <see cref="InvalidDataException"/> or <see cref="IOException"/>, with a message for the user that starts
    /// with the path.
    /// </summary>
    public static C3dCapture Open(string path) => FileErrors.Open(path, stream => Open(stream));

    /// <summary>Takes over a stream that can seek, and closes it on failure too.</summary>
    public static C3dCapture Open(Stream stream, C3dOptions? options = null)
    {
        try
        {
            return new C3dCapture(new C3dFile(stream, options));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Starts at a frame, and loops without end.</summary>
    public Cursor Loop(long skipped = 0) => new(this, File, skipped);

    /// <summary>One pass, as a client would decode it.</summary>
    public IFrameReader Read(long skipped = 0) => new Reader(this, Math.Min(skipped, FrameCount));

    public void Dispose() => File.Dispose();

    private IEnumerable<string> AllNames() =>
    [
        .. Roles.Subjects.Select(subject => Names.Label(subject.Name)), .. File.PointLabels, .. File.RotationLabels,
        .. Devices.SelectMany(device => device.Outputs.Select(output => output.OutputName).Append(device.Name)),
        .. File.Channels.Select(channel => channel.Label),
        // These signs are common, and are read rightly as Latin-1.
        .. File.Channels.Select(channel => channel.Unit).Where(unit => unit.Any(c => c > '~' && !"°µ²³·".Contains(c))),
        .. File.Events.SelectMany(each => new[] { each.Context, each.Label }),
    ];

    private sealed class Reader(C3dCapture source, long skipped) : IFrameReader
    {
        private readonly Cursor _cursor = source.Loop(skipped);
        private readonly StreamDecoder _decoder = new(new SceneBuilder());
        private readonly FramePool _pool = new();
        private Frame? _current;
        private long _read = skipped;

        public double Progress => (double)_read / source.FrameCount;

        public IEnumerable<string> Warnings => source.Warnings;

        public Frame? Next()
        {
            if (_read == source.FrameCount)
                return null;
            _read++;
            _current?.Release();
            _current = _pool.Rent();
            _current.Bytes.Clear();
            using (_current.Bytes.BeginPacket())
                _current.Arrival = new Arrival(_cursor.WriteNext(_current.Bytes), WallClock: 0);
            _decoder.Decode(_current);
            return _current;
        }
    }

    public sealed class Cursor(C3dCapture source, C3dFile file, long skipped)
    {
        private readonly C3dFrame _frame = new(file);
        private readonly Vec3?[] _markers = new Vec3?[file.Layout.PointCount];
        private readonly Pose?[] _poses = new Pose?[file.Layout.RotationCount + 1];
        private readonly float[] _samples = new float[C3dDeviceEncoder.RoomPerSample * file.Layout.SamplesPerFrame];
        private long _written = skipped;

        public double WriteNext(WireWriter objects)
        {
            _frame.Load(_written % file.FrameCount);
            // Clients add 1 to the id.
            uint id = (uint)(Math.Max(file.Layout.FirstFrame, 1) - 1 + _written);
            objects.WriteBytes(source._scene.Written).WriteObject(ObjectType.Frame, id);
            source._subjects.WriteFrame(objects, _frame, _markers, _poses);
            source._devices.WriteFrame(objects, _frame, id, _samples);
            return _written++ / file.Layout.Rate;
        }
    }
}
